//! Lays out the attributes of each class's instances.

use super::initialisers;
use crate::python::definitions::{ClassId, NameId};
use crate::python::infer::{Place, Solver, Type};
use cranelift_entity::{EntityRef, SecondaryMap};
use minipython_rt::abi::python::Builtin;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq)]
pub struct Field {
    pub name: NameId,
    /// In words from the start of an instance.
    pub place: usize,
    /// Nothing can find it unset.
    pub is_certain: bool,
    /// It is always a float, and holds just the bits.
    pub is_raw: bool,
    pub may_be_object: bool,
}

/// Related classes put what they share first, so that it tends to lie at one place in all of them.
pub fn lay_out(solver: &Solver) -> SecondaryMap<ClassId, Vec<Field>> {
    let mut assigned = BTreeMap::<_, Type>::new();
    for place in solver.written_places() {
        if let Place::Field(object, name) = place
            && !solver.class_of(object).is_native()
        {
            assigned.entry((solver.class_of(object), name)).or_default().join(&solver.held(place));
        }
    }
    let root = |class| solver.lineage(class).take_while(|it| !it.is_native()).last();
    let mut users = FxHashMap::<_, isize>::default();
    let mut names = SecondaryMap::<ClassId, Vec<NameId>>::new();
    for &(class, name) in assigned.keys() {
        *users.entry((root(class), name)).or_default() += 1;
        names[class].push(name);
    }
    let certain = initialisers::certain_fields(solver);
    let mut fields = SecondaryMap::<ClassId, Vec<Field>>::new();
    for class in solver.program.classes.keys() {
        // The runtime knows the places of its own classes' slots.
        let own = solver.lineage(class).filter(|it| it.index() < Builtin::ALL.len());
        let fixed: Vec<_> =
            own.flat_map(|it| solver.program.classes[it].slots.iter().flatten().copied()).collect();
        names[class].retain(|name| !fixed.contains(name));
        names[class].sort_by_key(|&name| -users[&(root(class), name)]);
        for (place, &name) in
            (solver.kind(class).base_words()..).zip(fixed.iter().chain(&names[class]))
        {
            let held = assigned.get(&(class, name)).filter(|_| !fixed.contains(&name));
            let is_certain = certain.get(&class).is_some_and(|all| all.contains(&name));
            let is_raw = is_certain && held.is_some_and(Type::is_float);
            let may_be_object = !is_raw && held.is_none_or(Type::may_be_object);
            fields[class].push(Field { name, place, is_certain, is_raw, may_be_object });
        }
    }
    fields
}
