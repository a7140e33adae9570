//! The default back end: one AT&T assembly file that gcc links alone.

mod floats;
mod frame;
mod lifetimes;
mod listing;
mod moves;
mod operations;
mod registers;
mod routine;
mod x86;

use crate::frontend::Source;
use crate::ir::machine::Module;
use listing::Listing;

/// With a `debug_path`, the file also tells a debugger about lines and frames.
pub fn compile(module: &Module, source: &Source, debug_path: Option<&str>) -> String {
    let mut listing = Listing::new(module, source, debug_path);
    for function in module.routines.values() {
        listing.routine(function, &routine::select(module, function));
    }
    listing.places();
    module.blobs.iter().for_each(|(symbol, bytes)| listing.blob(symbol, bytes));
    listing.aliases();
    listing.image();
    listing.strings();
    listing.tables();
    let primitives = module
        .routines
        .values()
        .flat_map(|function| function.insts())
        .filter_map(|inst| inst.op.primitive());
    let symbols = module.runtime.data.iter().copied().chain(["main"]);
    let roots = primitives.map(|primitive| primitive.symbol).chain(symbols);
    listing.finish(&module.runtime.assembly.reached_from(roots))
}
