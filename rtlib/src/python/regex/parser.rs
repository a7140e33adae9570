//! From the text of a pattern to its tree. What stands in parentheses is in `groups`.

use super::class::{Category, Class};
use super::escapes::Numbered;
use super::flags::{DOT_ALL, Flags, MULTILINE, VERBOSE};
use super::groups::Groups;
use super::tokens::{Tokens, code_of, number_of};
use super::tree::{Anchor, Appetite, Bounds, Node, UNBOUNDED};
use crate::python::Str;
use crate::python::types::str::code_points::{CodePoint, CodePoints};
use alloc::boxed::Box;
use alloc::vec::Vec;

pub struct Parser {
    pub tokens: Tokens,
    pub flags: Flags,
    pub groups: Groups,
    /// Whether only flags and comments have been read.
    pub is_at_start: bool,
}

pub struct Parsed {
    pub tree: Node,
    pub flags: u32,
    pub groups: Groups,
}

enum Member {
    Character(u32),
    Category(Category),
}

pub fn parse(source: Str, flags: Flags) -> Parsed {
    let (tokens, groups) = (Tokens::new(source), Groups::new());
    let mut parser = Parser { tokens, flags, groups, is_at_start: true };
    let tree = parser.alternatives();
    let Parser { tokens, flags, groups, .. } = parser;
    let flags = flags.checked();
    if !tokens.next.is_empty() {
        fail!(tokens, tokens.place, "unbalanced parenthesis");
    }
    groups.check_conditions(&tokens);
    Parsed { tree, flags, groups }
}

impl Parser {
    /// `sequence ("|" sequence)*`
    pub fn alternatives(&mut self) -> Node {
        let first = self.sequence();
        if self.tokens.next != "|" {
            return first;
        }
        self.is_at_start = false;
        let mut nodes = Vec::from([first]);
        while self.tokens.skip("|") {
            nodes.push(self.sequence());
        }
        Node::Alternatives(nodes)
    }

    /// `(atom [bounds ["?" | "+"]])*`
    pub fn sequence(&mut self) -> Node {
        let mut nodes = Vec::new();
        while !matches!(self.tokens.next, "" | "|" | ")") {
            let (start, token) = (self.tokens.place, self.tokens.take());
            let node = match self.bounds(token) {
                Some(bounds) => Some(self.repeat(start, bounds, nodes.pop())),
                None => self.atom(start, token),
            };
            if let Some(node) = node {
                self.is_at_start = false;
                nodes.push(node);
            }
        }
        Node::Sequence(nodes)
    }

    /// `"?" | "*" | "+" | "{" digit+ "}" | "{" digit* "," digit* "}"`
    fn bounds(&mut self, token: &str) -> Option<Bounds> {
        let (least, most) = match token {
            "?" => (0, 1),
            "*" => (0, UNBOUNDED),
            "+" => (1, UNBOUNDED),
            "{" if self.tokens.next != "}" => return self.braced_bounds(),
            _ => return None,
        };
        Some(Bounds { least, most })
    }

    fn braced_bounds(&mut self) -> Option<Bounds> {
        let tokens = &mut self.tokens;
        let (start, first) = (tokens.place, tokens.take_digits(10, usize::MAX));
        let second = if tokens.skip(",") { tokens.take_digits(10, usize::MAX) } else { first };
        if !tokens.skip("}") {
            tokens.go_to(start);
            return None;
        }
        let count = |digits| match number_of(digits, 10) {
            UNBOUNDED => raise!(OverflowError, "the repetition number is too large"),
            count => count,
        };
        let (least, most) =
            (count(first), if second.is_empty() { UNBOUNDED } else { count(second) });
        if most < least {
            fail!(tokens, start, "min repeat greater than max repeat");
        }
        Some(Bounds { least, most })
    }

    fn repeat(&mut self, start: usize, bounds: Bounds, body: Option<Node>) -> Node {
        let body = match body {
            None | Some(Node::Anchor(_)) => fail!(self.tokens, start, "nothing to repeat"),
            Some(Node::Repeat(..)) => fail!(self.tokens, start, "multiple repeat"),
            Some(body) => Box::new(body),
        };
        let appetite = match () {
            () if self.tokens.skip("?") => Appetite::Lazy,
            () if self.tokens.skip("+") => Appetite::Possessive,
            () => Appetite::Greedy,
        };
        Node::Repeat(bounds, appetite, body)
    }

