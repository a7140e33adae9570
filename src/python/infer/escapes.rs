//! What the runtime may do with objects by itself: with those that have escaped, and with those
//! that it shows or compares.

use super::calls::Arguments;
use super::types::*;
use super::{Place, Solver};
use cranelift_entity::EntityRef;
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::{Builtin, Special};

const COMPARISONS: [Special; 6] =
    [Special::Eq, Special::Ne, Special::Lt, Special::Le, Special::Gt, Special::Ge];

impl Solver<'_> {
    pub(super) fn escape(&mut self, value: &Type) {
        self.write(Place::Escaped, &Type { bits: 0, ..value.clone() });
    }

    /// With the escaped objects that it may be among its own.
    pub(super) fn spelled_out(&mut self, value: &Type) -> Type {
        if value.may_be(ESCAPED) {
            self.read(Place::Escaped).or(value.clone())
        } else {
            value.clone()
        }
    }

    /// An instance's attributes stay typed: compiled code alone reaches them, and by name.
    pub(super) fn use_escaped(&mut self) {
        use Builtin::{Dict, FrozenSet, Iterator, List, Set, Tuple};
        let raised = Builtin::ALL.iter().copied().filter(|class| class.kind() == Kind::Exception);
        for class in [Tuple, List, Dict, Set, FrozenSet, Iterator].into_iter().chain(raised) {
            let made = match class.kind() {
                Kind::Exception => self.instantiated(class.into()),
                _ => self.made(class, &Type::any(), &Type::any()),
            };
            self.escape(&made);
        }
        let anything = Arguments { more: Some(Type::any()), ..Arguments::default() };
        for object in self.read(Place::Escaped).objects {
            let (value, class) = (Type::from(object), self.class_of(object));
            let given = match self.objects[object] {
                Object::Function { .. } | Object::Method { .. } | Object::Class(_) => {
                    self.call(&value, &anything, false)
                }
                _ => self.held_by(&value),
            };
            self.escape(&given);
            if matches!(self.kind(class), Kind::List | Kind::Dict | Kind::Set) {
                [Place::Element, Place::Key]
                    .iter()
                    .for_each(|place| self.write(place(object), &Type::any()));
            }
            for &method in
                Special::ALL.iter().take_while(|&&it| it != Special::New && !class.is_native())
            {
                let answer = self.call_special(&value, method, &anything);
                self.escape(&answer);
            }
        }
    }

    fn held_by(&mut self, containers: &Type) -> Type {
        self.contents(containers, Place::Element).or(self.contents(containers, Place::Key))
    }

    /// The values, and all that the containers among them hold, however deep.
    fn deep(&mut self, values: &Type) -> Type {
        let (mut all, mut next) = (values.clone(), values.clone());
        while !next.objects.is_empty() {
            next.bits = 0;
            next.objects.retain(|&mut it| matches!(self.objects[it], Object::Data { class, .. } if class != Builtin::Iterator.into()));
            next = self.held_by(&next);
            let new = next.objects.iter().copied().filter(|it| !all.objects.contains(it)).collect();
            all.join(&next);
            next.objects = new;
        }
        all
    }

    /// Gives all that is shown.
    pub(super) fn show(&mut self, values: &Type) -> Type {
        let all = self.deep(values);
        for method in [Special::Repr, Special::Str] {
            self.call_special(&all, method, &Arguments::default());
        }
        self.call_special(&all, Special::Format, &Arguments::of([STR.into()]));
        all
    }

    /// `str.format` may read any attribute or item of its arguments, if the program has a field
    /// such as `{0.x}`. With one that it reads from input, it stops at code that was left out.
    pub(super) fn format(&mut self, positional: &Type, named: &Type) {
        let by_name = self.index(named, &STR.into(), false);
        let mut all = self.contents(positional, Place::Element).or(by_name);
        let has_path = |text: &str| {
            text.split('{').skip(1).any(|field| {
                field.split([':', '}', '!']).next().is_some_and(|it| it.contains(['.', '[']))
            })
        };
        let mut is_growing =
            self.program.own_strings.iter().any(|&text| has_path(self.program.strings.text(text)));
        while std::mem::take(&mut is_growing) {
            let mut next = self.index(&all, &(INT | STR).into(), false);
            for name in self.program.names.keys().filter(|it| it.index() >= Special::ALL.len()) {
                next.join(&self.reflect(&all, name));
            }
            is_growing = all.widen(&next);
        }
        self.show(&all);
    }

    /// Anything in `values` may be hashed, and compared with anything else there.
    pub(super) fn compare_within(&mut self, values: &Type) {
        let all = self.deep(values);
        if all.objects.is_empty() {
            return;
        }
        self.call_special(&all, Special::Hash, &Arguments::default());
        if all.objects.iter().any(|&it| !self.class_of(it).is_native()) {
            let other = Arguments::of([all.clone()]);
            let answers = COMPARISONS.map(|method| self.call_special(&all, method, &other));
            self.truth(&answers.into_iter().collect(), false);
        }
        if all.may_be(ESCAPED) {
            let classes: Vec<_> =
                self.read(Place::Escaped).objects.iter().map(|&it| self.class_of(it)).collect();
            if classes.into_iter().any(|class| self.compares_itself(class)) {
                self.escape(values);
            }
        }
    }

    pub(super) fn compares_itself(&mut self, class: crate::python::definitions::ClassId) -> bool {
        COMPARISONS.iter().any(|&method| self.has_special(class, method))
    }

    /// All that the runtime's comparison of two containers may give.
    pub(super) fn answers_within(&mut self, values: &Type, method: Special) -> Type {
        self.compare_within(values);
        let all = self.deep(values);
        let other = Arguments::of([all.clone()]);
        let answers: Type = [method, method.mirrored()]
            .map(|it| self.call_special(&all, it, &other))
            .into_iter()
            .collect();
        if all.may_be(ESCAPED) { answers.or(Type::any()) } else { answers }
    }
}
