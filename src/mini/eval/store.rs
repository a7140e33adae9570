//! Values, and the store that holds variables, strings and lists.

use super::fault::{Fault, Outcome};
use std::mem;

/// The most bytes in strings and lists.
const HEAP_LIMIT: usize = 4 << 30;
const SMALLEST_ALLOWANCE: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Value {
    None,
    Bool(bool),
    Int(i64),
    Str(Address),
    List(Address),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Address(pub usize);

#[derive(Default)]
struct Object {
    text: String,
    characters: usize,
    elements: Vec<Value>,
}

#[derive(Default)]
pub struct Store {
    /// A cell for each variable of each frame. It is empty until the variable is assigned.
    pub cells: Vec<Option<Value>>,
    objects: Vec<Object>,
    free: Vec<Address>,
    bytes: usize,
    next_collection: usize,
}

impl Object {
    fn size(&self) -> usize {
        size_of::<Self>() + self.text.len() + size_of_val(&self.elements[..])
    }
}

impl Store {
    pub fn text(&self, string: Address) -> &str {
        &self.objects[string.0].text
    }

    pub fn characters(&self, string: Address) -> usize {
        self.objects[string.0].characters
    }

    pub fn elements(&self, list: Address) -> &[Value] {
        &self.objects[list.0].elements
    }

    pub fn elements_mut(&mut self, list: Address) -> &mut [Value] {
        &mut self.objects[list.0].elements
    }

    /// Room for a new string's bytes or a new list's elements.
    pub fn room<T>(&self, count: usize) -> Outcome<Vec<T>> {
        if self.bytes + count * size_of::<T>() > HEAP_LIMIT {
            return Err(Fault::OutOfMemory);
        }
        let mut room = Vec::new();
        room.try_reserve_exact(count)?;
        Ok(room)
    }

    pub fn joined_text(&self, parts: &[&str]) -> Outcome<String> {
        let room = self.room(parts.iter().map(|part| part.len()).sum())?;
        let mut text = String::from_utf8(room).unwrap_or_default();
        text.extend(parts.iter().copied());
        Ok(text)
    }

    pub fn new_string(&mut self, text: String) -> Outcome<Value> {
        self.add(Object { characters: text.chars().count(), text, elements: Vec::new() })
            .map(Value::Str)
    }

    pub fn new_list(&mut self, elements: Vec<Value>) -> Outcome<Value> {
        self.add(Object { elements, ..Object::default() }).map(Value::List)
    }

    fn add(&mut self, object: Object) -> Outcome<Address> {
        self.bytes += object.size();
        if let Some(address) = self.free.pop() {
            self.objects[address.0] = object;
            return Ok(address);
        }
        self.objects.try_reserve(1)?;
        self.objects.push(object);
        Ok(Address(self.objects.len() - 1))
    }

    pub fn wants_collection(&self) -> bool {
        self.bytes > self.next_collection + SMALLEST_ALLOWANCE
    }

    /// Frees every object that neither a cell nor `operands` leads to.
    pub fn collect(&mut self, operands: &[Value]) -> Outcome {
        let (mut is_reached, mut pending) = (Vec::new(), Vec::new());
        is_reached.try_reserve_exact(self.objects.len())?;
        is_reached.resize(self.objects.len(), false);
        let mut reach = |value: &Value, pending: &mut Vec<Address>| -> Outcome {
            if let Value::Str(address) | Value::List(address) = *value
                && !mem::replace(&mut is_reached[address.0], true)
            {
                pending.try_reserve(1)?;
                pending.push(address);
            }
            Ok(())
        };
        self.cells
            .iter()
            .flatten()
            .chain(operands)
            .try_for_each(|root| reach(root, &mut pending))?;
        self.bytes = 0;
        while let Some(address) = pending.pop() {
            self.bytes += self.objects[address.0].size();
            self.elements(address).iter().try_for_each(|element| reach(element, &mut pending))?;
        }
        self.free.clear();
        self.free.try_reserve(self.objects.len())?;
        for (index, object) in
            self.objects.iter_mut().enumerate().filter(|&(index, _)| !is_reached[index])
        {
            *object = Object::default();
            self.free.push(Address(index));
        }
        // Waiting in proportion to the work keeps the collector's share of the time bounded.
        let work =
            self.bytes + size_of_val(&self.cells[..]) + size_of_val(operands) + self.objects.len();
        self.next_collection = self.bytes + work.min(HEAP_LIMIT.saturating_sub(self.bytes) / 2);
        Ok(())
    }
}
