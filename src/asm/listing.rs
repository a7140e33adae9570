//! The text of the `.s` file: routines with their source lines, then constants, then the runtime.

use super::x86::{Argument, Item};
use crate::frontend::Source;
use crate::ir::machine::{Function, Module, Symbol, Word};
use minipython_rt::abi::sequences::padded_size;
use minipython_rt::{entry_symbol, file_name_symbol};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::fmt::Write;

pub struct Listing<'s> {
    source: &'s Source,
    has_debug_info: bool,
    text: String,
}

/// Writing to a string cannot fail.
macro_rules! put {
    ($listing:expr, $($format:tt)*) => { _ = writeln!($listing.text, $($format)*) };
}

/// As the assembler reads it between quotes.
fn escaped(text: &str) -> String {
    let escape = |byte: u8| match byte {
        b'"' | b'\\' | b'\n' => byte.escape_ascii().to_string(),
        b' '..=b'~' => char::from(byte).into(),
        _ => format!("\\{byte:03o}"),
    };
    text.bytes().map(escape).collect()
}

fn spelled(words: &[Word]) -> String {
    let spell = |word: &Word| match word {
        Word::Constant(n) => n.to_string(),
        Word::Address(symbol) => format!("{}+{}", symbol.name(), symbol.tag()),
    };
    words.iter().map(spell).collect::<Vec<_>>().join(", ")
}

impl<'s> Listing<'s> {
    pub fn new(source: &'s Source, debug_path: Option<&str>) -> Self {
        let mut listing =
            Self { source, has_debug_info: debug_path.is_some(), text: String::new() };
        put!(
            listing,
            "# Compiled by minipython. The program comes first, and its top level is {}.",
            entry_symbol!()
        );
        // Without a name here, the linker would record that of gcc's temporary object.
        put!(listing, "\t.file\t\"minipython\"");
        if let Some(path) = debug_path {
            put!(listing, "\t.file\t1 \"{}\"", escaped(path));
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
        let (mut line, mut quoted_line) = (0, 0);
        for item in items {
            match item {
                Item::Line(next) => line = *next,
                Item::Label(label) if targets.contains(label) => put!(self, "{label}:"),
                Item::Label(_) => {}
                Item::Align => put!(self, "\t.p2align 6"),
                Item::Unwind(unwind) => self.debug_directive(unwind),
                Item::Instruction(instruction) => {
                    if std::mem::replace(&mut quoted_line, line) != line {
                        put!(self, "\t# {line}: {}", self.source.quote(line));
                        self.debug_directive(format_args!(".loc\t1 {line}"));
                    }
                    put!(self, "\t{instruction}");
                }
            }
        }
        self.debug_directive(".cfi_endproc");
        put!(self, "\t.size\t{name}, .-{name}");
    }

    fn debug_directive(&mut self, directive: impl std::fmt::Display) {
        if self.has_debug_info {
            put!(self, "\t{directive}");
        }
    }

    pub fn strings(&mut self, module: &Module) {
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

    pub fn tables(&mut self, module: &Module) {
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
    pub fn aliases(&mut self, module: &Module) {
        for symbol in BTreeSet::from_iter(module.addresses()) {
            if let Symbol::Routine(routine) = symbol {
                put!(self, "\t.set\t{}, {}", symbol.name(), module.routines[routine].name);
            }
        }
    }

    pub fn image(&mut self, image: &[Word]) {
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
