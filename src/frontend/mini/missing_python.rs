//! Recognises Python that Mini Python lacks, once it has caused an error, and says what to write.

use super::ast::Name;
use super::lexer::{Kind, Token};
use crate::frontend::diagnostic::Diagnostic;
use crate::frontend::source::{Source, Span};
use Lack::{Foreign, Python};

/// What is missing, and what to write instead.
#[derive(Clone, Copy)]
enum Lack<'t> {
    /// The Python dialect has it.
    Python(&'t str, &'t str),
    /// Neither dialect has it.
    Foreign(&'t str, &'t str),
}

impl Lack<'_> {
    fn foreign_if(self, is_foreign: bool) -> Self {
        match self {
            Python(what, instead) if is_foreign => Foreign(what, instead),
            _ => self,
        }
    }
}

fn report(span: Span, lack: Lack) -> Diagnostic {
    let error = |what| Diagnostic::new(span, format!("Mini Python has no {what}"));
    match lack {
        Python(what, instead) => error(what).hint_or_python(instead),
        Foreign(what, instead) => error(what).hint(instead),
    }
}

/// Explains why parsing failed at `tokens[failed]`.
pub fn syntax(source: &Source, tokens: &[Token], failed: usize) -> Option<Diagnostic> {
    let found = *tokens.get(failed)?;
    let line_start = tokens[..failed]
        .iter()
        .rposition(|token| matches!(token.kind, Kind::Newline | Kind::Begin | Kind::End))
        .map_or(0, |end| end + 1);
    let before = &tokens[line_start..failed];
    if let Some(first) = before.first()
        && before.get(1).is_none_or(|second| second.kind != Kind::Equal)
        && let Some(lack) = statement(source.slice(first.span))
    {
        return Some(report(first.span, lack));
    }
    if let (Kind::Newline, Some(opening)) = (found.kind, innermost_opening(before)) {
        let bracket = before[opening].span;
        let error = Diagnostic::new(
            found.span,
            format!("this line ends before its `{}` is closed", source.slice(bracket)),
        );
        return Some(
            error
                .related(bracket, "opened here")
                .hint_or_python("Mini Python has no line breaks inside brackets: join the lines"),
        );
    }
    if found.kind == Kind::DoubleSlash && before.is_empty() {
        return Some(report(found.span, Foreign("`//` comments", "start a comment with `#`")));
    }
    let text = source.slice(found.span);
    if found.kind == Kind::PythonOperator
        && let Some(operator @ ("+" | "-" | "*" | "//" | "%")) = text.strip_suffix('=')
    {
        return Some(report(
            found.span,
            Python(&format!("`{text}`"), &format!("write `x = x {operator} ...`")),
        ));
    }
    let lack = token(found.kind, text).or_else(|| construct(source, before, found))?;
    let starts_bytes = text.starts_with(['"', '\''])
        && before.last().is_some_and(|prefix| {
            matches!(&*source.slice(prefix.span).to_ascii_lowercase(), "b" | "br" | "rb")
        });
    Some(report(found.span, lack.foreign_if(starts_bytes)))
}

fn statement(first_word: &str) -> Option<Lack<'static>> {
    Some(match first_word {
        "while" => Python(
            "`while`",
            "loop with `for i in list(range(n)):`, or with a function that returns a call to itself",
        ),
        "elif" => Python("`elif`", "write `else:`, and an indented `if` on the next line"),
        "import" | "from" => Python("modules", "define what you need with `def`"),
        "class" => Python("classes", "keep the fields in a list"),
        "try" | "except" | "finally" | "raise" => {
            Python("exceptions", "test with `if`, and return a value such as `None`")
        }
        "global" | "nonlocal" => Python("shared variables", "pass a list, and change its elements"),
        "assert" => Python("`assert`", "test with `if`, and `print` a message"),
        "del" => Python("`del`", "assign `None`, or build a new list"),
        _ => return None,
    })
}

fn token(kind: Kind, text: &str) -> Option<Lack<'static>> {
    Some(match (kind, text) {
        (Kind::Float, _) => Python("floats", "use ints, scaled if you need fractions"),
        (_, "/" | "/=") => Python("`/`", "divide with `//`"),
        (_, "'") => Python("single-quoted strings", "use double quotes"),
        (_, "**" | "**=") => Python("`**`", "multiply, in a loop or a function"),
        (_, "&&") => Foreign("`&&`", "write `and`"),
        (_, "||") => Foreign("`||`", "write `or`"),
        (_, "!") => Foreign("`!`", "write `not`"),
        (_, "->") => Python("annotations", "remove it"),
        (Kind::PythonOperator, _) | (_, "&" | "|" | "^" | "~") => {
            Python("bit operators", "use `*`, `//` and `%`")
        }
        (_, ".") => Python("methods or attributes", "to append to a list, write `l = l + [x]`"),
        (_, "{") => Python("dictionaries or sets", "use a list"),
        (_, ";") => Python("`;`", "put each statement on its own line"),
        (_, "\\") => Python("line continuation", "keep the statement on one line"),
        (_, "is") => Python("`is`", "compare with `==` or `!=`"),
        _ => return None,
    })
}

