//! Finds the values whose death the program may notice. Only they are kept past their last use.

use super::types::*;
use super::{Fact, Place, Solver};
use rustc_hash::FxHashMap;

impl Solver<'_> {
    /// What is watched has escaped, or is a generator. What holds it keeps it alive.
    pub(super) fn find_noticeable(&mut self) {
        let is_watched = |&object: &ObjectId| {
            self.holds(Fact::Escaped(object))
                || matches!(self.objects[object], Object::Generator(_))
        };
        let mut pending: Vec<_> = self.objects.keys().filter(is_watched).collect();
        let mut holders = FxHashMap::<ObjectId, Vec<ObjectId>>::default();
        for (&place, contents) in &self.places {
            let (Place::Element(holder)
            | Place::Key(holder)
            | Place::Item(holder, _)
            | Place::Field(holder, _)) = place
            else {
                continue;
            };
            pending.extend(contents.held.is_vague().then_some(holder));
            contents
                .held
                .objects
                .iter()
                .for_each(|&it| holders.entry(it).or_default().push(holder));
        }
        while let Some(object) = pending.pop() {
            self.noticeable.insert(object);
            pending.extend(holders.remove(&object).unwrap_or_default());
        }
    }

    pub fn is_noticeable(&self, value: &Type) -> bool {
        value.is_vague() || value.objects.iter().any(|it| self.noticeable.contains(it))
    }
}
