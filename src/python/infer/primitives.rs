//! Calls of the runtime's primitives, as their rows describe them.

use super::calls::Arguments;
use super::operators::is_length;
use super::types::*;
use super::{Action, Fact, Place, Range, Solver};
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::rows::{INT_OF, ORD, STR_FORMAT, *};
use minipython_rt::abi::python::{Builtin, Gives, Role, Row, Special};

const LAST_CHARACTER: i128 = char::MAX as i128;

impl Solver<'_> {
    pub(super) fn primitive(&mut self, row: &'static Row, args: &[Type]) -> Type {
        match args {
            [value] if row == &LENGTH => self.length(value),
            _ if let Some(result) = self.on_classes(row, args) => result,
            [start, stop] if row == &LIST_OF_RANGE => {
                let items = Range::new(start.range.min, start.range.min.max(stop.range.max - 1));
                self.made(Builtin::List, &items.into(), &Type::default())
            }
            [_] if row == &ORD => Range::new(0, LAST_CHARACTER).into(),
            [value]
                if (row == &INDEX || row == &INT_OF && !value.may_be(FLOAT))
                    && value.is_only(!ESCAPED) =>
            {
                value.integral_range().map(Type::from).unwrap_or_default()
            }
            [value] if row == &HASH => {
                self.compare_within(value);
                INT.into()
            }
            [value]
                if row == &SQRT
                    || row == &FLOAT_OF && value.is_only(NUMBER) && !value.may_be_negative() =>
            {
                Type { has_negative: false, ..self.by_row(row, args) }
            }
            [_, positional, named] if row == &STR_FORMAT => {
                self.format(positional, named);
                STR.into()
            }
            [_, key] if row == &DICT_ITEM => {
                self.may_miss(key);
                self.by_row(row, args)
            }
            _ => {
                self.note_reach(row);
                self.by_row(row, args)
            }
        }
    }

    /// What a primitive may do with any escaped object, beyond its roles.
    fn note_reach(&mut self, row: &'static Row) {
        let facts: [(&Row, &[Fact]); 8] = [
            (&REFLECT, &[Fact::Reflection, Fact::ExceptionArguments]),
            (&CLASS_NEW, &[Fact::OpenClasses, Fact::UnknownInstances]),
            (&SET_CLASS, &[Fact::Reflection]),
            (&FUNCTION_CELL, &[Fact::Cells]),
            (&FUNCTION_COPY, &[Fact::Cells]),
            (&FUNCTION_SET_DEFAULTS, &[Fact::Defaults]),
            (&MAP_ATTRIBUTES, &[Fact::EveryField, Fact::ExceptionArguments]),
            (&ALL_CLASSES, &[Fact::OpenClasses]),
        ];
        facts
            .iter()
            .filter(|it| it.0 == row)
            .flat_map(|it| it.1)
            .for_each(|&it| _ = self.establish(it));
        if row == &ITERATOR_SEND || row == &ITERATOR_THROW {
            for name in ["send", "throw", "close"].map(|name| self.program.name(name)) {
                self.establish(Fact::Read(name));
            }
        } else if row == &CELL_OBJECT || row == &FUNCTION_CELL {
            self.escape_instance_of(Builtin::Cell.into());
        } else if row == &WEAK_LINK {
            self.program.wanted.lifetimes = true;
        }
    }

    pub(super) fn by_row(&mut self, row: &Row, args: &[Type]) -> Type {
        let container = args.first().map(|first| {
            let kinds = [Kind::List, Kind::Tuple, Kind::Dict, Kind::Set, Kind::FrozenSet];
            self.of_kinds(first, &kinds).or(first.bits & ESCAPED)
        });
        let container = container.unwrap_or_default();
        let (mut result, mut compared) = (Type::default(), None::<Type>);
        for (&role, argument) in row.roles.iter().zip(args) {
            match role {
                Role::Read if argument.objects.is_empty() => {}
                Role::Read => self.convert(argument, &[Special::Index, Special::Float]),
                Role::Shown => _ = self.show(argument),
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
        self.escape(&answer);
        let as_int =
            if answer.is_only(INTEGRAL) { answer.integral_range() } else { Some(Range::ALL) };
        let by_method = as_int.map(|range| Range::new(range.min.max(0), range.max.max(0)));
        let stored = match self.tuple_length(&rest) {
            Some(length) => Some(Range::new(length.into(), length.into())),
            None if rest.may_be(ESCAPED) => Some(Range::new(0, i128::MAX)),
            None => (!rest.is_empty()).then_some(Range::LENGTH),
        };
        by_method.into_iter().chain(stored).map(Type::from).collect()
    }
}
