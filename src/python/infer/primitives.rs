//! Calls of the runtime's primitives, as their rows describe them.

use super::calls::Arguments;
use super::operators::is_length;
use super::types::*;
use super::{Action, Place, Range, Solver};
use crate::python::definitions::ClassId;
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::rows::{INT_OF, ORD, STR_FORMAT, *};
use minipython_rt::abi::python::{Builtin, Gives, Role, Row, Special};

const LAST_CHARACTER: i128 = char::MAX as i128;

impl Solver<'_> {
    pub(super) fn primitive(&mut self, row: &'static Row, args: &[Type]) -> Type {
        match args {
            [value] if row == &LENGTH => self.length(value),
            [value] if row == &CLASS_OF => {
                if self.is_in_program()
                    && value.bits == 0
                    && value.objects.iter().all(|&it| self.has_other_class(it))
                {
                    self.refuse(None, "`type` of a builtin function or iterator");
                }
                self.classes_of(value)
            }
            [delegate, _]
                if row == &GENERATOR_OFFER
                    && delegate.objects.iter().any(|&it| !self.class_of(it).is_native()) =>
            {
                self.refuse(None, "`send` through `yield from` to a class's instance");
                NONE.into()
            }
            [start, stop] if row == &LIST_OF_RANGE => {
                let items = Range::new(start.range.min, start.range.min.max(stop.range.max - 1));
                self.made(Builtin::List, &items.into(), &Type::default())
            }
            [_] if row == &ORD => Range::new(0, LAST_CHARACTER).into(),
            [value] if row == &RANGE_BOUND || row == &INT_OF && !value.may_be(FLOAT) => {
                value.integral_range().map(Type::from).unwrap_or_default()
            }
            [value] if row == &HASH => {
                self.compare_within(value);
                INT.into()
            }
            [value, classes] if row == &IS_INSTANCE => self.is_instance(value, classes),
            [instance, function] if row == &MAP_ATTRIBUTES => {
                self.map_attributes(instance, function)
            }
            [_, positional, named] if row == &STR_FORMAT => {
                self.format(positional, named);
                STR.into()
            }
            [_, key] if row == &DICT_ITEM => {
                self.may_miss(key);
                self.by_row(row, args)
            }
            [_, other]
                if [&DICT_MERGE, &DICT_MERGE_KEYWORDS].contains(&row)
                    && other.bits == 0
                    && self.of_kinds(other, &[Kind::Instance]).objects == other.objects =>
            {
                self.refuse(None, "`**` of a mapping that is not a dict");
                self.by_row(row, args)
            }
            _ => self.by_row(row, args),
        }
    }

    /// Whether CPython gives it a class of its own, where the library has a plain one.
    fn has_other_class(&self, object: ObjectId) -> bool {
        let code = match self.objects[object] {
            Object::Function { code, .. } => code,
            Object::Generator(instance) => self.instances[instance].code,
            Object::Method { function, .. } => return self.has_other_class(function),
            _ => return self.class_of(object) == Builtin::Iterator.into(),
        };
        self.program.codes[code].module.is_some()
    }

    fn by_row(&mut self, row: &Row, args: &[Type]) -> Type {
        let container = args.first().map(|first| {
            let kinds = [Kind::List, Kind::Tuple, Kind::Dict, Kind::Set, Kind::FrozenSet];
            self.of_kinds(first, &kinds).or(first.bits & ESCAPED)
        });
        let container = container.unwrap_or_default();
        let (mut result, mut compared) = (Type::default(), None::<Type>);
        for (&role, argument) in row.roles.iter().zip(args) {
            match role {
                Role::Read => {}
                Role::Shown => {
                    let shown = self.show(argument);
                    self.refuse_builtin_functions(&shown, "as something to show");
                }
                Role::Compared => _ = compared.get_or_insert_default().join(argument),
                Role::Item => _ = self.store(&container, Place::Element, argument),
                Role::Key => {
                    self.store(&container, Place::Key, argument);
                    compared.get_or_insert_default().join(argument);
                }
                Role::Merged => {
                    let (elements, keys) = (
                        self.contents(argument, Place::Element),
                        self.contents(argument, Place::Key),
                    );
                    self.store(&container, Place::Element, &elements);
                    self.store(&container, Place::Key, &keys);
                    compared.get_or_insert_default().join(&keys);
                }
                Role::Default => _ = result.join(argument),
                Role::Escapes => self.escape(argument),
            }
        }
        compared.iter().for_each(|compared| self.look_for(&container, compared));
        let mut gathered = |class| {
            let all: Type = args.iter().cloned().collect();
            let contents = self.contents(&all, Place::Element).or(self.contents(&all, Place::Key));
            self.made(class, &contents, &contents)
        };
        result.or(match row.gives {
            Gives::Nothing => Type::default(),
            Gives::None => NONE.into(),
            Gives::Bool => BOOL.into(),
            Gives::Index => Range::new(-1, Range::LENGTH.max).into(),
            Gives::Int => INT.into(),
            Gives::Float => FLOAT.into(),
            Gives::Number => (INT | FLOAT).into(),
            Gives::Str => STR.into(),
            Gives::List => gathered(Builtin::List),
            Gives::Tuple => gathered(Builtin::Tuple),
            Gives::Set => gathered(Builtin::Set),
            Gives::FrozenSet => gathered(Builtin::FrozenSet),
            Gives::Strs => self.made(Builtin::List, &STR.into(), &Type::default()),
            Gives::Same => args[0].clone(),
            Gives::Element => self.contents(&container, Place::Element),
            Gives::Key => self.contents(&container, Place::Key),
            Gives::Any => Type::any(),
        })
    }

    fn length(&mut self, value: &Type) -> Type {
        let action =
            |answer: &Type| is_length(answer).then_some(Action::WithReceiver as fn(_) -> _);
        let (answer, rest) = self.dispatch(value, Special::Len, &Arguments::default(), action);
        let by_method =
            answer.integral_range().map(|range| Range::new(range.min.max(0), range.max.max(0)));
        let stored = match self.tuple_length(&rest) {
            Some(length) => Some(Range::new(length.into(), length.into())),
            None if rest.may_be(ESCAPED) => Some(Range::new(0, i128::MAX)),
            None => (!rest.is_empty()).then_some(Range::LENGTH),
        };
        by_method.into_iter().chain(stored).map(Type::from).collect()
    }

    /// The classes that the second argument of `isinstance` always is or lists, if they are known.
    pub fn listed_classes(
        &self,
        classes: &Type,
        item: &mut dyn FnMut(Place) -> Type,
    ) -> Option<Vec<ClassId>> {
        let only = classes.object()?;
        let class = |value: &Type| {
            value
                .object()
                .filter(|&it| self.is_unique(it))
                .and_then(|_| self.class_values(value).pop())
        };
        match self.tuple_length(classes) {
            Some(length) => {
                (0..length).map(|place| class(&item(Place::Item(only, place)))).collect()
            }
            None => class(classes).map(|class| vec![class]),
        }
    }

    fn is_instance(&mut self, value: &Type, classes: &Type) -> Type {
        let named = self.contents(classes, Place::Element).or(classes.clone());
        self.refuse_builtin_functions(&named, "as a class");
        let Some(listed) = self.listed_classes(classes, &mut |place| self.held(place)) else {
            return BOOL.into();
        };
        let value = self.spelled_out(value);
        let is_listed = |class| listed.iter().any(|&ancestor| self.inherits(class, ancestor));
        self.by_class(&value)
            .into_iter()
            .map(|(class, _)| Type::truth(is_listed(class), !is_listed(class)))
            .collect()
    }

    fn map_attributes(&mut self, instances: &Type, function: &Type) -> Type {
        let instances = self.spelled_out(instances);
        for &instance in instances
            .objects
            .iter()
            .filter(|&&it| !self.class_of(it).is_native())
            .collect::<Vec<_>>()
        {
            for name in self.program.names.keys() {
                let mut old = self.read(Place::Field(instance, name));
                old.bits &= if old.may_be(ESCAPED) { !0 } else { 0 };
                if !old.is_empty() {
                    let new = self.call(function, &Arguments::of([old]), false);
                    self.write(Place::Field(instance, name), &new);
                }
            }
        }
        NONE.into()
    }
}
