//! The DWARF line table for `-g`, with just enough of a compilation unit for a debugger to find it.

use super::Error;
use crate::ir::machine::{Function, Module};
use cranelift_codegen::CompiledCode;
use cranelift_entity::EntityRef;
use cranelift_module::FuncId;
use cranelift_object::ObjectProduct;
use cranelift_object::object::write::{Relocation, StandardSegment};
use cranelift_object::object::{RelocationEncoding, RelocationFlags, RelocationKind, SectionKind};
use gimli::write::{
    self as dwarf, Address, AttributeValue, DwarfUnit, EndianVec, FileId, LineProgram, LineString,
    RelocationTarget, Sections,
};
use gimli::{Encoding, Format, LittleEndian};
use rustc_hash::FxHashMap;

const ENCODING: Encoding = Encoding { format: Format::Dwarf32, version: 4, address_size: 8 };

pub struct LineTable<'m> {
    module: &'m Module,
    dwarf: DwarfUnit,
    files: Vec<FileId>,
    ranges: Vec<dwarf::Range>,
}

#[derive(Clone)]
struct Section {
    bytes: EndianVec<LittleEndian>,
    relocations: Vec<dwarf::Relocation>,
}

impl dwarf::RelocateWriter for Section {
    type Writer = EndianVec<LittleEndian>;

    fn writer(&self) -> &Self::Writer {
        &self.bytes
    }

    fn writer_mut(&mut self) -> &mut Self::Writer {
        &mut self.bytes
    }

    fn relocate(&mut self, relocation: dwarf::Relocation) {
        self.relocations.push(relocation);
    }
}

impl<'m> LineTable<'m> {
    pub fn new(module: &'m Module, path: &str) -> Self {
        let string = |text: &str| LineString::String(text.into());
        let mut dwarf = DwarfUnit::new(ENCODING);
        let unit = &mut dwarf.unit;
        unit.line_program =
            LineProgram::new(ENCODING, Default::default(), string("."), None, string(path), None);
        let folder = unit.line_program.default_directory();
        let add_file = |path| unit.line_program.add_file(string(path), folder, None);
        let files = module.paths(path).map(add_file).collect();
        let root = unit.get_mut(unit.root());
        root.set(gimli::DW_AT_name, AttributeValue::String(path.into()));
        root.set(gimli::DW_AT_low_pc, AttributeValue::Address(Address::Constant(0)));
        Self { module, dwarf, files, ranges: Vec::new() }
    }

    pub fn add(&mut self, id: FuncId, function: &Function, code: &CompiledCode) {
        let begin = Address::Symbol { symbol: id.as_u32() as usize, addend: 0 };
        let length = code.code_buffer().len() as u64;
        let unit = &mut self.dwarf.unit;
        let located = code.buffer.get_srclocs_sorted().iter().filter(|span| !span.loc.is_default());
        let locate = |offset, line| Some((offset, self.module.source_line(line)?));
        let mut rows: Vec<_> = located.filter_map(|it| locate(it.start, it.loc.bits())).collect();
        rows.dedup_by_key(|&mut (_, line)| line);
        unit.line_program.begin_sequence(Some(begin));
        // A debugger takes the second row for the end of the prologue.
        for (offset, (file, line)) in locate(0, function.line).into_iter().chain(rows) {
            let row = unit.line_program.row();
            (row.file, row.line) = (self.files[file.index()], line.into());
            row.address_offset = offset.into();
            unit.line_program.generate_row();
        }
        unit.line_program.end_sequence(length);

        let entry = unit.add(unit.root(), gimli::DW_TAG_subprogram);
        let entry = unit.get_mut(entry);
        entry.set(gimli::DW_AT_name, AttributeValue::String(function.name.clone().into()));
        entry.set(gimli::DW_AT_low_pc, AttributeValue::Address(begin));
        entry.set(gimli::DW_AT_high_pc, AttributeValue::Udata(length));
        self.ranges.push(dwarf::Range::StartLength { begin, length });
    }

    pub fn write(mut self, product: &mut ObjectProduct) -> Result<(), Error> {
        let unit = &mut self.dwarf.unit;
        let ranges = unit.ranges.add(dwarf::RangeList(self.ranges));
        unit.get_mut(unit.root()).set(gimli::DW_AT_ranges, AttributeValue::RangeListRef(ranges));
        let mut sections =
            Sections::new(Section { bytes: EndianVec::new(LittleEndian), relocations: Vec::new() });
        self.dwarf.write(&mut sections).map_err(|error| error.to_string())?;

        let mut placed = FxHashMap::default();
        sections.for_each(|kind, section| -> Result<(), Error> {
            if !section.bytes.slice().is_empty() {
                let segment = product.object.segment_name(StandardSegment::Debug).to_vec();
                let id =
                    product.object.add_section(segment, kind.name().into(), SectionKind::Debug);
                product.object.set_section_data(id, section.bytes.slice().to_vec(), 1);
                placed.insert(kind, id);
            }
            Ok(())
        })?;
        sections.for_each(|kind, section| {
            for relocation in &section.relocations {
                let symbol = match relocation.target {
                    RelocationTarget::Symbol(id) => {
                        product.function_symbol(FuncId::from_u32(id as u32))
                    }
                    RelocationTarget::Section(target) => {
                        product.object.section_symbol(placed[&target])
                    }
                };
                let flags = RelocationFlags::Generic {
                    kind: RelocationKind::Absolute,
                    encoding: RelocationEncoding::Generic,
                    size: 8 * relocation.size,
                };
                product.object.add_relocation(
                    placed[&kind],
                    Relocation {
                        offset: relocation.offset as u64,
                        symbol,
                        addend: relocation.addend,
                        flags,
                    },
                )?;
            }
            Ok(())
        })
    }
}
