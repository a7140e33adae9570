//! Recovers the surrogates of a string literal, whose escapes the parser turns into U+FFFD.

use super::span_of;
use crate::frontend::Source;
use ruff_text_size::TextRange;

const REPLACEMENT: u32 = char::REPLACEMENT_CHARACTER as u32;
const SURROGATES: std::ops::Range<u32> = 0xd800..0xe000;

/// If the literal at `range` holds a surrogate: its `value`, with each surrogate and each backslash
/// written `\uXXXX`. It must be one quoted part of a string, or one literal element of an f-string.
pub fn with_surrogates(source: &Source, range: TextRange, value: &str) -> Option<String> {
    let count = value.matches(char::REPLACEMENT_CHARACTER).count();
    if count == 0 {
        return None;
    }
    let meant = replaced_in(source.slice(span_of(range)));
    // The counts differ when the literal is raw, so that what looks like an escape is none.
    if meant.len() != count || meant.iter().all(|&code| code == REPLACEMENT) {
        return None;
    }
    let (mut meant, mut text) = (meant.into_iter(), String::new());
    for character in value.chars() {
        let code = if character as u32 == REPLACEMENT { meant.next()? } else { character as u32 };
        if character == '\\' || SURROGATES.contains(&code) {
            text += &format!("\\u{code:04x}");
        } else {
            text.push(character);
        }
    }
    Some(text)
}

/// In order, the code points in `written` that the parser gives as U+FFFD.
fn replaced_in(written: &str) -> Vec<u32> {
    let (mut characters, mut codes) = (written.chars(), Vec::new());
    while let Some(character) = characters.next() {
        let code = match character {
            '\\' if characters.as_str().starts_with('\\') => characters.next().map(u32::from),
            '\\' => escaped(characters.as_str()),
            _ => Some(character as u32),
        };
        codes.extend(code.filter(|code| *code == REPLACEMENT || SURROGATES.contains(code)));
    }
    codes
}

/// The code point that `rest` spells after a backslash, if it can be one that is replaced.
fn escaped(rest: &str) -> Option<u32> {
    const NAME: &str = "{REPLACEMENT CHARACTER}";
    let hexadecimal = |digits| u32::from_str_radix(rest.get(1..=digits)?, 16).ok();
    match rest.chars().next()? {
        'u' => hexadecimal(4),
        'U' => hexadecimal(8),
        'N' => rest.get(1..=NAME.len())?.eq_ignore_ascii_case(NAME).then_some(REPLACEMENT),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::frontend::python::parse;
    use ruff_text_size::Ranged;

    fn recovered(literal: &str) -> Option<String> {
        let source = Source::decode_python("f.py", literal.as_bytes()).unwrap();
        let expr = &parse(&source).unwrap()[0].as_expr_stmt().unwrap().value;
        let value = expr.as_string_literal_expr().unwrap().value.to_str();
        with_surrogates(&source, expr.range(), value)
    }

    #[test]
    fn surrogates_and_backslashes_are_escaped() {
        assert_eq!(recovered(r"'a\uD800\\\U0000dfff'").unwrap(), r"a\ud800\u005c\udfff");
        let among_replacements = recovered("'\u{fffd}\\udc80\\ufffd\\N{replacement character}'");
        assert_eq!(among_replacements.unwrap(), "\u{fffd}\\udc80\u{fffd}\u{fffd}");
    }

    #[test]
    fn other_literals_are_left_alone() {
        for literal in ["'a'", r"'\ufffd\\ud800'", r"r'\ud800'", "r'\u{fffd}\\ud800'"] {
            assert_eq!(recovered(literal), None, "{literal}");
        }
    }
}
