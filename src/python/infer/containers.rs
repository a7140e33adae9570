//! Containers: what they hold, and indexing and running over them.

use super::calls::Arguments;
use super::types::*;
use super::{Action, Direct, Place, Range, Solver};
use crate::python::ops::Pattern;
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::{Builtin, Special};

/// A longer tuple has one type for all its items.
const LONGEST_TYPED_TUPLE: usize = 12;

/// For [`Solver::dispatch`], when any result will do.
pub fn directly(is_direct: bool) -> impl Fn(&Type) -> Option<fn(Direct) -> Action> {
    move |_| is_direct.then_some(Action::WithReceiver)
}

impl Solver<'_> {
    pub(super) fn made_at(
        &mut self,
        origin: At,
        class: Builtin,
        elements: &Type,
        keys: &Type,
    ) -> Type {
        let object =
            self.object(Object::Data { class: class.into(), origin: Some(origin), length: None });
        if !matches!(class.kind(), Kind::Set | Kind::FrozenSet) {
            self.write(Place::Element(object), elements);
        }
        if matches!(class.kind(), Kind::Set | Kind::FrozenSet | Kind::Dict) {
            self.write(Place::Key(object), keys);
        }
        object.into()
    }

    pub(super) fn made(&mut self, class: Builtin, elements: &Type, keys: &Type) -> Type {
        self.made_at(self.at, class, elements, keys)
    }

    pub(super) fn tuple(&mut self, origin: At, items: &[Type]) -> Type {
        if items.len() > LONGEST_TYPED_TUPLE {
            return self.made_at(
                origin,
                Builtin::Tuple,
                &items.iter().cloned().collect(),
                &Type::default(),
            );
        }
        let length = Some(items.len() as u32);
        let tuple = self.object(Object::Data {
            class: Builtin::Tuple.into(),
            origin: Some(origin),
            length,
        });
        (0..).zip(items).for_each(|(place, item)| self.write(Place::Item(tuple, place), item));
        tuple.into()
    }

    fn length_of(&self, object: ObjectId) -> Option<u32> {
        if let Object::Data { length, .. } = self.objects[object] { length } else { None }
    }

    /// If it can only be a tuple of one known length.
    pub fn tuple_length(&self, value: &Type) -> Option<u32> {
        let length = self.length_of(*value.objects.first().filter(|_| value.bits == 0)?);
        length.filter(|_| value.objects.iter().all(|&it| self.length_of(it) == length))
    }

    /// Of a tuple of known length.
    pub(super) fn items(&mut self, tuple: &Type) -> Option<Vec<Type>> {
        let places = 0..self.tuple_length(tuple)?;
        Some(places.map(|place| self.contents(tuple, |it| Place::Item(it, place))).collect())
    }

    /// Its objects of these kinds.
    pub fn of_kinds(&self, value: &Type, kinds: &[Kind]) -> Type {
        let objects = value
            .objects
            .iter()
            .copied()
            .filter(|&it| kinds.contains(&self.kind(self.class_of(it))));
        Type { objects: objects.collect(), ..Type::default() }
    }

    pub(super) fn contents(
        &mut self,
        containers: &Type,
        place: impl Fn(ObjectId) -> Place,
    ) -> Type {
        let mut all = if containers.may_be(ESCAPED) { Type::any() } else { Type::default() };
        for &object in &containers.objects {
            match (place(object), self.length_of(object)) {
                (Place::Element(_), Some(length)) => {
                    (0..length).for_each(|it| _ = all.join(&self.read(Place::Item(object, it))))
                }
                (place, _) => _ = all.join(&self.read(place)),
            }
        }
        all
    }

    /// Gives the type of a statement.
    pub(super) fn store(
        &mut self,
        containers: &Type,
        place: fn(ObjectId) -> Place,
        value: &Type,
    ) -> Type {
        if containers.may_be(ESCAPED) {
            self.escape(value);
        }
        containers.objects.iter().for_each(|&object| self.write(place(object), value));
        NONE.into()
    }

    pub(super) fn slice(&mut self, bounds: &[Type]) -> Type {
        let slice = self.instantiated(Builtin::Slice.into(), false);
        let names = self.program.classes[Builtin::Slice.into()].slots.clone().unwrap_or_default();
        names
            .into_iter()
            .zip(bounds)
            .for_each(|(name, bound)| self.write_field(slice.objects[0], name, bound));
        slice
    }

    /// The runtime may ask an index, or the bounds of a slice, for `__index__`.
    fn use_as_index(&mut self, key: &Type) {
        let names = self.program.classes[Builtin::Slice.into()].slots.clone().unwrap_or_default();
        let mut all = key.clone();
        for &slice in key
            .objects
            .iter()
            .filter(|&&it| self.class_of(it) == Builtin::Slice.into())
            .collect::<Vec<_>>()
        {
            names.iter().for_each(|&name| _ = all.join(&self.read(Place::Field(slice, name))));
        }
        self.convert(&all, &[Special::Index]);
    }

    fn may_be_index(&mut self, key: &Type) -> bool {
        key.may_be(INTEGRAL | ESCAPED)
            || self
                .by_class(key)
                .into_iter()
                .any(|(class, _)| self.has_special(class, Special::Index))
    }

    fn may_be_slice(&mut self, key: &Type) -> bool {
        key.is_vague() || key.objects.iter().any(|&it| self.class_of(it) == Builtin::Slice.into())
    }

    /// The runtime hashes the key, and compares it with those of any dict or set.
    pub(super) fn look_for(&mut self, containers: &Type, key: &Type) {
        let keys = self.contents(containers, Place::Key);
        self.compare_within(&keys.or(key.clone()));
    }

    /// The key may end up in a `KeyError`, which shows it and holds it.
    pub(super) fn may_miss(&mut self, key: &Type) {
        if !key.objects.is_empty() {
            self.show(key);
            if self.knows(super::Fact::ExceptionArguments) {
                self.escape(key);
            }
        }
    }

    pub(super) fn index(&mut self, container: &Type, key: &Type, is_direct: bool) -> Type {
        let arguments = Arguments::of([key.clone()]);
        let (mut result, native) =
            self.dispatch(container, Special::GetItem, &arguments, directly(is_direct));
        if native.may_be(STR) || !self.of_kinds(&native, &[Kind::List, Kind::Tuple]).is_empty() {
            self.use_as_index(key);
        }
        result.bits |= native.bits & STR;
        let dicts = self.of_kinds(&native, &[Kind::Dict]);
        if !dicts.is_empty() {
            self.look_for(&dicts, key);
            self.may_miss(key);
            let or_missing = |_: &Type| is_direct.then_some(Action::OrMissing as fn(_) -> _);
            result.join(&self.dispatch(&dicts, Special::Missing, &arguments, or_missing).0);
            result.join(&self.contents(&dicts, Place::Element));
        }
        for object in self.of_kinds(&native, &[Kind::List, Kind::Tuple]).objects {
            let elements =
                match (self.length_of(object), key.range.constant().filter(|_| key.is_only(INT))) {
                    (Some(length), Some(index)) => {
                        let place = if index < 0 { index + i64::from(length) } else { index };
                        u32::try_from(place)
                            .map(|place| self.read(Place::Item(object, place)))
                            .unwrap_or_default()
                    }
                    _ => self.contents(&object.into(), Place::Element),
                };
            if self.may_be_slice(key) {
                let class = if self.class_of(object) == Builtin::Tuple.into() {
                    Builtin::Tuple
                } else {
                    Builtin::List
                };
                result.join(&self.made(class, &elements, &Type::default()));
            }
            if self.may_be_index(key) {
                result.join(&elements);
            }
        }
        result
    }

    pub(super) fn store_item(
        &mut self,
        container: &Type,
        key: &Type,
        value: &Type,
        is_direct: bool,
    ) -> Type {
        let arguments = Arguments::of([key.clone(), value.clone()]);
        let native = self.dispatch(container, Special::SetItem, &arguments, directly(is_direct)).1;

        let (dicts, lists) =
            (self.of_kinds(&native, &[Kind::Dict]), self.of_kinds(&native, &[Kind::List]));
        if !dicts.is_empty() {
            self.store(&dicts, Place::Key, key);
            self.store(&dicts, Place::Element, value);
            self.look_for(&dicts, key);
        }
        if lists.is_empty() {
            return NONE.into();
        }
        self.use_as_index(key);
        if self.may_be_slice(key) {
            let items = self.iterated(value);
            self.store(&lists, Place::Element, &items);
        }
        if self.may_be_index(key) { self.store(&lists, Place::Element, value) } else { NONE.into() }
    }

    pub(super) fn delete_item(&mut self, container: &Type, key: &Type) -> Type {
        self.call_special(container, Special::DelItem, &Arguments::of([key.clone()]));
        self.use_as_index(key);
        self.look_for(&self.of_kinds(container, &[Kind::Dict]), key);
        self.may_miss(key);
        NONE.into()
    }

    pub(super) fn contains(&mut self, container: &Type, item: &Type) -> Type {
        let for_bool =
            |answer: &Type| answer.is_only(BOOL).then_some(Action::WithReceiver as fn(_) -> _);
        let (answer, others) =
            self.dispatch(container, Special::Contains, &Arguments::of([item.clone()]), for_bool);
        self.truth(&answer, false);

        let held = self.contents(&others, Place::Key).or(self.iterated(&others));
        if !others.is_only(STR) {
            self.compare_within(&held.or(item.clone()));
        }
        BOOL.into()
    }

    /// `iter(iterable)`. With `keeps_sequences`, what `Open` gives.
    pub(super) fn iterate(
        &mut self,
        iterable: &Type,
        keeps_sequences: bool,
        is_direct: bool,
    ) -> Type {
        let (mut result, rest) =
            self.dispatch(iterable, Special::Iter, &Arguments::default(), directly(is_direct));
        let mut classes = self.by_class(&result).into_iter().map(|(class, _)| class);
        if is_direct
            && (result.is_vague()
                || !classes.all(|class| {
                    self.is_own_iterator(class) || self.has_special(class, Special::Next)
                }))
        {
            // The runtime checks that the result is an iterator.
            self.plans.remove(&self.at);
            result.join(&self.call_special(iterable, Special::Iter, &Arguments::default()));
        }
        let mut items = Type::default();
        let mut is_wrapped = false;
        for (class, part) in self.by_class(&rest) {
            let kind = self.kind(class);
            let is_sequence = matches!(kind, Kind::List | Kind::Tuple | Kind::Str);
            if self.is_own_iterator(class) || keeps_sequences && is_sequence && class.is_native() {
                result.join(&part);
                continue;
            }
            items.join(&match kind {
                Kind::Str => part,
                Kind::List | Kind::Tuple => self.contents(&part, Place::Element),
                Kind::Dict | Kind::Set | Kind::FrozenSet => self.contents(&part, Place::Key),
                _ if self.has_special(class, Special::GetItem) => self.call_special(
                    &part,
                    Special::GetItem,
                    &Arguments::of([Range::LENGTH.into()]),
                ),
                _ => continue,
            });
            is_wrapped = true;
        }
        if is_wrapped {
            result.join(&self.made(Builtin::Iterator, &items, &Type::default()));
        }
        if iterable.may_be(ESCAPED) { result.or(Type::any()) } else { result }
    }

    /// The items of an iterator, or of what `Open` gave.
    pub(super) fn next_item(&mut self, source: &Type, is_direct: bool) -> Type {
        let mut native = source.clone();
        native.objects.retain(|&mut it| {
            self.class_of(it).is_native() || self.is_own_iterator(self.class_of(it))
        });
        let by_method =
            self.dispatch(source, Special::Next, &Arguments::default(), directly(is_direct)).0;
        self.contents(&native, Place::Element).or(by_method).or(source.bits & STR)
    }

    /// The items that the runtime gets by running over it.
    pub(super) fn iterated(&mut self, iterable: &Type) -> Type {
        let source = self.iterate(iterable, true, false);
        self.next_item(&source, false)
    }

    pub(super) fn unpacked(
        &mut self,
        iterable: &Type,
        Pattern { count, star }: Pattern,
        place: u32,
    ) -> Type {
        if star == Some(place) {
            let items = self.iterated(iterable);
            return self.made(Builtin::List, &items, &Type::default());
        }
        let mut others = iterable.clone();
        others.objects.retain(|&mut it| self.length_of(it).is_none());
        let mut item = self.iterated(&others);
        for &tuple in &iterable.objects {
            let from = match (self.length_of(tuple), star) {
                (Some(length), None) if length == count => place,
                (Some(length), Some(star)) if length + 1 >= count => {
                    if place < star {
                        place
                    } else {
                        place + length - count
                    }
                }
                _ => continue,
            };
            item.join(&self.read(Place::Item(tuple, from)));
        }
        item
    }

    /// Whether a container of this kind may have anything in it, and whether it may be empty.
    pub(super) fn fullness(&mut self, object: ObjectId) -> (bool, bool) {
        match self.length_of(object) {
            Some(length) => (length > 0, length == 0),
            None => (
                !self.read(Place::Element(object)).or(self.read(Place::Key(object))).is_empty(),
                true,
            ),
        }
    }
}
