//! The members of classes, and a cache of what a name means for the instances of each.

use super::classes::class_of;
use super::memory::{self, ROOTS};
use crate::abi::python::layout::{
    ClassObject, DictObject, HAS_FINALISER, IS_ABSTRACT, IS_CACHED, ListObject, Member,
};
use crate::core::Global;
use crate::python::system::program;
use crate::python::{Builtin, Class, Dict, FromValue, Kind, Special, Str, Value};
use core::cell::Cell;

const CACHE_SIZE: usize = 2048;

const HOOKS: [Special; 4] =
    [Special::GetAttribute, Special::GetAttr, Special::SetAttr, Special::DelAttr];

/// What one name means for the instances of one class.
#[derive(Clone, Copy)]
pub struct Lookup {
    name: Value,
    class: u32,
    /// Where an instance keeps the attribute, in words, or 0.
    pub place: u32,
    member: Option<&'static Member>,
    /// The index of the class that has the member.
    owner: u32,
    pub is_raw: bool,
    /// The class has `__getattr__` or one of its kin.
    pub has_hooks: bool,
    /// Nothing but the word at `place` matters, as long as that is set.
    pub is_plain: bool,
}

const NOTHING: Lookup = Lookup {
    name: Value(0),
    class: 0,
    place: 0,
    member: None,
    owner: 0,
    is_raw: false,
    has_hooks: false,
    is_plain: false,
};

/// Classes and names are never collected, so it need not be a root.
static CACHE: Global<[Lookup; CACHE_SIZE]> = Global::new([NOTHING; CACHE_SIZE]);

impl Lookup {
    #[inline(always)]
    pub fn value(&self) -> Option<Value> {
        self.member?.value.get().present()
    }

    #[inline(always)]
    pub fn is_native(&self) -> bool {
        self.owner < Builtin::NATIVE_COUNT
    }

    pub fn owner(&self) -> Option<Builtin> {
        Builtin::ALL.get(self.owner as usize).copied()
    }
}

#[inline(always)]
fn slot_for(word: u32, name: Value) -> usize {
    ((name.0 as usize >> 3) ^ (word as usize >> 8).wrapping_mul(0x9e5)) % CACHE_SIZE
}

#[inline(always)]
pub fn look_up(object: Value, name: Value) -> Lookup {
    let word = object.header().map_or_else(|| class_of(object).word as u32, |header| header.class);
    cached(word, name).unwrap_or_else(|| fill(class_of(object), word, name))
}

#[inline(always)]
pub fn look_up_in(class: Class, name: Value) -> Lookup {
    cached(class.word as u32, name).unwrap_or_else(|| fill(class, class.word as u32, name))
}

#[inline(always)]
pub fn cached(word: u32, name: Value) -> Option<Lookup> {
    let known = CACHE.with(|cache| cache[slot_for(word, name)]);
    (known.name == name && known.class == word).then_some(known)
}

/// For when the place of this name in the class's instances has changed.
pub fn forget(class: Class, name: Value) {
    CACHE.with(|cache| cache[slot_for(class.word as u32, name)] = NOTHING);
}

pub fn forget_all() {
    CACHE.with(|cache| cache.fill(NOTHING));
}

#[inline(never)]
fn fill(class: Class, word: u32, name: Value) -> Lookup {
    class.lineage().for_each(|class| class.set(IS_CACHED, true));
    let find = |name| class.lineage().find_map(|owner| Some((owner, owner.own_member(name)?)));
    let is_hook =
        |hook: &Special| find(hook.interned()).is_some_and(|(owner, _)| !owner.is_native());
    let (found, has_hooks) = (find(name), !class.is_native() && HOOKS.iter().any(is_hook));
    let (place, is_raw) = class.place_of(name, word as usize == class.word).unwrap_or_default();
    let is_slot = |(_, member): (Class, &Member)| {
        member.value.get().header().is_some_and(|it| it.class == Builtin::MemberDescriptor.word())
    };
    let lookup = Lookup {
        name,
        class: word,
        place: place as u32,
        member: found.map(|(_, member)| member),
        owner: found.map_or(0, |(owner, _)| (owner.word >> 8) as u32),
        is_raw,
        has_hooks,
        is_plain: place != 0 && !is_raw && !has_hooks && found.is_none_or(is_slot),
    };
    CACHE.with(|cache| cache[slot_for(word, name)] = lookup);
    lookup
}

impl Special {
    #[inline(always)]
    pub fn interned(self) -> Value {
        program::image().names.get()[self as usize]
    }
}

pub fn intern(text: Str) -> Value {
    let known = ROOTS.with(|roots| roots.interned).as_dict().unwrap_or_else(|| {
        let all = DictObject::empty();
        program::image().names.get().iter().for_each(|&name| all.set(name, name));
        ROOTS.with(|roots| roots.interned = all.into());
        all
    });
    known.get(text.into()).unwrap_or_else(|| {
        known.set(text.into(), text.into());
        text.into()
    })
}

impl ClassObject {
    /// Its own, whether set or not.
    fn all_members(&self) -> impl Iterator<Item = &'static Member> {
        let added = self.added.get().as_list().map_or(&[][..], ListObject::items);
        // SAFETY: that list holds the addresses of members, which keep them alive.
        let added = added.iter().map(|address| unsafe { &*(address.get().0 as *const Member) });
        self.members.get().iter().chain(added)
    }

    pub fn own_member(&self, name: Value) -> Option<&'static Member> {
        self.all_members().find(|it| it.name == name && it.value.get() != Value::ABSENT)
    }

    /// Assigning `ABSENT` deletes the member.
    pub fn assign(&self, name: Value, value: Value) {
        let member =
            self.all_members().find(|it| it.name == name).unwrap_or_else(|| self.add(name));
        let old = member.value.replace(value);
        let is_slot =
            |it: Value| it.header().is_some_and(|it| it.class == Builtin::MemberDescriptor.word());
        if self.has(IS_CACHED) && (old == Value::ABSENT || value == Value::ABSENT || is_slot(old)) {
            forget_all();
        }
        if name == Special::Del.interned() {
            self.set(HAS_FINALISER, true);
        } else if Str::from_value(name).text() == "__abstractmethods__" {
            self.set(IS_ABSTRACT, value != Value::ABSENT && super::operators::truth(value));
        }
    }

    fn add(&self, name: Value) -> &'static Member {
        let member = memory::new_array::<Member>(1, true);
        // SAFETY: the memory is new, and has room for one.
        let member = unsafe {
            member.write(Member { name, value: Cell::new(Value::ABSENT) });
            &*member
        };
        let added = self.added.get().as_list().unwrap_or_else(ListObject::empty);
        self.added.set(added.into());
        added.push(Value(core::ptr::from_ref(member) as i64));
        member
    }
}

pub fn overrides(class: Class, name: Value) -> bool {
    let lookup = look_up_in(class, name);
    lookup.value().is_some() && lookup.owner() != Some(Builtin::Object)
}

pub fn class_members(class: Class) -> Dict {
    let dict = DictObject::empty();
    for member in class.all_members().filter(|it| it.value.get() != Value::ABSENT) {
        // The library's private names are in angle brackets.
        let is_private = member.name.kind() == Some(Kind::Str)
            && Str::from_value(member.name).text().starts_with("<_");
        if !is_private {
            dict.set(member.name, member.value.get());
        }
    }
    dict
}

pub fn class_member(class: Class, name: Str, default: Value) -> Value {
    class.own_member(intern(name)).map_or(default, |member| member.value.get())
}

pub fn class_define(class: Class, name: Str, value: Value) {
    class.assign(intern(name), value);
}
