//! The tables from which the runtime makes tracebacks.

use cranelift_codegen::CompiledCode;
use cranelift_module::FuncId;
use cranelift_object::ObjectProduct;
use cranelift_object::object::write::{StandardSection, Symbol, SymbolSection};
use cranelift_object::object::{SymbolFlags, SymbolKind, SymbolScope};
use minipython_rt::abi::places::FrameShape;
use minipython_rt::{calls_symbol, places_symbol};

/// A row starts at an offset in a function.
pub type CallTable<'p> = crate::ir::places::CallTable<'p, (FuncId, u32)>;

pub fn add(table: &mut CallTable, id: FuncId, code: &CompiledCode) {
    let spans = code.buffer.get_srclocs_sorted();
    for last_byte in code.buffer.call_sites().map(|call| call.ret_addr - 1) {
        let span = spans.get(spans.partition_point(|span| span.end <= last_byte));
        let span = span.filter(|span| span.start <= last_byte && !span.loc.is_default());
        table.add(span.map_or(0, |span| span.loc.bits()), FrameShape::LINKED, || (id, last_byte));
    }
    table.end_routine((id, code.code_buffer().len() as u32));
}

pub fn write(table: CallTable, entry: FuncId, product: &mut ObjectProduct) {
    let start = |id| product.object.symbol(product.function_symbol(id)).value as u32;
    let (rows, places) = table.finish();
    let words = rows.iter().flat_map(|&((id, offset), [place, frame])| {
        [(start(id) + offset).wrapping_sub(start(entry)), place, frame]
    });
    let calls = [rows.len() as u32].into_iter().chain(words).flat_map(u32::to_le_bytes).collect();
    let section = product.object.section_id(StandardSection::ReadOnlyData);
    for (name, bytes) in [(calls_symbol!(), calls), (places_symbol!(), places)] {
        let symbol = product.object.add_symbol(Symbol {
            name: name.into(),
            value: 0,
            size: 0,
            kind: SymbolKind::Data,
            scope: SymbolScope::Linkage,
            weak: false,
            section: SymbolSection::Undefined,
            flags: SymbolFlags::None,
        });
        product.object.add_symbol_data(symbol, section, &bytes, align_of::<u32>() as u64);
    }
}
