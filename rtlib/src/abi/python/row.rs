//! The description of a primitive, and the macro that makes a table of them.
//!
//! Type inference trusts these rows. A primitive may keep an argument, run the program's special
//! methods or return an object only as its roles and its [`Gives`] say.

use super::layout::Shared;
use crate::abi::{Effect, Keeps, Primitive};
use core::mem::offset_of;

#[derive(Debug, PartialEq, Eq)]
pub struct Row {
    /// Its effect is `Writes` if it may change an object or run the program's code.
    pub primitive: Primitive,
    pub roles: &'static [Role],
    pub gives: Gives,
}

impl Row {
    /// The same, with nothing assumed of its effect.
    pub fn writing(&self) -> Self {
        let primitive = usual(self.primitive.symbol, self.primitive.arity, Effect::Writes);
        Self { primitive, roles: self.roles, gives: self.gives }
    }
    pub fn name(&self) -> &'static str {
        self.primitive.name()
    }
}

/// What holds of a primitive unless its row says otherwise.
pub const fn usual(symbol: &'static str, arity: usize, effect: Effect) -> Primitive {
    Primitive {
        can_fail: true,
        keeps: Keeps::Everything,
        keeping_result: Some(offset_of!(Shared, kept) as i32),
        ..Primitive::new(symbol, arity, effect)
    }
}

/// What a primitive does with an argument. "The container" is the first argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Reads it, and runs no special method.
    Read,
    /// May run the one-argument special methods (`__repr__`, `__hash__`...) of anything in it.
    Shown,
    /// May also compare anything in it with anything in the other arguments.
    Compared,
    /// Stores it in the container as an element, or as a dict's value.
    Item,
    /// Compares it, and stores it in the container as a key or as a member of a set.
    Key,
    /// Stores its elements and keys in the container, and compares the keys.
    Merged,
    /// May return it.
    Default,
    /// May do anything with it.
    Escapes,
}

/// What a primitive returns, besides an argument in the role of `Default`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gives {
    Nothing,
    None,
    Bool,
    /// An int from -1 to 2^32.
    Index,
    Int,
    Float,
    /// An int or a float.
    Number,
    Str,
    /// A new list of strings.
    Strs,
    /// The container, or a new one of the same class with some of the same contents.
    Same,
    /// A new container of this class, with the elements or keys of every argument as its contents.
    List,
    Tuple,
    Set,
    FrozenSet,
    Element,
    Key,
    /// What has escaped, or is made of nothing else.
    Any,
}

/// A row reads `NAME: Effect module::function(parameter [Role], ...) -> Gives;`, and the role is
/// `Read` unless one is given. The function takes any types that have `FromValue`, and returns one
/// that has `Into<Value>`. At most five parameters fit in registers with the site. Other
/// fields of its [`Primitive`] may follow, as `, field: value`.
macro_rules! rows {
    ($(
        $(#[$doc:meta])*
        $name:ident: $effect:ident $module:ident::$function:ident
            ($($parameter:ident $([$role:ident])?),*) -> $gives:ident
            $(, $field:ident: $value:expr)*;
    )*) => {
        $(
            $(#[$doc])*
            pub static $name: $crate::abi::python::Row = $crate::abi::python::Row {
                primitive: $crate::abi::Primitive {
                    $($field: $value,)*
                    ..$crate::abi::python::row::usual(
                        concat!("mp_", stringify!($function)),
                        <[&str]>::len(&[$(stringify!($parameter)),*]),
                        $crate::abi::Effect::$effect,
                    )
                },
                roles: &[$($crate::abi::python::row::role!($($role)?)),*],
                gives: $crate::abi::python::Gives::$gives,
            };
        )*

        pub(super) static ALL: &[&$crate::abi::python::Row] = &[$(&$name),*];

        #[cfg(any(python, all(clippy, target_arch = "x86_64", target_os = "linux")))]
        mod exports {
            $(
                #[cfg_attr(python, unsafe(export_name = concat!("mp_", stringify!($function))))]
                #[allow(unreachable_code, clippy::useless_conversion, clippy::unit_arg)]
                #[allow(clippy::diverging_sub_expression)]
                pub extern "C" fn $function(
                    $($parameter: $crate::python::Value,)*
                    site: $crate::abi::Site,
                ) -> $crate::python::Value {
                    #[allow(unused_imports, reason = "a row names a module in one of these")]
                    use $crate::python::{FromValue, algorithms::*, object::*, system::*, types::*, *};
                    if site.action() == $crate::abi::Action::Catch {
                        return exceptions::call_protected($function as *const () as usize, &[$($parameter),*]);
                    }
                    $crate::abi::python::row::result!($gives,
                        $module::$function($(FromValue::from_value($parameter)),*)
                    )
                }
            )*

            /// Each primitive again, for rare calls. It keeps every general register, and leaves its
            /// result in `Shared::kept`.
            #[cfg(python)]
            mod keeping {
                $(
                    #[unsafe(export_name = concat!("mp_", stringify!($function), ".keeping"))]
                    #[unsafe(naked)]
                    extern "C" fn $function() {
                        core::arch::naked_asm!(
                            "push rbp", "mov rbp, rsp",
                            ".irp register, rax, rax, rcx, rdx, rsi, rdi, r8, r9, r10, r11", "push \\register", ".endr",
                            "call {primitive}",
                            "mov [rip + {shared} + {kept}], rax",
                            ".irp register, r11, r10, r9, r8, rdi, rsi, rdx, rcx, rax", "pop \\register", ".endr",
                            "leave", "ret",
                            primitive = sym super::$function,
                            shared = sym $crate::python::system::program::SHARED,
                            kept = const core::mem::offset_of!($crate::abi::python::layout::Shared, kept),
                        )
                    }
                )*
            }
        }
    };
}

macro_rules! role {
    () => {
        $crate::abi::python::Role::Read
    };
    ($role:ident) => {
        $crate::abi::python::Role::$role
    };
}

#[cfg(any(python, all(clippy, target_arch = "x86_64", target_os = "linux")))]
macro_rules! result {
    (Nothing, $call:expr) => {
        $call
    };
    ($gives:ident, $call:expr) => {
        $call.into()
    };
}

#[cfg(any(python, all(clippy, target_arch = "x86_64", target_os = "linux")))]
pub(super) use result;
pub(super) use {role, rows};
