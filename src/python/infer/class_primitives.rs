//! The primitives that test classes, make instances and copy attributes, where their types are known.

use super::calls::Arguments;
use super::types::*;
use super::{Fact, Place, Solver};
use crate::python::definitions::ClassId;
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::rows::*;
use minipython_rt::abi::python::{Builtin, Row};

impl Solver<'_> {
    /// `None` leaves it to the row's roles.
    pub(super) fn on_classes(&mut self, row: &'static Row, args: &[Type]) -> Option<Type> {
        Some(match args {
            [value] if row == &CLASS_OF => self.classes_of(value),
            [value, class] if row == &HAS_CLASS => {
                let class = self.sole_class(class);
                self.test_classes(value, class.map(|class| move |_: &Self, it| it == class))
            }
            [value] if row == &IS_PLAIN_NUMBER => {
                let numbers = [Builtin::Int, Builtin::Float].map(ClassId::from);
                self.test_classes(value, Some(move |_: &Self, it| numbers.contains(&it)))
            }
            [value, classes] if row == &IS_INSTANCE => self.is_instance(value, classes),
            [class, classes] if row == &IS_SUBCLASS => {
                self.asks_metaclass(classes)
                    .then(|| self.escape(&class.clone().or(classes.clone())));
                BOOL.into()
            }
            [class] if row == &NEW_INSTANCE => self.new_instance(class),
            [class, value] if row == &WRAP => self.wrap(class, value),
            [instance, function] if row == &MAP_ATTRIBUTES && !instance.is_vague() => {
                self.map_attributes(instance, function)?
            }
            [wrapper, wrapped] if row == &FUNCTION_ADOPT => self.adopt(wrapper, wrapped),
            _ => return None,
        })
    }

    pub fn sole_class(&self, value: &Type) -> Option<ClassId> {
        value.object().filter(|&it| self.is_unique(it)).and_then(|_| self.class_values(value).pop())
    }

    /// The classes that the second argument of `isinstance` always is or lists, if they are known.
    pub fn listed_classes(&self, classes: &Type) -> Option<Vec<ClassId>> {
        let only = classes.object()?;
        match self.tuple_length(classes) {
            Some(length) => {
                (0..length).map(|at| self.sole_class(&self.held(Place::Item(only, at)))).collect()
            }
            None => self.sole_class(classes).map(|class| vec![class]),
        }
    }

    /// Whether the second argument of `isinstance` may hold anything but plain classes.
    fn asks_metaclass(&mut self, classes: &Type) -> bool {
        let all = self.deep(classes);
        all.is_vague() || self.of_kinds(&all, &[Kind::Class, Kind::Tuple]).objects != all.objects
    }

    fn test_classes(&self, value: &Type, test: Option<impl Fn(&Self, ClassId) -> bool>) -> Type {
        let Some(test) = test.filter(|_| !value.is_vague()) else { return BOOL.into() };
        let answers = self.apparent_classes(value).into_iter().map(|class| test(self, class));
        answers.map(|answer| Type::truth(answer, !answer)).collect()
    }

    fn is_instance(&mut self, value: &Type, classes: &Type) -> Type {
        if self.asks_metaclass(classes) {
            self.escape(&value.clone().or(classes.clone()));
        }
        let is_among = |listed: Vec<ClassId>| {
            move |this: &Self, class| listed.iter().any(|&it| this.inherits(class, it))
        };
        self.test_classes(value, self.listed_classes(classes).map(is_among))
    }

    fn new_instance(&mut self, classes: &Type) -> Type {
        let mut made = if classes.is_vague() { Type::any() } else { Type::default() };
        for class in self.class_values(classes) {
            use Kind::{Dict, Exception, FrozenSet, Instance, List, Set};
            let kind = self.kind(class);
            if matches!(kind, List | Dict | Set | FrozenSet | Exception)
                || kind == Instance && (!class.is_native() || class == Builtin::Object.into())
            {
                self.establish(Fact::Bare(class));
                made.join(&self.instantiated(class, false));
            }
        }
        made
    }

    fn wrap(&mut self, class: &Type, value: &Type) -> Type {
        if self
            .sole_class(class)
            .is_some_and(|it| it.is_native() || self.program.classes[it].is_made)
        {
            return value.clone();
        }
        self.escape(&class.clone().or(value.clone()));
        Type::any()
    }

    fn map_attributes(&mut self, instances: &Type, function: &Type) -> Option<Type> {
        for &instance in instances
            .objects
            .iter()
            .filter(|&&it| !self.class_of(it).is_native())
            .collect::<Vec<_>>()
        {
            if self.knows(Fact::Escaped(instance)) {
                return None;
            }
            for name in self.program.names.keys() {
                let mut old = self.read(Place::Field(instance, name));
                old.bits &= if old.is_vague() { !0 } else { 0 };
                if !old.is_empty() {
                    let new = self.call(function, &Arguments::of([old]), false);
                    self.write_field(instance, name, &new);
                }
            }
            self.read(Place::Fields(instance));
        }
        Some(NONE.into())
    }

    fn adopt(&mut self, wrapper: &Type, wrapped: &Type) -> Type {
        for &source in &wrapped.objects {
            self.read(Place::Fields(source));
            for name in self.program.names.keys() {
                if !self.held(Place::Field(source, name)).is_empty() {
                    let value = self.field(source, name);
                    wrapper.objects.iter().for_each(|&it| self.write_field(it, name, &value));
                }
            }
        }
        let has_escaped = wrapped.objects.iter().any(|&it| self.knows(Fact::Escaped(it)));
        if wrapper.is_vague() || wrapped.is_vague() || has_escaped {
            self.escape(&wrapper.clone().or(wrapped.clone()));
        }
        NONE.into()
    }
}
