//! The functions and data that the object file defines or refers to.

use super::Error;
use crate::ir::StringId;
use crate::ir::machine::{self, Routine, Symbol};
use cranelift_codegen::Context;
use cranelift_codegen::ir::{AbiParam, InstBuilder, MemFlagsData, Signature, types::I64};
use cranelift_codegen::isa::CallConv;
use cranelift_entity::PrimaryMap;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_module::{DataDescription, DataId, FuncId, Linkage, Module};
use cranelift_object::ObjectModule;
use minipython_rt::abi::Primitive;
use minipython_rt::abi::layout::{STRING_TAG, WORD_SIZE};
use minipython_rt::{empty_list_symbol, file_name_symbol, runs_symbol};
use rustc_hash::FxHashMap;

pub struct Symbols {
    pub object: ObjectModule,
    routines: PrimaryMap<Routine, FuncId>,
    strings: FxHashMap<StringId, DataId>,
    preserving: FxHashMap<Primitive, FuncId>,
}

fn words(count: usize) -> Vec<AbiParam> {
    vec![AbiParam::new(I64); count]
}

/// A result that means nothing is a word too.
pub fn signature(arity: usize) -> Signature {
    Signature { params: words(arity), returns: words(1), call_conv: CallConv::SystemV }
}

fn argument_count(primitive: Primitive) -> usize {
    primitive.arity() + usize::from(primitive.can_fail())
}

impl Symbols {
    pub fn declare(mut object: ObjectModule, module: &machine::Module) -> Result<Self, Error> {
        let mut routines = PrimaryMap::new();
        for (routine, function) in &module.routines {
            let linkage =
                if module.is_top_level(routine) { Linkage::Export } else { Linkage::Local };
            routines.push(object.declare_function(
                &function.name,
                linkage,
                &signature(function.params().len()),
            )?);
        }
        let mut define = |name: &str, linkage, string| -> Result<DataId, Error> {
            let mut data = DataDescription::new();
            data.define(module.strings.object(string).into());
            data.set_align(WORD_SIZE as u64);
            let id = object.declare_data(name, linkage, false, false)?;
            object.define_data(id, &data)?;
            Ok(id)
        };
        define(file_name_symbol!(), Linkage::Export, module.file_name)?;
        let strings = module
            .strings_in_use()
            .into_iter()
            .map(|id| Ok((id, define(&id.to_string(), Linkage::Local, id)?)));
        let strings = strings.collect::<Result<_, Error>>()?;
        Ok(Self { object, routines, strings, preserving: FxHashMap::default() })
    }

    pub fn routine(&self, routine: Routine) -> FuncId {
        self.routines[routine]
    }

    /// With the offset to add to its address.
    pub fn data(&mut self, symbol: Symbol) -> Result<(DataId, i64), Error> {
        let name = match symbol {
            Symbol::String(id) => return Ok((self.strings[&id], STRING_TAG)),
            Symbol::EmptyList => empty_list_symbol!(),
            Symbol::Runs => runs_symbol!(),
        };
        Ok((self.object.declare_data(name, Linkage::Import, true, false)?, 0))
    }

    pub fn primitive(&mut self, primitive: Primitive) -> Result<FuncId, Error> {
        Ok(self.object.declare_function(
            primitive.symbol(),
            Linkage::Import,
            &signature(argument_count(primitive)),
        )?)
    }

    /// A wrapper that keeps every register, so that a rare call does not push a loop's values out of
    /// theirs. Its last argument says where to store the result.
    pub fn preserving(&mut self, primitive: Primitive) -> Result<FuncId, Error> {
        if let Some(&id) = self.preserving.get(&primitive) {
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
            &format!("{}.preserving", primitive.symbol()),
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
        self.preserving.insert(primitive, id);
        Ok(id)
    }
}