    /// `None` for what matches nothing, such as a comment.
    fn atom(&mut self, start: usize, token: &str) -> Option<Node> {
        let flags = self.flags;
        Some(match token.as_bytes()[0] {
            b' ' | b'\t'..=b'\r' if flags.has(VERBOSE) => return None,
            b'#' if flags.has(VERBOSE) => {
                while !matches!(self.tokens.take(), "" | "\n") {}
                return None;
            }
            b'(' => return self.parenthesised(start),
            b'[' => Node::Class(self.class(start)),
            b'\\' => self.escape(start, token),
            b'.' if flags.has(DOT_ALL) => Node::Class(Class::default().negated()),
            b'.' => Node::Class(Class::of_range('\n'.into(), '\n'.into()).negated()),
            b'^' if flags.has(MULTILINE) => Node::Anchor(Anchor::LineStart),
            b'^' => Node::Anchor(Anchor::Start),
            b'$' if flags.has(MULTILINE) => Node::Anchor(Anchor::LineEnd),
            b'$' => Node::Anchor(Anchor::LastLineEnd),
            _ => self.character(code_of(token)),
        })
    }

    fn character(&self, code: u32) -> Node {
        let may_have_case = code >= 0x80 || (code as u8).is_ascii_alphabetic();
        match self.flags.folding().filter(|_| may_have_case) {
            None => Node::Character(code),
            folding => Node::Class(Class::of_range(code, code).folded(folding)),
        }
    }

    fn escape(&mut self, start: usize, token: &str) -> Node {
        match token.as_bytes()[1] {
            b'A' => Node::Anchor(Anchor::Start),
            b'Z' => Node::Anchor(Anchor::End),
            b'b' => Node::Anchor(Anchor::Boundary(self.flags.alphabet())),
            b'B' => Node::Anchor(Anchor::NoBoundary(self.flags.alphabet())),
            b'0'..=b'9' => match self.tokens.numbered_escape(start) {
                Numbered::Character(code) => self.character(code),
                Numbered::Group(group) if self.groups.has(group) => self.reference(group, start),
                Numbered::Group(group) => {
                    fail!(self.tokens, start + 1, "invalid group reference {group}")
                }
            },
            _ => match self.member(start) {
                Member::Character(code) => self.character(code),
                category => {
                    let mut class = Class::default();
                    category.add_to(&mut class);
                    Node::Class(class)
                }
            },
        }
    }

    /// `"[" ["^"] (member ["-" member])+ "]"`
    fn class(&mut self, start: usize) -> Class {
        let (mut class, is_negated) = (Class::default(), self.tokens.skip("^"));
        let body = self.tokens.place;
        while self.tokens.place == body || !self.tokens.skip("]") {
            let (from, first_token) = self.class_token(start);
            let first = self.member(from);
            if !self.tokens.skip("-") {
                first.add_to(&mut class);
            } else if self.tokens.next == "]" {
                first.add_to(&mut class);
                Member::Character('-'.into()).add_to(&mut class);
            } else {
                let (to, last_token) = self.class_token(start);
                match (first, self.member(to)) {
                    (Member::Character(first), Member::Character(last)) if first <= last => {
                        class.add_range(first, last);
                    }
                    _ => self.fail_range(first_token, last_token),
                }
            }
        }
        let class = class.folded(self.flags.folding());
        if is_negated { class.negated() } else { class }
    }

    /// CPython counts back by these tokens alone, whatever digits followed them.
    fn fail_range(&self, first: &str, last: &str) -> ! {
        let count = CodePoints(first).count() + 1 + CodePoints(last).count();
        let taken = CodePoints(self.tokens.since(0)).rev().take(count);
        let offset = self.tokens.place - taken.map(CodePoint::size).sum::<usize>();
        fail!(self.tokens, offset, "bad character range {first}-{last}")
    }

    fn class_token(&mut self, class_start: usize) -> (usize, &'static str) {
        if self.tokens.next.is_empty() {
            fail!(self.tokens, class_start, "unterminated character set");
        }
        (self.tokens.place, self.tokens.take())
    }

    /// Its first token has been taken.
    fn member(&mut self, start: usize) -> Member {
        let token = self.tokens.since(start);
        match *token.as_bytes() {
            [b'\\', letter @ (b'd' | b'D' | b's' | b'S' | b'w' | b'W')] => {
                Member::Category(Category { letter, alphabet: self.flags.alphabet() })
            }
            [b'\\', ..] => {
                Member::Character(self.tokens.character_escape(start, self.flags.is_text))
            }
            _ => Member::Character(code_of(token)),
        }
    }
}

impl Member {
    fn add_to(self, class: &mut Class) {
        match self {
            Self::Character(code) => class.add_range(code, code),
            Self::Category(category) => class.add_category(category),
        }
    }
}
