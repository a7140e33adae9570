//! From plain data to JSON. The library's writer takes over where this one gives up, which is at
//! anything that could run the program's code or fail.

use super::strings::push_quoted;
use crate::abi::python::layout::StrObject;
use crate::python::types::str::{Builder, showing};
use crate::python::{Dict, FromValue, Str, Tuple, Value, View};
use alloc::vec::Vec;

/// A cycle ends here.
const DEEPEST: usize = 64;

struct Writer {
    out: Builder,
    comma: Str,
    colon: Str,
    indent: Option<Str>,
    sorts_keys: bool,
    keeps_to_ascii: bool,
}

pub fn json_write(value: Value, layout: Tuple, sorts_keys: bool, keeps_to_ascii: bool) -> Str {
    let write = || {
        let &[comma, colon, indent] = layout.items() else { return None };
        let (comma, colon, indent) =
            (comma.as_str()?, colon.as_str()?, FromValue::from_value(indent));
        let mut writer =
            Writer { out: Builder::new(), comma, colon, indent, sorts_keys, keeps_to_ascii };
        writer.value(value, 0)?;
        Some(StrObject::new(writer.out.text()))
    };
    write().unwrap_or_else(|| StrObject::new(""))
}

impl Writer {
    fn value(&mut self, value: Value, depth: usize) -> Option<()> {
        match value.view() {
            _ if !value.is_native() || depth > DEEPEST => return None,
            View::Str(text) => push_quoted(&mut self.out, text, self.keeps_to_ascii),
            View::Int(_) => showing::push_str_of(&mut self.out, value),
            View::Float(x) if x.is_finite() => showing::push_str_of(&mut self.out, value),
            View::Bool(truth) => self.out.push(if truth { "true" } else { "false" }),
            View::None => self.out.push("null"),
            View::Dict(dict) => self.object(dict, depth)?,
            _ => {
                let item = |this: &mut Self, item| this.value(item, depth + 1);
                self.each(["[", "]"], value.sequence()?.iter().map(|it| it.get()), depth, item)?;
            }
        }
        Some(())
    }

    fn object(&mut self, dict: Dict, depth: usize) -> Option<()> {
        let member = |this: &mut Self, (key, item): (Value, Value)| {
            match key.view() {
                View::Str(name) => push_quoted(&mut this.out, name, this.keeps_to_ascii),
                View::Int(n) if !this.sorts_keys => write!(this.out, "\"{n}\""),
                _ => return None,
            }
            this.out.push(this.colon.text());
            this.value(item, depth + 1)
        };
        if !self.sorts_keys {
            return self.each(["{", "}"], dict.each(), depth, member);
        }
        let mut pairs: Vec<_> = dict.each().collect();
        pairs.sort_unstable_by_key(|pair| pair.0.as_str().map(StrObject::text));
        self.each(["{", "}"], pairs.into_iter(), depth, member)
    }

    #[inline(always)]
    fn each<T>(
        &mut self,
        [opening, closing]: [&str; 2],
        items: impl Iterator<Item = T>,
        depth: usize,
        write: impl Fn(&mut Self, T) -> Option<()>,
    ) -> Option<()> {
        let mut is_empty = true;
        self.out.push(opening);
        for item in items {
            if !core::mem::take(&mut is_empty) {
                self.out.push(self.comma.text());
            }
            self.new_line(depth + 1);
            write(self, item)?;
        }
        if !is_empty {
            self.new_line(depth);
        }
        self.out.push(closing);
        Some(())
    }

    #[inline(always)]
    fn new_line(&mut self, depth: usize) {
        if let Some(indent) = self.indent {
            self.out.push("\n");
            (0..depth).for_each(|_| self.out.push(indent.text()));
        }
    }
}
