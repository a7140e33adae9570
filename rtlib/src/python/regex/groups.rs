//! Parsing what stands in parentheses, and the references to groups.

use super::flags::flag_of;
use super::parser::Parser;
use super::tokens::{Name, Tokens};
use super::tree::{Node, Width};
use crate::abi::python::layout::DictObject;
use crate::python::Dict;
use alloc::boxed::Box;
use alloc::vec::Vec;

pub struct Groups {
    /// That of each group, counting the whole match. `None` until it is closed.
    pub widths: Vec<Option<Width>>,
    /// By name.
    pub numbers: Dict,
    /// The number of the first group that a look-behind in progress may define.
    first_behind: Option<u32>,
    /// The group and the offset of each condition, since it may name a later group.
    conditions: Vec<(u32, usize)>,
}

impl Groups {
    pub fn new() -> Self {
        let (widths, numbers) = (Vec::from([None]), DictObject::empty());
        Self { widths, numbers, first_behind: None, conditions: Vec::new() }
    }

    pub fn has(&self, group: u32) -> bool {
        (group as usize) < self.widths.len()
    }

    pub fn check_conditions(&self, tokens: &Tokens) {
        if let Some((group, offset)) = self.conditions.iter().find(|it| !self.has(it.0)) {
            fail!(tokens, *offset, "invalid group reference {group}");
        }
    }
}

pub fn number_named(numbers: Dict, name: Name) -> Option<u32> {
    Some(numbers.get(name.text.into())?.small()? as u32)
}

impl Parser {
    /// What follows the parenthesis at `start`. `None` for a comment, or for the pattern's flags.
    pub fn parenthesised(&mut self, start: usize) -> Option<Node> {
        if !self.tokens.skip("?") {
            return Some(self.capture(start, None));
        }
        Some(match self.extension_token() {
            ":" => *self.body(start),
            ">" => Node::Atomic(self.body(start)),
            "(" => self.conditional(start),
            "=" => Node::Look { is_behind: false, is_negated: false, body: self.body(start) },
            "!" => Node::Look { is_behind: false, is_negated: true, body: self.body(start) },
            "<" if matches!(self.tokens.next, "=" | "!") => self.look_behind(start),
            "P" if self.tokens.skip("<") => {
                let name = self.group_name(">");
                self.capture(start, Some(name))
            }
            "P" if self.tokens.skip("=") => {
                let name = self.group_name(")");
                self.reference(self.known_group(name), name.start)
            }
            "P" | "<" => {
                self.extension_token();
                self.fail_extension(start)
            }
            "#" => {
                self.skip_comment(start);
                return None;
            }
            token if token == "-" || flag_of(token).is_some() => return self.flagged(start, token),
            _ => self.fail_extension(start),
        })
    }

    fn extension_token(&mut self) -> &'static str {
        match self.tokens.take() {
            "" => fail!(self.tokens, self.tokens.place, "unexpected end of pattern"),
            token => token,
        }
    }

    fn fail_extension(&self, start: usize) -> ! {
        fail!(self.tokens, start + 1, "unknown extension {}", self.tokens.since(start + 1))
    }

    fn skip_comment(&mut self, start: usize) {
        while !self.tokens.skip(")") {
            if self.tokens.take().is_empty() {
                fail!(self.tokens, start, "missing ), unterminated comment");
            }
        }
    }

    /// `alternatives ")"`
    fn body(&mut self, start: usize) -> Box<Node> {
        self.is_at_start = false;
        let body = self.alternatives();
        self.close(start);
        Box::new(body)
    }

    fn close(&mut self, start: usize) {
        if !self.tokens.skip(")") {
            fail!(self.tokens, start, "missing ), unterminated subpattern");
        }
    }

    fn flagged(&mut self, start: usize, first: &'static str) -> Option<Node> {
        let (outer, is_global);
        outer = self.flags;
        (self.flags, is_global) = outer.changed(&mut self.tokens, first);
        if is_global && !self.is_at_start {
            fail!(self.tokens, start, "global flags not at the start of the expression");
        }
        (!is_global).then(|| {
            let body = self.body(start);
            self.flags = outer;
            *body
        })
    }

    fn capture(&mut self, start: usize, name: Option<Name>) -> Node {
        let group = self.groups.widths.len();
        self.groups.widths.push(None);
        if let Some(name) = name {
            if let Some(earlier) = number_named(self.groups.numbers, name) {
                fail!(
                    self.tokens,
                    name.start,
                    "redefinition of group name {} as group {group}; was group {earlier}",
                    name.quoted()
                );
            }
            self.groups.numbers.set(name.text.into(), group.into());
        }
        let body = self.body(start);
        self.groups.widths[group] = Some(body.width());
        Node::Capture(group as u32, body)
    }

    /// `("=" | "!") body`
    fn look_behind(&mut self, start: usize) -> Node {
        let (is_negated, outer) = (self.tokens.take() == "!", self.groups.first_behind);
        self.groups.first_behind = outer.or(Some(self.groups.widths.len() as u32));
        let body = self.body(start);
        self.groups.first_behind = outer;
        Node::Look { is_behind: true, is_negated, body }
    }

    /// `(name | number) ")" sequence ["|" sequence] ")"`
    fn conditional(&mut self, start: usize) -> Node {
        let name = self.tokens.take_name(")", "group name");
        let group = match name.is_identifier() {
            true => self.known_group(name),
            false => self.tokens.group_number(name),
        };
        if group == 0 {
            fail!(self.tokens, name.start, "bad group number");
        }
        self.groups.conditions.push((group, name.start));
        self.check_behind(group);
        self.is_at_start = false;
        let yes = self.sequence();
        let no = if self.tokens.skip("|") { self.sequence() } else { Node::Sequence(Vec::new()) };
        if self.tokens.next == "|" {
            fail!(
                self.tokens,
                self.tokens.place,
                "conditional backref with more than two branches"
            );
        }
        self.close(start);
        Node::Conditional { group, yes: Box::new(yes), no: Box::new(no) }
    }

    fn group_name(&mut self, terminator: &str) -> Name {
        let name = self.tokens.take_name(terminator, "group name");
        self.tokens.check_identifier(name);
        name
    }

    fn known_group(&self, name: Name) -> u32 {
        number_named(self.groups.numbers, name).unwrap_or_else(|| {
            fail!(self.tokens, name.start, "unknown group name {}", name.quoted())
        })
    }

    pub fn reference(&self, group: u32, offset: usize) -> Node {
        let width = self.closed_width(group, offset);
        self.check_behind(group);
        Node::Backreference { group, folding: self.flags.folding(), width }
    }

    fn closed_width(&self, group: u32, offset: usize) -> Width {
        let width = self.groups.widths.get(group as usize).copied().flatten();
        width.unwrap_or_else(|| fail!(self.tokens, offset, "cannot refer to an open group"))
    }

    fn check_behind(&self, group: u32) {
        let Some(first) = self.groups.first_behind else { return };
        self.closed_width(group, self.tokens.place);
        if group >= first {
            let subject = "group defined in the same lookbehind subpattern";
            fail!(self.tokens, self.tokens.place, "cannot refer to {subject}");
        }
    }
}
