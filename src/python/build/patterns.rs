//! `match`. A pattern goes on where it matches, and else leaves for the next case.

use super::{ABSENT, Builder, NONE, OMITTED, int};
use crate::frontend::python::ast::{self, Identifier, Pattern, Singleton};
use crate::ir::{Block, Operand, Value};
use crate::python::ops::{self, Op};
use minipython_rt::abi::python::rows::{IS_INSTANCE, LENGTH};
use minipython_rt::abi::python::{Operator, Special, layout};

/// The one positional pattern of these classes matches the subject itself.
const SELF_MATCHING: [&str; 11] = [
    "bool",
    "bytearray",
    "bytes",
    "dict",
    "float",
    "frozenset",
    "int",
    "list",
    "set",
    "str",
    "tuple",
];

/// The case being built.
struct Attempt {
    otherwise: Block,
    /// Names are bound only once the whole pattern has matched.
    captures: Vec<(&'static str, Value)>,
}

impl Builder<'_, '_> {
    pub fn match_statement(&mut self, it: &'static ast::StmtMatch) {
        let ([end], subject) = (self.blocks(), self.expression(&it.subject));
        for case in &it.cases {
            let [otherwise] = self.blocks();
            let mut attempt = Attempt { otherwise, captures: Vec::new() };
            self.pattern(&case.pattern, subject, &mut attempt);
            for (name, held) in attempt.captures {
                let value = self.get(held);
                self.write(name, value);
            }
            case.guard.iter().for_each(|guard| self.require(guard, otherwise));
            self.statements(&case.body);
            self.jump(end);
            self.block = otherwise;
        }
        self.fall_into(end);
    }

    fn capture(
        &mut self,
        name: &'static Option<Identifier>,
        value: Operand,
        attempt: &mut Attempt,
    ) {
        let Some(name) = name else { return };
        match attempt.captures.iter().find(|(known, _)| *known == name.as_str()) {
            Some(&(_, held)) => self.set(held, value),
            None => attempt.captures.push((name, self.temporary(value))),
        }
    }

    fn demand(&mut self, op: Op, operands: &[Operand], attempt: &Attempt) {
        let holds = self.emit(op, operands);
        self.leave_unless(holds, attempt.otherwise);
    }

    fn demand_of_helper(&mut self, helper: &str, arguments: &[Operand], attempt: &Attempt) {
        let answer = self.call_helper(helper, arguments);
        self.demand(Op::Truth, &[answer], attempt);
    }

    /// `value`, which the pattern needs to be other than `mark`.
    fn found(&mut self, value: Operand, mark: Operand, attempt: &Attempt) -> Operand {
        self.leave_if_is(value, mark, attempt.otherwise);
        self.emit(Op::Without(mark.constant().unwrap_or(layout::ABSENT)), &[value])
    }

    fn pattern(&mut self, pattern: &'static Pattern, subject: Operand, attempt: &mut Attempt) {
        self.at(pattern);
        match pattern {
            Pattern::MatchValue(it) => {
                let value = self.expression(&it.value);
                self.demand(Op::Holds(Special::Eq), &[subject, value], attempt);
            }
            Pattern::MatchSingleton(it) => {
                let constant = match it.value {
                    Singleton::None => layout::NONE,
                    Singleton::True => layout::TRUE,
                    Singleton::False => layout::FALSE,
                };
                self.demand(Op::Is, &[subject, constant.into()], attempt);
            }
            Pattern::MatchAs(it) => {
                it.pattern.iter().for_each(|inner| self.pattern(inner, subject, attempt));
                self.capture(&it.name, subject, attempt);
            }
            Pattern::MatchStar(it) => self.capture(&it.name, subject, attempt),
            Pattern::MatchOr(it) => {
                let ([matched], otherwise) = (self.blocks(), attempt.otherwise);
                for choice in &it.patterns {
                    [attempt.otherwise] = self.blocks();
                    self.pattern(choice, subject, attempt);
                    self.jump(matched);
                    self.block = attempt.otherwise;
                }
                self.jump(otherwise);
                (self.block, attempt.otherwise) = (matched, otherwise);
            }
            Pattern::MatchSequence(it) => self.sequence_pattern(&it.patterns, subject, attempt),
            Pattern::MatchMapping(it) => self.mapping_pattern(it, subject, attempt),
            Pattern::MatchClass(it) => self.class_pattern(it, subject, attempt),
        }
    }

