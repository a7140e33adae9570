//! Calls: direct where inference has planned them, and else through the runtime.

use super::choice::Form;
use super::values::{Lowered, tagged};
use super::{Lowerer, Role, accesses as at};
use crate::ir::machine::{Op, Symbol};
use crate::ir::{Operand, Relation};
use crate::python::definitions::{CallId, Constant};
use crate::python::infer::{
    Action, Case, Direct, Holder, InstanceId, Object, Place, Source, Test, Type,
};
use minipython_rt::abi::python::layout::{ABSENT, Kind, RAISED, header_word};
use minipython_rt::abi::python::rows::{
    CALL, CALL_ROUTINE, CALL_SHORT, CALL_SHORT_ROUTINE, CALL_SPREAD, DICT_GET, DICT_SET,
};
use minipython_rt::abi::python::{Builtin, Row};

/// With a receiver, the function and its code, they fill the argument registers.
const MOST_SHORT_ARGUMENTS: usize = 3;
/// In operations.
const LARGEST_LEAF: usize = 60;

/// What a direct call gave, with its type.
pub type Answer = (Lowered, Type);

impl<'a> Lowerer<'a, '_> {
    pub fn plan(&self) -> &'a [Case] {
        self.solver.plans.get(&(self.id, self.current)).map_or(&[], Vec::as_slice)
    }

    /// Adds the planned calls as cases, and gives what the first operand may be after them.
    pub fn planned(&mut self, operands: &[Operand]) -> Type {
        self.planned_with(operands, &mut |_, _, answer| answer.0)
    }

    pub fn planned_with(
        &mut self,
        operands: &[Operand],
        finish: &mut dyn FnMut(&mut Self, &Action, Answer) -> Lowered,
    ) -> Type {
        self.planned_on(&self.all_lowered(operands), self.type_of(operands[0]), finish)
    }

    /// `rest` is the type of the first that is given.
    fn planned_on(
        &mut self,
        given: &[Lowered],
        mut rest: Type,
        finish: &mut dyn FnMut(&mut Self, &Action, Answer) -> Lowered,
    ) -> Type {
        for Case { test, action } in self.plan().iter().filter(|it| !it.action.is_place()) {
            self.case(|this| {
                let word = this.as_word(given[0]);
                this.applies_by(*test, word, &mut rest);
                let answer = this.act(action, given.to_vec());
                finish(this, action, answer)
            });
        }
        rest
    }

    pub fn applies_by(&mut self, test: Test, word: Operand, rest: &mut Type) {
        let object = match test {
            Test::Always => return,
            Test::OfClass(class) => return self.applies_to(word, rest, &[class]),
            Test::Is(object) => object,
        };
        if rest.object() == Some(object) {
            return;
        } else if self.solver.is_unique(object) {
            let address = self.image.unique(object);
            let address = self.materialise(address);
            self.applies_if(Relation::Equal.of(word, address));
        } else if let Object::Function { code, .. } = self.solver.objects[object] {
            self.applies_to(word, &mut rest.clone(), &[self.solver.class_of(object)]);
            let [.., own] = self.image.function_start(code, Some(object));
            let (signature, own) =
                (self.out.load(at::function_signature(), word), self.materialise(own));
            self.applies_if(Relation::Equal.of(signature, own));
        } else if let Object::Method { function, .. } = self.solver.objects[object] {
            self.applies_to(word, &mut rest.clone(), &[Builtin::Method.into()]);
            let bound = self.out.load(at::method_function(), word);
            self.applies_by(Test::Is(function), bound, &mut Type::any());
        }
        rest.objects.retain(|it| *it != object);
    }

    fn act(&mut self, action: &Action, mut given: Vec<Lowered>) -> Answer {
        let callee = given[0];
        match action {
            Action::WithReceiver(direct) => self.call_directly(direct, callee, &given),
            Action::WithoutReceiver(direct) => self.call_directly(direct, callee, &given[1..]),
            Action::WithClass(class, direct) => {
                given[0] = self.constant(Constant::Class(*class));
                self.call_directly(direct, callee, &given)
            }
            Action::WithBound(direct) => {
                let method = self.as_word(callee);
                given[0] = Lowered::Word(self.out.load(at::method_receiver(), method));
                let function = self.out.load(at::method_function(), method);
                self.call_directly(direct, Lowered::Word(function), &given)
            }
            &Action::Bind(holder) => {
                let header = header_word(Builtin::Method.word(), 0).into();
                let words = [header, self.function_in(holder, callee), self.as_word(callee)];
                (Lowered::Word(self.new_object(&words)), Type::default())
            }
            Action::Instantiate(class, initialiser) => {
                let instance = self.new_instance(*class);
                if self.solver.kind(*class) == Kind::Exception {
                    let arguments = self.new_tuple(&given[1..], true);
                    let (arguments, field) =
                        (self.as_word(arguments), self.image.layouts[*class].fields[0]);
                    self.store(at::field(field.place, field.name), instance, arguments);
                }
                given[0] = Lowered::Word(instance);
                initialiser
                    .iter()
                    .for_each(|direct| _ = self.call_directly(direct, callee, &given));
                (given[0], Type::default())
            }
            Action::Construct(maker, initialiser) => {
                given[0] = self.call_directly(maker, callee, &given).0;
                self.call_directly(initialiser, callee, &given);
                (given[0], Type::default())
            }
            Action::OrMissing(direct) => {
                let args = [self.as_word(given[0]), self.as_word(given[1]), ABSENT.into()];
                let found = self.runtime(&DICT_GET, &args);
                let (word, missing) = (self.as_word(found), self.out.function.new_block());
                self.out.continue_if(Relation::NotEqual.of(word, ABSENT), missing.into());
                let present = std::mem::replace(&mut self.out.block, missing);
                let made = self.call_directly(direct, callee, &given).0;
                (
                    self.merge(Form::Word, &[(present, found), (self.out.block, made)]),
                    Type::default(),
                )
            }
            _ => unreachable!("attributes have cases of their own"),
        }
    }

    fn function_in(&mut self, holder: Holder, callee: Lowered) -> Operand {
        let Holder::Member(class, name, flavour) = holder else { return self.as_word(callee) };
        let address = self.image.member(class, name);
        let address = self.materialise(address);
        let member = self.out.load(at::member(name), address);
        flavour.holder().map_or(member, |(_, place)| self.out.load(at::fixed(place), member))
    }

    fn call_directly(&mut self, direct: &Direct, callee: Lowered, given: &[Lowered]) -> Answer {
        let code = &self.solver.program.codes[self.solver.instances[direct.instance].code];
        let function = |this: &mut Self| this.function_in(direct.holder, callee);
        let mut words = Vec::new();
        for (place, source) in direct.sources.iter().enumerate() {
            let argument = match (source, &code.defaults) {
                (&Source::Argument(index), _) => given[index],
                (Source::Default, Some(defaults)) => self.constant(defaults[place]),
                (Source::Default, None) => {
                    let function = function(self);
                    let defaults = self.out.load(at::function_defaults(), function);
                    self.tuple_item(defaults, tagged(place))
                }
                (Source::Star(extra), _) => self.new_tuple(&given[extra.clone()], true),
                (Source::DoubleStar(named), _) => {
                    let dict = self.new_instance(Builtin::Dict.into());
                    for &(name, index) in named {
                        let args = [
                            dict,
                            self.constant_word(Constant::Str(name)),
                            self.as_word(given[index]),
                        ];
                        self.runtime(&DICT_SET, &args);
                    }
                    Lowered::Word(dict)
                }
            };
            words.push(self.as_word(argument));
        }
        words.extend((!code.captures.is_empty()).then(|| function(self)));

        let result = match self.handler.clone().filter(|_| !code.is_generator()) {
            None => {
                let routine = self.image.routine(direct.instance, Role::Call);
                self.out.emit(Op::Call(routine), &words)
            }
            Some(handler)
                if code.is_library()
                    || self.role != Role::CatchingCall && self.is_short_leaf(direct.instance) =>
            {
                let routine = self.image.routine(direct.instance, Role::CatchingCall);
                let result = self.out.emit(Op::Call(routine), &words);
                self.out.continue_if(Relation::NotEqual.of(result, RAISED), handler);
                result
            }
            Some(_) => {
                let routine = self.image.routine(direct.instance, Role::Call);
                let code = self.out.emit(Op::Address(Symbol::Routine(routine)), &[]);
                let room = CALL_SHORT_ROUTINE.roles.len() - 1;
                let result = if words.len() <= room {
                    words.resize(room, 0.into());
                    self.runtime(&CALL_SHORT_ROUTINE, &[&words[..], &[code]].concat())
                } else {
                    let arguments = self
                        .new_tuple(&words.into_iter().map(Lowered::Word).collect::<Vec<_>>(), true);
                    let arguments = self.as_word(arguments);
                    self.runtime(&CALL_ROUTINE, &[code, arguments])
                };
                self.as_word(result)
            }
        };
        (Lowered::Word(result), self.solver.held(Place::Result(direct.instance)))
    }

    /// Whether it has no loop and calls only the library. Catching within it then costs little.
    fn is_short_leaf(&self, id: InstanceId) -> bool {
        let Some(body) =
            self.solver.instances[id].body.as_ref().filter(|it| it.size() <= LARGEST_LEAF)
        else {
            return false;
        };
        let plans = body.insts().filter_map(|inst| self.solver.plans.get(&(id, inst.result)));
        let mut callees = plans.flatten().filter_map(|case| match &case.action {
            Action::WithReceiver(direct)
            | Action::WithoutReceiver(direct)
            | Action::WithBound(direct) => Some(direct.instance),
            _ => None,
        });
        callees.all(|it| self.solver.program.codes[self.solver.instances[it].code].is_library())
            && !body.has_loop()
    }

    /// The tuples of the arguments and of their keywords, for the runtime.
    pub fn packed(&mut self, arguments: &[Operand], form: CallId) -> [Operand; 2] {
        let keywords = self.solver.program.calls[form].keywords.iter();
        let keywords = self.image.tuple_of(keywords.map(|&name| Constant::Str(name)));
        [self.tuple_of(arguments), self.materialise(keywords)]
    }

    pub fn call(&mut self, operands: &[Operand], form: CallId) -> Lowered {
        let arguments = &operands[1..];
        let quick = |this: &mut Self| {
            let rest = this.planned(operands);
            if this.can_call_indirectly(arguments, form) {
                this.indirect_cases(this.lowered(operands[0]), &rest, arguments);
            }
        };
        self.choose(quick, |this| {
            this.call_by([&CALL_SHORT, &CALL], &operands[..1], arguments, form)
        })
    }

    /// Leaves a call to the runtime: to the first primitive if it is short, and else to the second.
    pub fn call_by(
        &mut self,
        [short, long]: [&'static Row; 2],
        first: &[Operand],
        arguments: &[Operand],
        form: CallId,
    ) -> Lowered {
        if !self.is_short(arguments, form) {
            let packed = self.packed(arguments, form);
            return self.generally(long, first, &packed);
        }
        let padding = [ABSENT.into(); MOST_SHORT_ARGUMENTS];
        self.generally(short, &[first, arguments].concat(), &padding[arguments.len()..])
    }

    fn is_short(&self, arguments: &[Operand], form: CallId) -> bool {
        arguments.len() <= MOST_SHORT_ARGUMENTS
            && self.solver.program.calls[form].keywords.is_empty()
    }

    pub fn can_call_indirectly(&self, arguments: &[Operand], form: CallId) -> bool {
        self.is_short(arguments, form)
            && self.handler.is_none()
            && !self.solver.program.open.is_blind
    }

    /// For a function or a bound method that takes the arguments just as they are.
    pub fn indirect_cases(&mut self, callee: Lowered, rest: &Type, arguments: &[Operand]) {
        let has = |class: Builtin| {
            rest.objects.iter().any(|&it| self.solver.class_of(it) == class.into())
        };
        let classes = [
            (Builtin::Function, rest.is_vague() || has(Builtin::Function)),
            (Builtin::Method, has(Builtin::Method)),
        ];
        for (class, _) in classes.into_iter().filter(|&(_, is_likely)| is_likely) {
            self.case(|this| {
                let (mut function, mut words) = (this.as_word(callee), this.words(arguments));
                this.applies_to(function, &mut rest.clone(), &[class.into()]);
                if class == Builtin::Method {
                    words.insert(0, this.out.load(at::method_receiver(), function));
                    function = this.out.load(at::method_function(), function);
                    this.applies_to(function, &mut Type::any(), &[Builtin::Function.into()]);
                }
                this.call_function(function, words)
            });
        }
    }

    pub fn call_spread(&mut self, operands: &[Operand]) -> Lowered {
        let quick = |this: &mut Self| {
            let Some(length) = this.solver.tuple_length(&this.type_of(operands[1])) else { return };
            let given =
                [vec![this.lowered(operands[0])], this.tuple_items(operands[1], length)].concat();
            this.planned_on(&given, this.type_of(operands[0]), &mut |_, _, answer| answer.0);
        };
        self.choose(quick, |this| this.generally(&CALL_SPREAD, operands, &[]))
    }
}
