//! From JSON to values.

use super::{Fault, outcome, strings};
use crate::abi::python::layout::{DictObject, ListObject, TupleObject};
use crate::python::object::calls;
use crate::python::types::int;
use crate::python::{Str, Tuple, Value};

const KNOWN_KEYS: usize = 64;
/// An int of up to this many digits fits in a word.
const SHORT_DIGITS: usize = 18;

/// The places in the tuple of hooks. Each is a function or `None`.
#[derive(Clone, Copy)]
enum Hook {
    Object,
    Pairs,
    Float,
    Int,
    Constant,
}

struct Reader {
    text: Str,
    at: usize,
    is_strict: bool,
    hooks: &'static [Value],
    /// Recent keys, so that objects of one shape share their strings and hashes.
    keys: [Option<Str>; KNOWN_KEYS],
}

pub fn json_read(text: Str, index: i64, is_strict: bool, hooks: Option<Tuple>) -> Tuple {
    let (at, hooks) = (text.offset_of(index as usize), hooks.map_or(&[][..], |it| it.items()));
    let mut reader = Reader { text, at, is_strict, hooks, keys: [None; KNOWN_KEYS] };
    outcome(text, reader.value().map(|value| (value, reader.at)))
}

impl Reader {
    #[inline(always)]
    fn rest(&self) -> &'static [u8] {
        self.text.text().as_bytes().get(self.at..).unwrap_or_default()
    }

    #[inline(always)]
    fn skip(&mut self, byte: u8) -> bool {
        let is_here = self.rest().first() == Some(&byte);
        self.at += usize::from(is_here);
        is_here
    }

    #[inline(always)]
    fn skip_spaces(&mut self) {
        while matches!(self.rest(), [b' ' | b'\t' | b'\n' | b'\r', ..]) {
            self.at += 1;
        }
    }

    #[inline(always)]
    fn skip_digits(&mut self) {
        self.at += self.rest().iter().take_while(|byte| byte.is_ascii_digit()).count();
    }

    #[inline(always)]
    fn hook(&self, hook: Hook) -> Option<Value> {
        self.hooks.get(hook as usize).copied().filter(|&function| function != Value::NONE)
    }

    fn value(&mut self) -> Result<Value, Fault> {
        match self.rest() {
            [b'"', ..] => self.string().map(Value::from),
            [b'{', ..] => self.object(),
            [b'[', ..] => self.array(),
            [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => Ok(self.number()),
            _ => self.word(),
        }
    }

    #[inline(always)]
    fn string(&mut self) -> Result<Str, Fault> {
        let string;
        (string, self.at) = strings::read(self.text, self.at + 1, self.is_strict)?;
        Ok(string)
    }

    #[inline(never)]
    fn word(&mut self) -> Result<Value, Fault> {
        let (word, value) = match self.rest() {
            rest if rest.starts_with(b"null") => ("null", Value::NONE),
            rest if rest.starts_with(b"true") => ("true", Value::TRUE),
            rest if rest.starts_with(b"false") => ("false", Value::FALSE),
            rest if rest.starts_with(b"NaN") => self.constant("NaN", f64::NAN),
            rest if rest.starts_with(b"Infinity") => self.constant("Infinity", f64::INFINITY),
            rest if rest.starts_with(b"-Infinity") => self.constant("-Infinity", f64::NEG_INFINITY),
            _ => return Err(Fault("Expecting value", self.at)),
        };
        self.at += word.len();
        Ok(value)
    }

    fn constant(&self, word: &'static str, x: f64) -> (&'static str, Value) {
        let own = self.hook(Hook::Constant).map(|hook| calls::call(hook, &[word.into()]));
        (word, own.unwrap_or_else(|| x.into()))
    }

    /// `["-"] ("0" | digit+) ["." digit+] [("e" | "E") ["+" | "-"] digit+]`
    #[inline(never)]
    fn number(&mut self) -> Value {
        let (start, is_negative) = (self.at, self.skip(b'-'));
        if !self.skip(b'0') {
            self.skip_digits();
        }
        let whole_end = self.at;
        if let [b'.', b'0'..=b'9', ..] = self.rest() {
            self.at += 1;
            self.skip_digits();
        }
        if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
            self.rest()
        {
            self.at += 2;
            self.skip_digits();
        }
        let (numeral, is_whole) = (&self.text.text()[start..self.at], self.at == whole_end);
        match self.hook(if is_whole { Hook::Int } else { Hook::Float }) {
            Some(hook) => calls::call(hook, &[numeral.into()]),
            None if !is_whole => numeral.parse().unwrap_or(f64::NAN).into(),
            None if numeral.len() > SHORT_DIGITS => int::int_from_str(self.text.part(numeral), 10),
            None => {
                let digits = numeral.bytes().skip(is_negative.into());
                let n = digits.fold(0, |n, digit| 10 * n + i64::from(digit - b'0'));
                if is_negative { -n } else { n }.into()
            }
        }
    }

    /// `opening [item ("," item)*] closing`
    #[inline(always)]
    fn items(
        &mut self,
        closing: u8,
        mut item: impl FnMut(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        self.at += 1;
        self.skip_spaces();
        let mut is_closed = self.skip(closing);
        while !is_closed {
            self.skip_spaces();
            item(self)?;
            self.skip_spaces();
            is_closed = self.skip(closing);
            if !is_closed && !self.skip(b',') {
                return Err(Fault("Expecting ',' delimiter", self.at));
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn array(&mut self) -> Result<Value, Fault> {
        let list = ListObject::empty();
        self.items(b']', |this| this.value().map(|item| list.push(item)))?;
        Ok(list.into())
    }

    #[inline(never)]
    fn object(&mut self) -> Result<Value, Fault> {
        if let Some(hook) = self.hook(Hook::Pairs) {
            let pairs = ListObject::empty();
            self.items(b'}', |this| {
                this.pair().map(|it| pairs.push(TupleObject::new(&it).into()))
            })?;
            return Ok(calls::call(hook, &[pairs.into()]));
        }
        let dict = DictObject::empty();
        self.items(b'}', |this| this.pair().map(|[key, value]| dict.set(key, value)))?;
        Ok(self.hook(Hook::Object).map_or(dict.into(), |hook| calls::call(hook, &[dict.into()])))
    }

    /// `string ":" value`
    fn pair(&mut self) -> Result<[Value; 2], Fault> {
        if self.rest().first() != Some(&b'"') {
            return Err(Fault("Expecting property name enclosed in double quotes", self.at));
        }
        let key = self.key()?;
        self.skip_spaces();
        if !self.skip(b':') {
            return Err(Fault("Expecting ':' delimiter", self.at));
        }
        self.skip_spaces();
        Ok([key.into(), self.value()?])
    }

    #[inline(always)]
    fn key(&mut self) -> Result<Str, Fault> {
        let end = strings::plain_end(self.text, self.at + 1);
        let Some([plain @ .., b'"']) = self.text.text().as_bytes().get(self.at + 1..=end) else {
            return self.string();
        };
        let mixed =
            plain.iter().rev().take(4).fold(plain.len(), |all, &it| 5 * all + usize::from(it));
        let place = mixed % KNOWN_KEYS;
        if let Some(known) = self.keys[place].filter(|known| known.text().as_bytes() == plain) {
            self.at = end + 1;
            return Ok(known);
        }
        let key = self.string()?;
        Ok(*self.keys[place].insert(key))
    }
}
