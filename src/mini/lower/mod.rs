//! From dynamic operations and their types to machine operations. This is where the meaning of
//! every operator is written down, once for both back ends.

mod arithmetic;
mod compare;
mod first_elements;
mod lists;
mod representation;

use super::infer::{Kinds, Specialised, Version};
use super::ops::{self, Op as Dynamic};
use crate::frontend::mini::ast::Arithmetic;
use crate::ir::machine::{self, Emitter, Op, Symbol};
use crate::ir::{Block, Condition, Edge, Exit, Operand, Relation, StringId, Strings, Value};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::mini::layout;
use minipython_rt::abi::mini::primitives::{BLANK_LIST, FAIL_UNBOUND, PRINT, PRINT_INT, RANGE};
use minipython_rt::abi::{Action, Primitive, Site};
use rustc_hash::FxHashMap;

pub fn lower(module: &ops::Module, types: &Specialised, file_name: &str) -> machine::Module {
    let mut versions_so_far = FxHashMap::default();
    let lower_version = |version: Version| {
        let id = version.instance.function;
        let source = &module.functions[id];
        let ordinal = *versions_so_far.entry(id).and_modify(|count| *count += 1).or_insert(1);
        // The prefix keeps a program's names clear of libc's and the runtime's.
        let name = match ordinal {
            _ if id == module.top_level => minipython_rt::entry_symbol!().to_owned(),
            1 => format!("py_{}", source.name),
            _ => format!("py_{}.{ordinal}", source.name),
        };
        let mut function = machine::Function::new(name, source.line);
        let out = Emitter { function: &mut function, block: Block::ENTRY, site: Site::default() };
        let (values, blocks) = (SecondaryMap::with_default(Operand::Const(0)), SecondaryMap::new());
        Lowering {
            source,
            insts: source.defining_insts(),
            version,
            strings: &module.strings,
            out,
            values,
            blocks,
        }
        .run();
        function.tidy();
        function.verify_after("lowering");
        function
    };
    let routines = types.versions().map(lower_version).collect();
    let mut strings = module.strings.clone();
    machine::Module {
        runtime: &minipython_rt::MINI,
        image: Vec::new(),
        routines,
        tables: Default::default(),
        file_name: strings.intern(file_name),
        blobs: Vec::new(),
        places: None,
        strings,
    }
}

/// A machine word, with the kinds that decide how it is to be read.
#[derive(Clone, Copy)]
struct Typed {
    word: Operand,
    kinds: Kinds,
    /// What it is in the dynamic function.
    source: Operand,
}

struct Lowering<'a> {
    source: &'a ops::Function,
    insts: SecondaryMap<Value, Option<&'a ops::Inst>>,
    version: Version<'a>,
    strings: &'a Strings,
    out: Emitter<'a>,
    values: SecondaryMap<Value, Operand>,
    /// Only for the blocks that lowered code jumps to.
    blocks: SecondaryMap<Block, Option<Block>>,
}

