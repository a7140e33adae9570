//! The replacements of `sub` and `expand`.

use super::escapes::Numbered;
use super::groups::number_named;
use super::tokens::Tokens;
use crate::abi::python::layout::{ListObject, StrObject};
use crate::python::types::str::Builder;
use crate::python::{Dict, List, Str};

/// Its pieces: strings, and the numbers of groups. `groups` counts the whole match.
pub fn parse(source: Str, groups: u32, numbers: Dict) -> List {
    let (mut tokens, pieces, mut literal) =
        (Tokens::new(source), ListObject::empty(), Builder::new());
    let end_literal = |literal: &mut Builder| {
        if !literal.text().is_empty() {
            pieces.push(StrObject::new(literal.text()).into());
            literal.clear();
        }
    };
    while !tokens.next.is_empty() {
        let (start, token) = (tokens.place, tokens.take());
        let (meaning, offset) = match token.as_bytes() {
            b"\\g" => {
                (Numbered::Group(bracketed_group(&mut tokens, numbers)), start + "\\g<".len())
            }
            [b'\\', b'0'..=b'9'] => (tokens.numbered_escape(start), start + 1),
            [b'\\', ..] if let Some(code) = tokens.simple_escape(start) => {
                (Numbered::Character(code), start)
            }
            _ => {
                literal.push(token);
                continue;
            }
        };
        match meaning {
            Numbered::Character(code) => literal.push_char(char::from(code as u8)),
            Numbered::Group(group) if group < groups => {
                end_literal(&mut literal);
                pieces.push((group as usize).into());
            }
            Numbered::Group(group) => fail!(tokens, offset, "invalid group reference {group}"),
        }
    }
    end_literal(&mut literal);
    pieces
}

/// `"<" (name | number) ">"`
fn bracketed_group(tokens: &mut Tokens, numbers: Dict) -> u32 {
    if !tokens.skip("<") {
        fail!(tokens, tokens.place, "missing <");
    }
    let name = tokens.take_name(">", "group name");
    if !name.is_identifier() {
        return tokens.group_number(name);
    }
    number_named(numbers, name)
        .unwrap_or_else(|| raise!(IndexError, "unknown group name {}", name.quoted()))
}
