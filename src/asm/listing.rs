//! The text of the `.s` file: routines with their source lines, then constants, then the runtime.

use super::x86::{Argument, Item};
use crate::frontend::Source;
use crate::ir::machine::{Function, Module, Symbol, Word};
use crate::ir::places::{CallTable, FileId};
use cranelift_entity::EntityRef;
use minipython_rt::abi::sequences::padded_size;
use minipython_rt::{calls_symbol, entry_symbol, file_name_symbol, places_symbol};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::fmt::Write;

pub struct Listing<'s> {
    module: &'s Module,
    source: &'s Source,
    has_debug_info: bool,
    /// Each row starts at a label with this number.
    calls: Option<CallTable<'s, usize>>,
    text: String,
}

/// Writing to a string cannot fail.
macro_rules! put {
    ($listing:expr, $($format:tt)*) => { _ = writeln!($listing.text, $($format)*) };
}

/// As the assembler reads it between quotes.
fn escaped(text: impl AsRef<[u8]>) -> String {
    let escape = |byte: u8| match byte {
        b'"' | b'\\' | b'\n' => byte.escape_ascii().to_string(),
        b' '..=b'~' => char::from(byte).into(),
        _ => format!("\\{byte:03o}"),
    };
    text.as_ref().iter().copied().map(escape).collect()
}

/// Its number is its offset in the text, which no other has.
fn label_call(text: &mut String) -> usize {
    let number = text.len();
    _ = writeln!(text, ".Lcall{number}:");
    number
}

fn spelled(words: &[Word]) -> String {
    let spell = |word: &Word| match word {
        Word::Constant(n) => n.to_string(),
        Word::Address(symbol) => format!("{}+{}", symbol.name(), symbol.tag()),
    };
    words.iter().map(spell).collect::<Vec<_>>().join(", ")
}

impl<'s> Listing<'s> {
    pub fn new(module: &'s Module, source: &'s Source, debug_path: Option<&str>) -> Self {
        let (has_debug_info, calls) =
            (debug_path.is_some(), module.places.as_ref().map(CallTable::new));
        let mut listing = Self { module, source, has_debug_info, calls, text: String::new() };
        put!(
            listing,
            "# Compiled by minipython. The program comes first, and its top level is {}.",
            entry_symbol!()
        );
        // Without a name here, the linker would record that of gcc's temporary object.
        put!(listing, "\t.file\t\"minipython\"");
        for (number, path) in (1..).zip(debug_path.into_iter().flat_map(|it| module.paths(it))) {
            put!(listing, "\t.file\t{number} \"{}\"", escaped(path));
        }
        put!(listing, "\t.text\n\t.globl\t{}", entry_symbol!());
        listing
    }

    pub fn routine(&mut self, function: &Function, items: &[Item]) {
        let name = &function.name;
        put!(self, "\n\t.p2align 4\n\t.type\t{name}, @function\n{name}:");
        self.debug_directive(".cfi_startproc");
        let arguments = items.iter().filter_map(|item| {
            if let Item::Instruction(instruction) = item { Some(&instruction.1) } else { None }
        });
        let targets: FxHashSet<_> = arguments
            .flatten()
            .filter_map(
                |argument| if let Argument::Label(label) = argument { Some(label) } else { None },
            )
            .collect();
        let (mut line, mut quoted_line) = (None, None);
        for item in items {
            match item {
                Item::Line(next) => line = self.module.source_line(*next).or(line),
                Item::Calls(place, frame) => {
                    if let Some(calls) = &mut self.calls {
                        calls.add(*place, *frame, || label_call(&mut self.text));
                    }
                }
                Item::Label(label) if targets.contains(label) => put!(self, "{label}:"),
                Item::Label(_) => {}
                Item::Align => put!(self, "\t.p2align 6"),
                Item::Unwind(unwind) => self.debug_directive(unwind),
                Item::Instruction(instruction) => {
                    if std::mem::replace(&mut quoted_line, line) != line
                        && let Some((file, line)) = line
                    {
                        put!(self, "\t# {line}: {}", self.source_of(file).quote(line));
                        self.debug_directive(format_args!(".loc\t{} {line}", file.index() + 1));
                    }
                    put!(self, "\t{instruction}");
                }
            }
        }
        if let Some(calls) = &mut self.calls {
            calls.end_routine(label_call(&mut self.text));
        }
        self.debug_directive(".cfi_endproc");
        put!(self, "\t.size\t{name}, .-{name}");
    }

