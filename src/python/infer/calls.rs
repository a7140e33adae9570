//! Calls: which functions they reach, and what flows into each parameter.

use super::containers::directly;
use super::members::Member;
use super::types::*;
use super::{
    Action, Case, Context, Direct, Fact, Holder, Instance, Place, Solver, Source, Task, Test,
};
use crate::ir::{StringId, Value};
use crate::python::definitions::{CallId, ClassId, CodeId, Signature};
use cranelift_entity::EntityRef;
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::{Builtin, Special};

/// With more possible callees than this, the runtime picks one.
pub const MOST_CASES: usize = 16;
/// Calls within the library get instances of their own up to this depth, and up to this many for
/// each call that the program makes.
const DEEPEST_COPY: usize = 10;
const MOST_COPIES: usize = 120;

#[derive(Clone, Default)]
pub struct Arguments {
    pub positional: Vec<Type>,
    pub keywords: Vec<(StringId, Type)>,
    /// Any number of further ones, by position or by any keyword.
    pub more: Option<Type>,
}

impl Arguments {
    pub fn of(positional: impl Into<Vec<Type>>) -> Self {
        Self { positional: positional.into(), ..Self::default() }
    }

    pub fn after(&self, first: Type) -> Self {
        Self {
            positional: [first].into_iter().chain(self.positional.iter().cloned()).collect(),
            ..self.clone()
        }
    }

    fn get(&self, index: usize) -> &Type {
        self.positional
            .get(index)
            .unwrap_or_else(|| &self.keywords[index - self.positional.len()].1)
    }

    pub fn all(&self) -> Type {
        let named = self.keywords.iter().map(|(_, value)| value);
        self.positional.iter().chain(named).chain(&self.more).cloned().collect()
    }

    /// Where each parameter gets its value, unless the call must fail.
    fn match_with(&self, signature: &Signature) -> Option<Vec<Source>> {
        let taken = self.positional.len().min(signature.positional);
        let mut sources: Vec<_> = (0..taken).map(Source::Argument).collect();
        sources.resize(signature.names.len(), Source::Default);
        let mut others = Vec::new();
        for (index, &(name, _)) in (self.positional.len()..).zip(&self.keywords) {
            match signature
                .names
                .iter()
                .position(|&it| it == name)
                .filter(|&it| it >= signature.positional_only)
            {
                Some(place) if place < taken => return None,
                Some(place) => sources[place] = Source::Argument(index),
                None => others.push((name, index)),
            }
        }
        let fits = (signature.has_star || taken == self.positional.len())
            && (signature.has_double_star || others.is_empty());
        sources.extend(signature.has_star.then_some(Source::Star(taken..self.positional.len())));
        sources.extend(signature.has_double_star.then_some(Source::DoubleStar(others)));
        fits.then_some(sources)
    }
}

