//! The Cranelift back end: an object file, to be linked with the runtime's static library.

mod calls;
mod lines;
mod symbols;
mod translate;

use crate::ir::machine;
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{Context, isa};
use cranelift_frontend::FunctionBuilderContext;
use cranelift_module::{Module, default_libcall_names};
use cranelift_object::{ObjectBuilder, ObjectModule};
use lines::LineTable;
use symbols::Symbols;
use target_lexicon::Triple;

/// Cranelift's reason for refusing a program, which is always a limit of its own.
pub type Error = Box<dyn std::error::Error + Send + Sync>;

/// With a `debug_path`, the object also has a line table.
pub fn object(module: &machine::Module, debug_path: Option<&str>) -> Result<Vec<u8>, Error> {
    let mut symbols = Symbols::declare(new_object()?, module)?;
    let (mut context, mut scratch) = (Context::new(), FunctionBuilderContext::new());
    let mut lines = debug_path.map(|path| LineTable::new(module, path));
    let mut calls = module.places.as_ref().map(calls::CallTable::new);
    for (routine, function) in &module.routines {
        context.clear();
        context.func = translate::routine(function, &mut symbols, &mut scratch)?;
        let id = symbols.routine(routine);
        symbols.object.define_function(id, &mut context)?;
        if let Some((lines, code)) = lines.as_mut().zip(context.compiled_code()) {
            lines.add(id, function, code);
        }
        if let Some((table, code)) = calls.as_mut().zip(context.compiled_code()) {
            calls::add(table, id, code);
        }
    }
    let entry = symbols.routine(module.top_level());
    let mut product = symbols.object.finish();
    calls.into_iter().for_each(|table| calls::write(table, entry, &mut product));
    lines.map(|lines| lines.write(&mut product)).transpose()?;
    Ok(product.emit()?)
}

/// What Cranelift is given, in its text form.
pub fn text(module: &machine::Module) -> Result<String, Error> {
    let mut symbols = Symbols::declare(new_object()?, module)?;
    let mut scratch = FunctionBuilderContext::new();
    let show = |function: &machine::Function| {
        Ok(format!(
            "; {}\n{}\n",
            function.name,
            translate::routine(function, &mut symbols, &mut scratch)?
        ))
    };
    module.routines.values().map(show).collect()
}

fn new_object() -> Result<ObjectModule, Error> {
    let mut flags = settings::builder();
    // Our own passes have placed every instruction. Cranelift's would sink some back into loops.
    flags.set("opt_level", "none")?;
    flags.set("log2_min_function_alignment", "6")?;
    flags.set("enable_verifier", &cfg!(debug_assertions).to_string())?;
    flags.enable("is_pic")?;
    let triple: Triple = "x86_64-unknown-linux-gnu".parse().map_err(|error| format!("{error}"))?;
    let isa = isa::lookup(triple)?.finish(settings::Flags::new(flags))?;
    // Debuggers follow frame pointers. Cranelift's unwind tables would need text relocations.
    Ok(ObjectModule::new(ObjectBuilder::new(isa, "minipython", default_libcall_names())?))
}
