//! Lays out the instances of each class.

use super::initialisers;
use crate::python::definitions::{ClassId, NameId};
use crate::python::infer::{Fact, Object, Place, Solver, Type};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::python::layout::Kind;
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
}

#[derive(Clone, Default)]
pub struct Layout {
    pub fields: Vec<Field>,
    /// Whether a word for a `__dict__` follows them, and then for how many attributes there is room.
    pub has_dict: bool,
    pub room: usize,
    pub holds_pointers: bool,
}

impl Layout {
    /// The words after the base structure.
    pub fn word_count(&self) -> usize {
        self.fields.len() + usize::from(self.has_dict) + self.room
    }
}

/// The slots come first, base by base. Then related classes put what they share first, so that it
/// tends to lie at one place in all of them.
pub fn lay_out(solver: &Solver) -> SecondaryMap<ClassId, Layout> {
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
    let mut layouts = SecondaryMap::<ClassId, Layout>::new();
    for class in solver.program.classes.keys().filter(|class| !class.is_native()) {
        let (mut all, kind) = (Vec::new(), solver.kind(class));
        names[class].sort_by_key(|&name| -users[&(root(class), name)]);
        let lineage: Vec<_> = solver.lineage(class).map(|it| &solver.program.classes[it]).collect();
        for &name in
            lineage.iter().rev().flat_map(|it| it.slots.iter().flatten()).chain(&names[class])
        {
            all.extend((!all.contains(&name) && kind != Kind::Generator).then_some(name));
        }
        // The runtime makes and fills the instances of its own classes.
        let is_exposed = solver.holds(Fact::Exposed(class)) || solver.builtin(class).is_some();
        let is_made_blindly =
            solver.existing(Object::Class(class)).is_some_and(|it| solver.holds(Fact::Escaped(it)));
        let may_lose_any = is_made_blindly
            || solver.builtin(class).is_some()
            || solver.holds(Fact::Bare(class))
            || is_exposed && solver.holds(Fact::Reflection);
        let layout = &mut layouts[class];
        layout.holds_pointers = is_exposed || kind != Kind::Instance;
        for (place, &name) in (kind.base_words()..).zip(&all) {
            let held = assigned.get(&(class, name));
            let is_certain =
                !may_lose_any && certain.get(&class).is_some_and(|all| all.contains(&name));
            let is_raw = is_certain && !is_exposed && held.is_some_and(Type::is_float);
            layout.holds_pointers |= !is_raw && held.is_some_and(Type::may_be_object);
            layout.fields.push(Field { name, place, is_certain, is_raw });
        }
        layout.has_dict = is_exposed && solver.has_dict(class);
        if layout.has_dict && is_made_blindly {
            layout.room =
                lineage.iter().map(|it| it.assigned_count).sum::<usize>().saturating_sub(all.len());
        }
    }
    layouts
}