/// Explains `found` by the tokens `before` it on its line.
fn construct(source: &Source, before: &[Token], found: Token) -> Option<Lack<'static>> {
    let previous = *before.last()?;
    let opening = innermost_opening(before);
    let bracket = opening.map(|index| before[index].kind);
    let before_bracket = opening.and_then(|index| before[..index].last()).map(|token| token.kind);
    let in_print = before_bracket == Some(Kind::Print);
    let touches = previous.span.end == found.span.start;
    Some(match (previous.kind, found.kind) {
        (Kind::Plus, Kind::Plus) | (Kind::Minus, Kind::Newline) if touches => {
            Foreign("`++` or `--`", "write `x = x + 1` or `x = x - 1`")
        }
        (Kind::Comma, Kind::CloseParen | Kind::CloseBracket) => {
            Python("trailing commas", "remove the last comma")
        }
        (_, Kind::Comma) if in_print => Python(
            "`print` with several arguments",
            "print each on its own line, join strings with `+`, or print a list: `print([a, b])`",
        ),
        (Kind::OpenParen, Kind::CloseParen) if in_print => {
            Python("`print` without an argument", "write `print(\"\")`")
        }
        (Kind::OpenParen, Kind::CloseParen) | (_, Kind::Comma) => {
            Python("tuples", "use a list, or one assignment for each variable")
        }
        (Kind::Return, Kind::Newline) => Python("bare `return`", "write `return None`"),
        (Kind::Print, Kind::String | Kind::Name | Kind::Integer) => {
            Foreign("`print` without parentheses", "write `print(...)`")
        }
        (Kind::Else, Kind::If) => {
            Foreign("`else if`", "write `else:`, and an indented `if` on the next line")
        }
        (Kind::Name, Kind::String) if touches => {
            Python("string prefixes", "join plain strings with `+`")
        }
        (Kind::String, Kind::String) if touches => {
            Python("triple-quoted strings", "write `\\n` for a line break, and `#` for a comment")
        }
        (Kind::Integer, Kind::Name)
            if touches && source.slice(found.span).starts_with(['x', 'o', 'b', '_']) =>
        {
            Python("such integer literal", "write it in decimal digits alone")
        }
        (_, Kind::Colon) if bracket == Some(Kind::OpenBracket) => {
            Python("slices", "copy the elements in a `for` loop")
        }
        (_, Kind::Colon | Kind::Equal) if before[0].kind == Kind::Def && bracket.is_some() => {
            Python("annotations or default values", "list the bare parameter names")
        }
        (_, Kind::Equal) if before_bracket == Some(Kind::Name) => {
            Python("keyword arguments", "pass arguments by position")
        }
        (_, Kind::Equal) if before[0].kind == Kind::If => {
            Foreign("assignment in a condition", "compare with `==`")
        }
        (_, Kind::Equal) if before.iter().any(|token| token.kind == Kind::Equal) => {
            Python("chained assignment", "assign one variable on each line")
        }
        (_, Kind::For) if bracket.is_some() => {
            Python("comprehensions", "fill a list in a `for` loop")
        }
        (Kind::Colon, Kind::If | Kind::For) => {
            Foreign("compound statement after a `:`", "indent it on the next line")
        }
        (_, Kind::If) => Python("conditional expressions", "use an `if` statement"),
        (_, Kind::In | Kind::Not) if before[0].kind != Kind::For => {
            Python("`in` test", "search the list in a `for` loop")
        }
        _ if source.slice(previous.span) == "lambda" => {
            Python("`lambda`", "define a function with `def`")
        }
        _ => return None,
    })
}

/// The index of the last bracket in `tokens` that is still open.
fn innermost_opening(tokens: &[Token]) -> Option<usize> {
    let mut closed = 0;
    tokens.iter().rposition(|token| {
        match token.kind {
            Kind::CloseParen | Kind::CloseBracket => closed += 1,
            Kind::OpenParen | Kind::OpenBracket => closed -= 1,
            _ => {}
        }
        closed < 0
    })
}

/// Explains a name that is neither a variable nor a function of the program.
pub fn name(name: Name) -> Option<Diagnostic> {
    let instead = match name.text {
        "pass" => "write `None` as the statement",
        "break" => "put the loop in a function, and `return` from it",
        "continue" => "put the rest of the loop's body under an `if`",
        "__name__" => "remove the test: the top level always runs",
        "true" => "write `True`",
        "false" => "write `False`",
        "abs" | "min" | "max" | "sum" | "str" | "int" | "sorted" | "reversed" | "enumerate"
        | "zip" | "input" | "pow" => {
            "the built-in functions are `len` and `list(range(n))`; define others with `def`"
        }
        _ => return None,
    };
    let what = format!("`{}`", name.text);
    Some(report(
        name.span,
        Python(&what, instead).foreign_if(matches!(name.text, "true" | "false")),
    ))
}