    fn sequence_pattern(
        &mut self,
        parts: &'static [Pattern],
        subject: Operand,
        attempt: &mut Attempt,
    ) {
        self.demand_of_helper("_is_sequence", &[subject], attempt);
        let (count, star) = (parts.len() as i64, parts.iter().position(Pattern::is_match_star));
        if star.is_none() || count > 1 {
            let (relation, least) =
                if star.is_some() { (Special::Ge, count - 1) } else { (Special::Eq, count) };
            let length = self.primitive(&LENGTH, &[subject]);
            self.demand(Op::Holds(relation), &[length, int(least)], attempt);
        }
        let is_ignored = |part: &Pattern| {
            part.as_match_as().is_some_and(|it| it.name.is_none() && it.pattern.is_none())
                || part.as_match_star().is_some_and(|it| it.name.is_none())
        };
        let needs_all =
            star.is_none_or(|at| !is_ignored(&parts[at])) && !parts.iter().all(is_ignored);
        let whole = ops::Pattern { count: count as u32, star: star.map(|at| at as u32) };
        let unpacked = needs_all.then(|| self.emit(Op::Unpack(whole), &[subject]));
        let items: Vec<_> = (0..whole.count)
            .map(|place| unpacked.map(|all| self.emit(Op::Item(whole, place), &[all, subject])))
            .collect();
        for (place, part) in parts.iter().enumerate().filter(|(_, part)| !is_ignored(part)) {
            let item = items[place].unwrap_or_else(|| {
                let mut index = int(place as i64);
                if Some(place) > star {
                    let length = self.primitive(&LENGTH, &[subject]);
                    index = self.binary(Operator::Subtract, length, int(count - place as i64));
                }
                self.emit(Op::Index, &[subject, index])
            });
            self.pattern(part, item, attempt);
        }
    }

    fn mapping_pattern(
        &mut self,
        it: &'static ast::PatternMatchMapping,
        subject: Operand,
        attempt: &mut Attempt,
    ) {
        self.demand_of_helper("_is_mapping", &[subject], attempt);
        if !it.keys.is_empty() {
            let length = self.primitive(&LENGTH, &[subject]);
            self.demand(Op::Holds(Special::Ge), &[length, int(it.keys.len() as i64)], attempt);
        }
        let keys: Vec<_> = it.keys.iter().map(|key| self.expression(key)).collect();
        let all_keys = self.emit(Op::Tuple, &keys);
        if it.keys.iter().any(ast::Expr::is_attribute_expr) {
            self.call_helper("_require_distinct", &[all_keys]);
        }
        let mut values = Vec::new();
        for key in keys {
            let value = self.call_helper("_value_under", &[subject, key]);
            values.push(self.found(value, OMITTED, attempt));
        }
        it.patterns.iter().zip(values).for_each(|(part, value)| self.pattern(part, value, attempt));
        let rest = it
            .rest
            .as_ref()
            .map_or(NONE, |_| self.call_helper("_without_keys", &[subject, all_keys]));
        self.capture(&it.rest, rest, attempt);
    }

    fn class_pattern(
        &mut self,
        it: &'static ast::PatternMatchClass,
        subject: Operand,
        attempt: &mut Attempt,
    ) {
        let (class, ast::PatternArguments { patterns, keywords, .. }) =
            (self.expression(&it.cls), &it.arguments);
        self.call_helper("_require_class", &[class]);
        self.demand(Op::Primitive(&IS_INSTANCE), &[subject, class], attempt);
        let matches_itself =
            self.builtin_name(&it.cls).is_some_and(|name| SELF_MATCHING.contains(&name));
        let mut values = Vec::new();
        if matches_itself && patterns.len() == 1 {
            values.push(subject);
        } else if !patterns.is_empty() {
            let names: Vec<_> = keywords.iter().map(|keyword| self.string(&keyword.attr)).collect();
            let arguments =
                [subject, class, int(patterns.len() as i64), self.emit(Op::Tuple, &names)];
            let all = self.call_helper("_matched_attributes", &arguments);
            let all = self.found(all, NONE, attempt);
            values
                .extend((0..patterns.len()).map(|at| self.emit(Op::Index, &[all, int(at as i64)])));
        }
        for keyword in keywords {
            let name = self.attribute_id(&keyword.attr);
            let value = self.emit(Op::FindAttribute(name), &[subject]);
            values.push(self.found(value, ABSENT, attempt));
        }
        let parts = patterns.iter().chain(keywords.iter().map(|keyword| &keyword.pattern));
        parts.zip(values).for_each(|(part, value)| self.pattern(part, value, attempt));
    }
}
