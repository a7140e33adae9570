//! The functions and data that the object file defines or refers to.

use super::Error;
use crate::ir::machine::{self, Routine, Symbol, Word};
use cranelift_codegen::Context;
use cranelift_codegen::ir::{AbiParam, InstBuilder, MemFlagsData, Signature, types::I64};
use cranelift_codegen::isa::CallConv;
use cranelift_entity::PrimaryMap;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_module::{DataDescription, DataId, FuncId, Linkage, Module};
use cranelift_object::ObjectModule;
use minipython_rt::abi::{Primitive, WORD_SIZE};
use minipython_rt::file_name_symbol;
use rustc_hash::FxHashMap;

pub struct Symbols {
    pub object: ObjectModule,
    routines: PrimaryMap<Routine, FuncId>,
    data: FxHashMap<Symbol, DataId>,
    preserving: FxHashMap<&'static str, FuncId>,
}

fn words(count: usize) -> Vec<AbiParam> {
    vec![AbiParam::new(I64); count]
}

/// A result that means nothing is a word too.
pub fn signature(arity: usize) -> Signature {
    Signature { params: words(arity), returns: words(1), call_conv: CallConv::SystemV }
}

fn aligned(bytes: Vec<u8>) -> DataDescription {
    let mut contents = DataDescription::new();
    contents.define(bytes.into());
    contents.set_align(WORD_SIZE as u64);
    contents
}

fn argument_count(primitive: &'static Primitive) -> usize {
    primitive.arity + usize::from(primitive.can_fail)
}

impl Symbols {
    pub fn declare(mut object: ObjectModule, module: &machine::Module) -> Result<Self, Error> {
        let mut routines = PrimaryMap::new();
        for (routine, function) in &module.routines {
            let linkage =
                if module.top_level() == routine { Linkage::Export } else { Linkage::Local };
            routines.push(object.declare_function(
                &function.name,
                linkage,
                &signature(function.params().len()),
            )?);
        }
        let mut this =
            Self { object, routines, data: FxHashMap::default(), preserving: FxHashMap::default() };
        let is_offered = |symbol: &Symbol| module.runtime.data.contains(&&*symbol.name());
        for symbol in
            [Symbol::EmptyList, Symbol::Shared(0), Symbol::Runs].into_iter().filter(is_offered)
        {
            this.data.insert(
                symbol,
                this.object.declare_data(&symbol.name(), Linkage::Import, true, false)?,
            );
        }
        let string = |id| aligned(module.strings.object(id));
        let file_name =
            this.object.declare_data(file_name_symbol!(), Linkage::Export, false, false)?;
        this.object.define_data(file_name, &string(module.file_name))?;
        for (symbol, bytes) in &module.blobs {
            let id = this.object.declare_data(symbol, Linkage::Export, false, false)?;
            this.object.define_data(id, &aligned(bytes.clone()))?;
        }
        for id in module.strings_in_use() {
            this.define(Symbol::untagged(id), &string(id))?;
        }
        for (id, table) in &module.tables {
            let contents = this.describe(
                &table.header().to_le_bytes(),
                &table.elements,
                table.storage.element_size(),
            );
            this.define(Symbol::Table(id), &contents)?;
        }
        if !module.image.is_empty() {
            let symbol = Symbol::Image(0);
            let id = this.object.declare_data(&symbol.name(), Linkage::Export, true, false)?;
            this.data.insert(symbol, id);
            let contents = this.describe(&[], &module.image, WORD_SIZE);
            this.object.define_data(id, &contents)?;
        }
        Ok(this)
    }

    fn define(&mut self, symbol: Symbol, contents: &DataDescription) -> Result<(), Error> {
        let id = self.object.declare_data(
            &symbol.name(),
            Linkage::Local,
            matches!(symbol, Symbol::Table(_)),
            false,
        )?;
        self.data.insert(symbol, id);
        Ok(self.object.define_data(id, contents)?)
    }

    /// The words may refer only to what is already declared.
    fn describe(&self, header: &[u8], words: &[Word], word_size: usize) -> DataDescription {
        let bytes =
            |word: &Word| if let Word::Constant(n) = word { n.to_le_bytes() } else { [0; _] };
        let elements = words.iter().flat_map(|word| bytes(word).into_iter().take(word_size));
        let mut contents = aligned(header.iter().copied().chain(elements).collect());
        for (offset, word) in (header.len() as u32..).step_by(word_size).zip(words) {
            match *word {
                Word::Constant(_) => {}
                Word::Address(Symbol::Routine(routine)) => {
                    let target =
                        self.object.declare_func_in_data(self.routine(routine), &mut contents);
                    contents.write_function_addr(offset, target);
                }
                Word::Address(symbol) => {
                    let target = self.object.declare_data_in_data(self.data(symbol), &mut contents);
                    contents.write_data_addr(offset, target, symbol.tag());
                }
            }
        }
        contents
    }

    pub fn routine(&self, routine: Routine) -> FuncId {
        self.routines[routine]
    }

    pub fn data(&self, symbol: Symbol) -> DataId {
        self.data[&symbol.base()]
    }

    pub fn primitive(&mut self, primitive: &'static Primitive) -> Result<FuncId, Error> {
        Ok(self.object.declare_function(
            primitive.symbol,
            Linkage::Import,
            &signature(argument_count(primitive)),
        )?)
    }

    /// The runtime's own wrapper, which is enough for a routine without floats.
    pub fn keeping(&mut self, primitive: &'static Primitive) -> Result<FuncId, Error> {
        let signature = Signature {
            params: words(argument_count(primitive)),
            returns: Vec::new(),
            call_conv: CallConv::PreserveAll,
        };
        Ok(self.object.declare_function(
            &format!("{}.keeping", primitive.symbol),
            Linkage::Import,
            &signature,
        )?)
    }

    /// A wrapper that keeps every register, so that a rare call does not push a loop's values out
    /// of theirs. Its last argument says where to store the result.
    pub fn preserving(&mut self, primitive: &'static Primitive) -> Result<FuncId, Error> {
        if let Some(&id) = self.preserving.get(primitive.symbol) {
            return Ok(id);
        }
        let count = argument_count(primitive);
        let mut context = Context::new();
        context.func.signature = Signature {
            params: words(count + 1),
            returns: Vec::new(),
            call_conv: CallConv::PreserveAll,
        };
        let id = self.object.declare_function(
            &format!("{}.preserving", primitive.symbol),
            Linkage::Local,
            &context.func.signature,
        )?;
        let wrapped = self.primitive(primitive)?;
        let wrapped = self.object.declare_func_in_func(wrapped, &mut context.func);
        context.func.dfg.ext_funcs[wrapped].colocated = true;

        let mut scratch = FunctionBuilderContext::new();
        let mut builder = FunctionBuilder::new(&mut context.func, &mut scratch);
        let entry = builder.create_block();
        builder.append_block_params_for_function_params(entry);
        builder.switch_to_block(entry);
        let params = builder.block_params(entry).to_vec();
        let call = builder.ins().call(wrapped, &params[..count]);
        let result = builder.inst_results(call)[0];
        builder.ins().store(MemFlagsData::trusted(), result, params[count], 0);
        builder.ins().return_(&[]);
        builder.seal_all_blocks();
        builder.finalize(self.object.target_config());
        self.object.define_function(id, &mut context)?;
        self.preserving.insert(primitive.symbol, id);
        Ok(id)
    }
}