impl Lowering<'_> {
    fn run(mut self) {
        self.start_block(Block::ENTRY, Block::ENTRY);
        for (block, data) in &self.source.blocks {
            let Some(lowered) = self.blocks[block] else { continue };
            self.out.block = lowered;
            if data.insts.iter().all(|inst| self.inst(inst)) {
                self.out.site = Site::new(data.line, Action::Other);
                let exit = self.exit(&data.exit);
                self.out.exit(exit);
            }
        }
    }

    fn start_block(&mut self, block: Block, lowered: Block) -> Block {
        for &param in &self.source[block].params {
            self.values[param] = self.out.function.new_param(lowered).into();
        }
        *self.blocks[block].insert(lowered)
    }

    fn typed(&self, source: Operand) -> Typed {
        let word = source.value().map_or(source, |value| self.values[value]);
        Typed { word, kinds: self.version.instance.kinds(source), source }
    }

    fn defining_inst(&self, value: Typed) -> Option<&ops::Inst> {
        self.insts[value.source.value()?]
    }

    fn doing(&mut self, action: Action) {
        self.out.site = self.out.site.doing(action);
    }

    fn exit(&mut self, exit: &Exit) -> Exit {
        if exit.own_operands().any(|operand| self.typed(operand).kinds == Kinds::NEVER) {
            return Exit::Unreachable;
        }
        match exit {
            Exit::Unreachable => Exit::Unreachable,
            Exit::Return(result) => {
                Exit::Return(self.widen(self.typed(*result), self.version.instance.result.kinds))
            }
            Exit::Jump(edge) => Exit::Jump(self.edge(edge)),
            Exit::Branch(Condition { relation, left, right }, edges) => {
                let condition = relation.of(self.typed(*left).word, self.typed(*right).word);
                let branching = self.out.block;
                // Each edge converts its arguments in a block of its own.
                let edges = edges.each_ref().map(|edge| {
                    let start = self.out.function.new_block();
                    self.out.block = start;
                    let onward = self.edge(edge);
                    self.out.exit(Exit::Jump(onward));
                    start.into()
                });
                self.out.block = branching;
                Exit::Branch(condition, edges)
            }
        }
    }

    fn edge(&mut self, edge: &Edge) -> Edge {
        let target = self.blocks[edge.target].unwrap_or_else(|| {
            let lowered = self.out.function.new_block();
            self.start_block(edge.target, lowered)
        });
        let params = &self.source[edge.target].params;
        let convert =
            |(&arg, &param)| self.widen(self.typed(arg), self.version.instance.kinds(param));
        Edge { target, args: edge.args.iter().zip(params).map(convert).collect() }
    }

    /// Tells whether control can get past the instruction.
    fn inst(&mut self, inst: &ops::Inst) -> bool {
        let args: Vec<_> = inst.args.iter().map(|&arg| self.typed(arg)).collect();
        if args.iter().any(|arg| arg.kinds == Kinds::NEVER) {
            return false;
        }
        self.out.site = inst.site;
        let kinds = self.version.instance.kinds(inst.result);
        let word = match inst.op {
            Dynamic::Copy => args[0].word,
            Dynamic::Note(_) => self.out.emit(Op::Mark, &[]),
            Dynamic::Unbound => return true,
            Dynamic::None => layout::NONE.into(),
            Dynamic::Bool(truth) => i64::from(truth).into(),
            Dynamic::Str(id) => self.string(id),
            Dynamic::RequireBound(name) => {
                let name = self.string(name);
                self.out.guard(Relation::NotEqual.of(args[0].word, 0), &FAIL_UNBOUND, &[name]);
                name
            }
            Dynamic::List => self.list(inst.result, &args),
            Dynamic::RangeCount => self.range_count(args[0]),
            Dynamic::Range => self.range(&RANGE, inst.result, args[0]),
            Dynamic::Blank => self.range(&BLANK_LIST, inst.result, args[0]),
            Dynamic::IterationCount => self.list_length(args[0], Action::Iterate),
            Dynamic::Len => self.len(args[0]),
            Dynamic::Index => self.index(args[0], args[1]),
            Dynamic::Store => self.store(args[0], args[1], args[2]),
            Dynamic::Negate => self.negate(args[0]),
            Dynamic::Arithmetic(Arithmetic::Add) => self.add(args[0], args[1], kinds),
            Dynamic::Arithmetic(operator) => self.arithmetic(operator, args[0], args[1]),
            Dynamic::Compare(comparison) => self.compare(comparison, args[0], args[1]),
            Dynamic::Truth => self.truth(args[0]),
            Dynamic::Call(_) => self.call(inst.result, &args),
            Dynamic::Print if args[0].kinds == Kinds::INT => {
                self.runtime(&PRINT_INT, &[args[0].word])
            }
            Dynamic::Print => {
                let value = self.tagged(args[0]);
                self.runtime(&PRINT, &[value])
            }
        };
        self.values[inst.result] = word;
        kinds != Kinds::NEVER
    }

    fn string(&mut self, id: StringId) -> Operand {
        self.out.emit(Op::Address(Symbol::String { id, tag: layout::STRING_TAG as i8 }), &[])
    }

    fn runtime(&mut self, primitive: &'static Primitive, arguments: &[Operand]) -> Operand {
        self.out.emit(Op::Runtime(primitive), arguments)
    }

    fn call(&mut self, result: Value, arguments: &[Typed]) -> Operand {
        let callee =
            self.version.callee(result).expect("a call whose arguments exist has an instance");
        let convert = |(&argument, kinds)| self.widen(argument, kinds);
        let arguments: Vec<_> =
            arguments.iter().zip(callee.parameter_kinds()).map(convert).collect();
        let word = self.out.emit(Op::Call(callee.routine), &arguments);
        self.widen(
            Typed { word, kinds: callee.instance.result.kinds, source: word },
            self.version.instance.kinds(result),
        )
    }

    /// The value of `then` where the condition holds, and of `otherwise` elsewhere. Each arm runs
    /// only in its own case.
    fn choose(
        &mut self,
        condition: Condition,
        then: impl FnOnce(&mut Self) -> Operand,
        otherwise: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        let [else_block, join] = [(); 2].map(|()| self.out.function.new_block());
        self.out.continue_if(condition, else_block.into());
        let args = vec![then(self)];
        self.out.exit(Exit::Jump(Edge { target: join, args }));
        self.out.block = else_block;
        let args = vec![otherwise(self)];
        self.out.exit(Exit::Jump(Edge { target: join, args }));
        self.out.block = join;
        self.out.function.new_param(join).into()
    }
}
