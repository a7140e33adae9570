//! The special methods that the runtime calls by itself, as it shows, hashes and compares values.

use super::calls::Arguments;
use super::escapes::Fact;
use super::types::*;
use super::{Place, Solver};
use minipython_rt::abi::python::{Builtin, Special};

const COMPARISONS: [Special; 6] =
    [Special::Eq, Special::Ne, Special::Lt, Special::Le, Special::Gt, Special::Ge];

impl Solver<'_> {
    pub(super) fn held_by(&mut self, containers: &Type) -> Type {
        self.contents(containers, Place::Element).or(self.contents(containers, Place::Key))
    }

    /// The values, and all that the containers and the bound methods among them hold, however deep.
    pub(super) fn deep(&mut self, values: &Type) -> Type {
        let (mut all, mut next) = (values.clone(), values.clone());
        while !next.objects.is_empty() {
            next.bits = 0;
            next.objects.retain(|&mut it| match self.objects[it] {
                Object::Data { class, .. } => class != Builtin::Iterator.into(),
                other => matches!(other, Object::Method { .. }),
            });
            next = self.held_by(&next);
            let new = next
                .objects
                .iter()
                .copied()
                .filter(|it| all.objects.binary_search(it).is_err())
                .collect();
            all.join(&next);
            next.objects = new;
        }
        all
    }

    /// The runtime checks what such a method gives, and may use its `__index__`.
    pub(super) fn convert(&mut self, values: &Type, methods: &[Special]) {
        for &method in methods {
            let answer = self.call_special(values, method, &Arguments::default());
            self.escape(&answer);
        }
    }

    /// Gives all that is shown.
    pub(super) fn show(&mut self, values: &Type) -> Type {
        let all = self.deep(values);
        self.convert(&all, &[Special::Repr, Special::Str]);
        self.call_special(&all, Special::Format, &Arguments::of([STR.into()]));
        all
    }

    /// `str.format` follows a path such as `{0.x}` only in a program that has one in a literal.
    pub(super) fn format(&mut self, positional: &Type, named: &Type) {
        let mut mappings = named.clone();
        mappings.objects.retain(|&mut it| !matches!(self.objects[it], Object::Class(_)));
        let by_name = self.index(&mappings.without(ESCAPED), &STR.into(), false);
        let all = self.contents(positional, Place::Element).or(by_name);
        self.show(&all);
        for path in self.program.open.field_paths.clone() {
            let name = self.program.name(&path);
            self.establish(Fact::Read(name));
            self.escape(&all);
        }
    }

    /// Anything in `values` may be hashed, and compared with anything else there.
    pub(super) fn compare_within(&mut self, values: &Type) {
        let all = self.deep(values);
        if all.is_vague() {
            return self.escape(values);
        }
        if all.objects.iter().any(|&it| !self.class_of(it).is_native()) {
            self.call_special(&all, Special::Hash, &Arguments::default());
            let other = Arguments::of([all.clone()]);
            let answers = COMPARISONS.map(|method| self.call_special(&all, method, &other));
            self.truth(&answers.into_iter().collect(), false);
        }
    }

    /// All that the runtime's comparison of two containers may give.
    pub(super) fn answers_within(&mut self, values: &Type, method: Special) -> Type {
        self.compare_within(values);
        let all = self.deep(values);
        if all.is_vague() {
            return Type::any();
        }
        let other = Arguments::of([all.clone()]);
        [method, method.mirrored()]
            .map(|it| self.call_special(&all, it, &other))
            .into_iter()
            .collect()
    }

    /// What the runtime gives for a fractional power of a negative number.
    pub(super) fn complex_power(&mut self) -> Type {
        let function = *self.complex_power.insert(self.program.helper("_complex_power"));
        let function = self.constant(function);
        self.call(&function, &Arguments::of([FLOAT.into(), FLOAT.into()]), false)
    }
}
