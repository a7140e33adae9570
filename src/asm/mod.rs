//! The default back end: one AT&T assembly file that gcc links alone.

mod floats;
mod frame;
mod lifetimes;
mod listing;
mod moves;
mod operations;
mod registers;
mod routine;
mod runtime;
mod x86;

use crate::frontend::{Dialect, Source};
use crate::ir::machine::Module;
use listing::Listing;

/// With a `debug_path`, the file also tells a debugger about lines and frames.
pub fn compile(module: &Module, source: &Source, debug_path: Option<&str>) -> String {
    let mut listing = Listing::new(source, debug_path);
    for function in module.routines.values() {
        listing.routine(function, &routine::select(module, function));
    }
    if module.dialect == Dialect::Python {
        module.routines.iter().for_each(|(routine, function)| listing.alias(routine, function));
        listing.image(&module.image);
    }
    listing.strings(module);
    listing.tables(module);
    let primitives = module
        .routines
        .values()
        .flat_map(|function| function.insts())
        .filter_map(|inst| inst.op.primitive());
    let symbols = [minipython_rt::runs_symbol!(), minipython_rt::empty_list_symbol!(), "main"];
    listing.finish(&runtime::reached_from(
        module.dialect.runtime().assembly,
        primitives.map(|primitive| primitive.symbol()).chain(symbols),
    ))
}
