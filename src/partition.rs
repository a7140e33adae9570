//! Union-find.

use cranelift_entity::{EntityRef, SecondaryMap};

pub struct Partition<K: EntityRef> {
    parent: SecondaryMap<K, Option<K>>,
    /// How many others are in the set of each leader.
    followers: SecondaryMap<K, u32>,
}

impl<K: EntityRef> Default for Partition<K> {
    fn default() -> Self {
        Self { parent: SecondaryMap::new(), followers: SecondaryMap::new() }
    }
}

impl<K: EntityRef> Partition<K> {
    /// Joining by size keeps this logarithmic.
    pub fn leader(&self, mut member: K) -> K {
        while let Some(parent) = self.parent[member] {
            member = parent;
        }
        member
    }

    /// Returns the leader that stays and the one that goes, unless the sets were already one.
    pub fn join(&mut self, a: K, b: K) -> Option<(K, K)> {
        let (a, b) = (self.leader(a), self.leader(b));
        let (kept, absorbed) = if self.followers[a] < self.followers[b] { (b, a) } else { (a, b) };
        (a != b).then(|| {
            self.parent[absorbed] = Some(kept);
            self.followers[kept] += self.followers[absorbed] + 1;
            (kept, absorbed)
        })
    }
}
