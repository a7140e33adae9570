//! A map that follows a walk over the dominator tree.

use rustc_hash::FxHashMap;
use std::hash::Hash;

/// What is inserted after `enter` is forgotten by the matching `leave`.
pub struct Scoped<K, V> {
    map: FxHashMap<K, V>,
    shadowed: Vec<(K, Option<V>)>,
    starts: Vec<usize>,
}

impl<K, V> Default for Scoped<K, V> {
    fn default() -> Self {
        Self { map: FxHashMap::default(), shadowed: Vec::new(), starts: Vec::new() }
    }
}

impl<K: Clone + Eq + Hash, V> Scoped<K, V> {
    pub fn enter(&mut self) {
        self.starts.push(self.shadowed.len());
    }

    pub fn leave(&mut self) {
        let start = self.starts.pop().unwrap_or_default();
        for (key, previous) in self.shadowed.drain(start..).rev() {
            match previous {
                Some(value) => self.map.insert(key, value),
                None => self.map.remove(&key),
            };
        }
    }

    pub fn get(&self, key: &K) -> Option<&V> {
        self.map.get(key)
    }

    pub fn insert(&mut self, key: K, value: V) {
        self.shadowed.push((key.clone(), self.map.insert(key, value)));
    }
}