    fn source_of(&self, file: FileId) -> &'s Source {
        self.module.places.as_ref().map_or(self.source, |places| places.files[file].source)
    }

    pub fn places(&mut self) {
        let Some((rows, places)) = self.calls.take().map(CallTable::finish) else { return };
        put!(
            self,
            "\n# For tracebacks: the place and the frame of each call, and then the places."
        );
        put!(self, "\t.section .rodata\n\t.p2align 2\n{}:", calls_symbol!());
        put!(self, "\t.long\t{}", rows.len());
        for (label, [place, frame]) in rows {
            put!(self, "\t.long\t.Lcall{label}-{}, {place}, {frame}", entry_symbol!());
        }
        self.blob(places_symbol!(), &places);
    }

    pub fn blob(&mut self, symbol: &str, bytes: &[u8]) {
        const BYTES_PER_LINE: usize = 60;
        put!(self, "\t.section .rodata\n\t.p2align 2\n{symbol}:");
        for bytes in bytes.chunks(BYTES_PER_LINE) {
            put!(self, "\t.ascii\t\"{}\"", escaped(bytes));
        }
    }

    fn debug_directive(&mut self, directive: impl std::fmt::Display) {
        if self.has_debug_info {
            put!(self, "\t{directive}");
        }
    }

    pub fn strings(&mut self) {
        let module = self.module;
        put!(
            self,
            "\n# Strings: the counts of characters and of bytes, then the text, padded with zeros."
        );
        put!(self, "\t.section .rodata\n\t.p2align 3");
        let literals =
            module.strings_in_use().into_iter().map(|id| (Symbol::untagged(id).name(), id));
        for (label, id) in literals.chain([(file_name_symbol!().into(), module.file_name)]) {
            let (header, text) = (module.strings.header(id), module.strings.text(id));
            put!(self, "{label}:\n\t.long\t{}, {}", header.characters, header.size);
            put!(
                self,
                "\t.ascii\t\"{}\"\n\t.zero\t{}",
                escaped(text),
                padded_size(text.len()) - text.len()
            );
        }
    }

    pub fn tables(&mut self) {
        let module = self.module;
        if !module.tables.is_empty() {
            put!(
                self,
                "\n# Lists that never change: a header with the length, then the elements.\n\t.data"
            );
        }
        for (id, table) in &module.tables {
            let directive = if table.storage.element_size() == 1 { ".byte" } else { ".quad" };
            put!(
                self,
                "\t.p2align 3\n{}:\n\t.quad\t{:#x}",
                Symbol::Table(id).name(),
                table.header()
            );
            put!(self, "\t{directive}\t{}", spelled(&table.elements));
        }
    }

    /// Gives routines the labels by which their addresses are taken.
    pub fn aliases(&mut self) {
        let module = self.module;
        for symbol in BTreeSet::from_iter(module.addresses()) {
            if let Symbol::Routine(routine) = symbol {
                put!(self, "\t.set\t{}, {}", symbol.name(), module.routines[routine].name);
            }
        }
    }

    pub fn image(&mut self) {
        let image = &self.module.image;
        if image.is_empty() {
            return;
        }
        put!(self, "\n# Constants, classes and global variables.\n\t.data\n\t.p2align 3");
        put!(self, "{}:", Symbol::Image(0).name());
        for words in image.chunks(8) {
            put!(self, "\t.quad\t{}", spelled(words));
        }
    }

    pub fn finish(mut self, runtime: &str) -> String {
        let rule = "#".repeat(80);
        put!(
            self,
            "\n{rule}\n# The runtime: the parts that this program can reach, as rustc compiled them.\n{rule}"
        );
        put!(self, "{runtime}\n\t.section .note.GNU-stack,\"\",@progbits");
        self.text
    }
}