impl Solver<'_> {
    pub(super) fn arguments(&self, form: CallId, given: &[Type]) -> Arguments {
        let form = &self.program.calls[form];
        let (positional, named) = given.split_at(form.positional);
        let keywords = form.keywords.iter().copied().zip(named.iter().cloned()).collect();
        Arguments { positional: positional.into(), keywords, more: None }
    }

    pub(super) fn call_spread(&mut self, callee: &Type, positional: &Type, named: &Type) -> Type {
        let arguments = self.spread(positional, named);
        let is_mapping =
            self.of_kinds(named, &[Kind::Dict]).objects == named.objects && !named.may_be(!OMITTED);
        self.call(callee, &arguments, arguments.more.is_none() && is_mapping)
    }

    fn spread(&mut self, positional: &Type, named: &Type) -> Arguments {
        let named = Some(self.contents(named, Place::Element)).filter(|values| !values.is_empty());
        match self.items(positional) {
            Some(items) => Arguments { more: named, ..Arguments::of(items) },
            None => Arguments {
                more: Some(self.iterated(positional).or(named.unwrap_or_default())),
                ..Arguments::default()
            },
        }
    }

    pub(super) fn plan(&mut self, test: Test, action: Action) {
        self.plans.entry(self.at).or_default().push(Case { test, action });
    }

    /// With `is_direct`, the callee is the operation's first operand, and gets a plan.
    pub(super) fn call(&mut self, callee: &Type, arguments: &Arguments, is_direct: bool) -> Type {
        let mut result = Type::default();
        if callee.may_be(ESCAPED) {
            self.escape(&arguments.all());
            result = Type::any();
        }
        let is_direct = is_direct && callee.objects.len() <= MOST_CASES;
        let mut others = Type::default();
        for &object in &callee.objects {
            result.join(&match self.objects[object] {
                Object::Function { .. } => {
                    let (result, direct) =
                        self.invoke(object, arguments, is_direct.then_some(Holder::Callee));
                    direct
                        .into_iter()
                        .for_each(|it| self.plan(Test::Is(object), Action::WithoutReceiver(it)));
                    result
                }
                Object::Method { function, .. } => {
                    let receiver = self.read(Place::Element(object));
                    // An escaped method of the same function would pass the test too.
                    let holder = (is_direct && !callee.may_be(ESCAPED)).then_some(Holder::Callee);
                    let (result, direct) =
                        self.invoke(function, &arguments.after(receiver), holder);
                    direct
                        .into_iter()
                        .for_each(|it| self.plan(Test::Is(object), Action::WithBound(it)));
                    result
                }
                Object::Class(class) => {
                    self.instantiate(class, arguments, is_direct && self.is_unique(object))
                }
                _ => {
                    others.objects.push(object);
                    continue;
                }
            });
        }
        // An object may be its own `__call__`.
        if self.depth_of_calls == DEEPEST_COPY {
            self.escape(&arguments.all().or(others));
            result.join(&Type::any());
        } else {
            self.depth_of_calls += 1;
            let is_direct = is_direct && !callee.may_be(ESCAPED);
            result.join(&self.dispatch(&others, Special::Call, arguments, directly(is_direct)).0);
            self.depth_of_calls -= 1;
        }
        result
    }

    /// With a `holder` the call is direct, unless it must fail. Without, the runtime makes it.
    pub(super) fn invoke(
        &mut self,
        function: ObjectId,
        arguments: &Arguments,
        holder: Option<Holder>,
    ) -> (Type, Option<Direct>) {
        let may_have_other_code = self.program.open.function_code
            && self.class_of(function) == Builtin::Function.into()
            && self.knows(Fact::Escaped(function));
        if !may_have_other_code {
            return self.invoke_own_code(function, arguments, holder);
        }
        let (result, _) = self.invoke_own_code(function, arguments, None);
        self.escape(&arguments.all().or(result));
        (Type::any(), None)
    }

    fn invoke_own_code(
        &mut self,
        function: ObjectId,
        arguments: &Arguments,
        mut holder: Option<Holder>,
    ) -> (Type, Option<Direct>) {
        let Object::Function { code, maker } = self.objects[function] else {
            unreachable!("only functions run")
        };
        let Some(sources) = arguments.match_with(&self.program.codes[code].signature) else {
            return Default::default();
        };
        let mut more = arguments.more.clone().unwrap_or_default();
        let has_other_defaults = sources.iter().any(|it| matches!(it, Source::Default))
            && !self.program.codes[code].is_library()
            && self.knows(Fact::Escaped(function))
            && self.knows(Fact::Defaults);
        if has_other_defaults {
            more = Type::any();
        }
        holder.take_if(|_| has_other_defaults || self.needs_check_of_receiver(code, arguments));
        let mut given = Vec::new();
        for (place, source) in (0..).zip(&sources) {
            given.push(match (source, maker) {
                (&Source::Argument(index), _) => arguments.get(index).clone(),
                (Source::Default, Some(_)) => {
                    self.read(Place::Item(function, place)).without(ABSENT).or(more.clone())
                }
                (Source::Default, None) => {
                    let default =
                        self.program.codes[code].defaults.as_ref().map(|all| all[place as usize]);
                    default
                        .map(|it| self.constant(it))
                        .unwrap_or_default()
                        .without(ABSENT)
                        .or(more.clone())
                }
                _ => break,
            });
        }
        if given.iter().any(Type::is_empty) {
            return Default::default();
        }
        let context = self.context_for(function, holder.is_some(), &arguments.all());
        let instance =
            context.map_or_else(|known| known, |context| self.instance(function, context));
        self.instances[instance].is_dynamic |= holder.is_none();
        self.callees.insert((self.at, instance));
        for source in &sources[given.len()..] {
            let origin = (instance, Value::new(given.len()));
            given.push(match source {
                Source::Star(extra) if arguments.more.is_none() => {
                    self.tuple(origin, &arguments.positional[extra.clone()])
                }
                Source::Star(extra) => {
                    let items = arguments.positional[extra.clone()]
                        .iter()
                        .cloned()
                        .collect::<Type>()
                        .or(more.clone());
                    self.made_at(origin, Builtin::Tuple, &items, &Type::default())
                }
                Source::DoubleStar(named) => {
                    let values = named
                        .iter()
                        .map(|&(_, index)| arguments.get(index).clone())
                        .collect::<Type>()
                        .or(more.clone());
                    let keys = if values.is_empty() { Type::default() } else { STR.into() };
                    self.made_at(origin, Builtin::Dict, &values, &keys)
                }
                _ => Type::default(),
            });
        }
        (0..)
            .zip(&given)
            .for_each(|(place, given)| self.write(Place::Parameter(instance, place), given));
        self.perform(Task::Analyse(instance));
        (
            self.read(Place::Result(instance)),
            holder.map(|holder| Direct { instance, holder, sources }),
        )
    }

    /// The runtime checks that a method of the library is given an instance of its class.
    fn needs_check_of_receiver(&self, code: CodeId, arguments: &Arguments) -> bool {
        let code = &self.program.codes[code];
        let Some(owner) = code.class.filter(|_| code.sort == Builtin::MethodDescriptor) else {
            return false;
        };
        let is_fit = |first: &Type| {
            !first.is_vague() && self.by_class(first).iter().all(|it| self.inherits(it.0, owner))
        };
        self.is_in_program() && !arguments.positional.first().is_some_and(is_fit)
    }

    /// Gives an instance in its place, where a recursive call goes back to the one that it came from.
    fn context_for(
        &mut self,
        function: ObjectId,
        is_direct: bool,
        given: &Type,
    ) -> Result<Context, InstanceId> {
        let Object::Function { code, .. } = self.objects[function] else {
            return Ok(Context::Entry);
        };
        // One call with unknown arguments must not slow the others.
        let shared = if given.is_vague() { Context::Entry } else { Context::Typed };
        if !is_direct {
            return Ok(Context::Entry);
        } else if !self.program.codes[code].is_copied_for_calls()
            || given.is_vague() && given.objects.is_empty() && self.is_in_compilers_code()
        {
            return Ok(shared);
        }
        let origin = |&it: &InstanceId| match (
            self.instances[it].context.caller(),
            self.objects[self.instances[it].function],
        ) {
            (None, Object::Function { maker, .. }) => maker,
            (caller, _) => caller.map(|at| at.0),
        };
        let callers = std::iter::successors(Some(self.at.0), origin);
        let recursive =
            callers.take(DEEPEST_COPY).find(|&it| self.instances[it].function == function);
        let Instance { depth, root, .. } = self.instances[self.at.0];
        let is_new = !self.instance_ids.contains_key(&(function, Context::Call(self.at)));
        let copies = self.copies.entry(root.unwrap_or(self.at)).or_default();
        let has_room = !is_new || depth < DEEPEST_COPY && *copies < MOST_COPIES;
        *copies += usize::from(is_new && recursive.is_none());
        recursive.map_or(Ok(if has_room { Context::Call(self.at) } else { shared }), Err)
    }

    /// A new instance, with nothing in it yet. Those made from unknown values are kept apart.
    pub(super) fn instantiated(&mut self, class: ClassId, is_vague: bool) -> Type {
        let kind = self.kind(class);
        let is_container = self
            .lineage(class)
            .any(|it| self.program.classes[it].is_library && it != Builtin::Object.into());
        let origin = match kind {
            Kind::Exception => None,
            _ if is_container => Some(self.at),
            _ => is_vague.then_some(InstanceId::ELSEWHERE),
        };
        let instance = self.object(Object::Data { class, origin, length: None });
        if kind == Kind::Exception {
            // The runtime assigns these.
            let arguments = self.anything_of(Builtin::Tuple);
            for (name, value) in [
                ("_args", arguments),
                ("_context", Type::any()),
                ("_cause", Type::any()),
                ("_name", Type::any()),
            ] {
                let name = self.program.library_name(name);
                if self.has_slot(class, name) {
                    self.write(Place::Field(instance, name), &value);
                }
            }
        }
        instance.into()
    }

    /// The escaped object that stands for those of this class that the runtime makes.
    pub(super) fn anything_of(&mut self, class: Builtin) -> Type {
        self.made_at(InstanceId::ELSEWHERE, class, &Type::any(), &Type::any())
    }

    fn instantiate_blindly(&mut self, class: ObjectId, arguments: &Arguments) -> Type {
        self.escape(&arguments.all().or(class));
        Type::any()
    }

    /// For a class with both `__new__` and `__init__`, as long as the first gives just its instances.
    fn construct(
        &mut self,
        class: ObjectId,
        [makers, initialisers]: [&[Member]; 2],
        arguments: &Arguments,
        is_direct: bool,
    ) -> Option<Type> {
        let (made, maker) = self.call_members(makers, &arguments.after(class.into()), is_direct);
        if made.is_empty() {
            maker.into_iter().for_each(|it| self.plan(Test::Is(class), Action::WithReceiver(it)));
            return Some(made);
        }
        let is_own = |&it| Object::Class(self.class_of(it)) == self.objects[class];
        (made.bits == 0 && made.objects.iter().all(is_own)).then_some(())?;
        let is_direct = maker.is_some();
        let (result, initialiser) =
            self.call_members(initialisers, &arguments.after(made.clone()), is_direct);
        (result.is_only(NONE) && initialiser.is_some() == is_direct).then_some(())?;
        if let Some((maker, initialiser)) = maker.zip(initialiser) {
            self.plan(Test::Is(class), Action::Construct(maker, initialiser));
        }
        Some(if result.is_empty() { result } else { made })
    }

    fn instantiate(&mut self, class: ClassId, arguments: &Arguments, is_direct: bool) -> Type {
        let object = self.object(Object::Class(class));
        let own = |this: &mut Self, method: Special| {
            let mut members = this.members(class, method.into()).0;
            let is_default = |owner| match method {
                Special::New => this.builtin(owner).is_some_and(Builtin::only_allocates),
                _ => owner == Builtin::Object.into(),
            };
            members.retain(|member| !is_default(member.owner));
            members
        };
        let (makers, initialisers) = (own(self, Special::New), own(self, Special::Init));
        if class == Builtin::Type.into() {
            return self.instantiate_blindly(object, arguments);
        } else if !makers.is_empty() && !initialisers.is_empty() {
            let made = self.construct(object, [&makers, &initialisers], arguments, is_direct);
            return made.unwrap_or_else(|| self.instantiate_blindly(object, arguments));
        } else if !makers.is_empty() {
            let (result, direct) =
                self.call_members(&makers, &arguments.after(object.into()), is_direct);
            direct
                .into_iter()
                .for_each(|it| self.plan(Test::Is(object), Action::WithClass(class, it)));
            return result;
        } else if class.is_native() && !self.builtin(class).is_some_and(Builtin::only_allocates)
            || self.kind(class) == Kind::Generator
        {
            return Type::default();
        }
        let instance = self.instantiated(class, arguments.all().is_vague());
        let is_exception = self.kind(class) == Kind::Exception;
        if is_exception {
            self.escape(&arguments.all());
        }
        let is_direct = is_direct && (!is_exception || arguments.keywords.is_empty());
        let arguments = arguments.after(instance.clone());
        let (result, direct) = self.call_members(&initialisers, &arguments, is_direct);
        if !result.is_only(NONE) {
            // The runtime reports that.
            self.call_members(&initialisers, &arguments, false);
        } else if direct.is_some()
            || is_direct
                && initialisers.is_empty()
                && arguments.positional.len() + arguments.keywords.len() == 1
        {
            self.plan(Test::Is(object), Action::Instantiate(class, direct));
        }
        if initialisers.is_empty() || !result.is_empty() { instance } else { result }
    }
}
