//! The tables of primitives, one for each type or subject.

mod algorithms;
mod buffer;
mod class;
mod dict;
mod float;
mod function;
mod int;
mod json;
mod kernel;
mod list;
mod math;
mod object;
mod regex;
mod set;
mod str;
mod system;
mod tuple;

pub use self::{
    algorithms::*, buffer::*, class::*, dict::*, float::*, function::*, int::*, json::*, kernel::*,
    list::*, math::*, object::*, regex::*, set::*, str::*, system::*, tuple::*,
};

use super::row::{Row, rows};

/// The primitive that the library calls by this name.
pub fn row_named(name: &str) -> Option<&'static Row> {
    let tables = [
        algorithms::ALL,
        buffer::ALL,
        class::ALL,
        dict::ALL,
        function::ALL,
        float::ALL,
        int::ALL,
        json::ALL,
        kernel::ALL,
        list::ALL,
        math::ALL,
        object::ALL,
        regex::ALL,
        set::ALL,
        str::ALL,
        system::ALL,
        tuple::ALL,
    ];
    tables.into_iter().flatten().copied().find(|row| row.name() == name)
}
