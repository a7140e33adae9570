//! The element type of each class of lists.

use super::types::{Class, Type};
use crate::partition::Partition;
use cranelift_entity::{PrimaryMap, SecondaryMap};

/// `R` names an operation that reads elements, and must be looked at again when their type grows.
pub struct Classes<R: Clone> {
    partition: Partition<Class>,
    elements: PrimaryMap<Class, Type>,
    readers: SecondaryMap<Class, Vec<R>>,
    /// Readers whose elements have grown. The solver empties it.
    pub woken: Vec<R>,
}

impl<R: Clone> Classes<R> {
    pub fn new() -> Self {
        Self {
            partition: Partition::default(),
            elements: PrimaryMap::new(),
            readers: SecondaryMap::new(),
            woken: Vec::new(),
        }
    }

    pub fn add(&mut self) -> Class {
        self.elements.push(Type::default())
    }

    pub fn leader(&self, class: Class) -> Class {
        self.partition.leader(class)
    }

    pub fn element(&self, class: Class) -> Type {
        self.elements[self.leader(class)]
    }

    /// Like [`Self::element`], and wakes `reader` once when the answer changes.
    pub fn read(&mut self, class: Class, reader: R) -> Type {
        let class = self.leader(class);
        self.readers[class].push(reader);
        self.elements[class]
    }

    pub fn store(&mut self, class: Class, stored: Type) {
        let class = self.leader(class);
        let previous = self.elements[class].class;
        self.widen(class, stored);
        self.unify(previous, stored.class);
    }

    /// Makes one class of the two, and so too of the lists inside them.
    pub fn unify(&mut self, mut a: Option<Class>, mut b: Option<Class>) {
        while let Some((kept, absorbed)) = a.zip(b).and_then(|(a, b)| self.partition.join(a, b)) {
            let (kept_element, absorbed_element) = (self.elements[kept], self.elements[absorbed]);
            self.widen(kept, absorbed_element);
            self.widen(absorbed, kept_element);
            let readers = std::mem::take(&mut self.readers[absorbed]);
            self.readers[kept].extend(readers);
            (a, b) = (kept_element.class, absorbed_element.class);
        }
    }

    fn widen(&mut self, leader: Class, stored: Type) {
        if self.elements[leader].widen(stored) {
            self.woken.append(&mut self.readers[leader]);
        }
    }
}
