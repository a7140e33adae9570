//! Arithmetic, comparison and truth.

use super::calls::Arguments;
use super::containers::directly;
use super::types::*;
use super::{Action, Direct, Place, Range, Solver};
use minipython_rt::abi::python::layout::Kind;
use minipython_rt::abi::python::{Builtin, Operator, Special};

const CONTAINERS: [Kind; 5] = [Kind::List, Kind::Tuple, Kind::Dict, Kind::Set, Kind::FrozenSet];

fn arithmetic(operator: Operator, left: &Type, right: &Type) -> Type {
    use Operator::*;
    let mut result = Type::default();
    if let Some((a, b)) = left.integral_range().zip(right.integral_range()) {
        let is_logical =
            matches!(operator, And | Or | Xor) && left.may_be(BOOL) && right.may_be(BOOL);
        if operator != Divide && (!is_logical || left.may_be(INT) || right.may_be(INT)) {
            result = a.apply(operator, b).into();
        }
        result.bits |= if is_logical { BOOL } else { 0 };
        result.bits |= if operator == Divide || operator == Power && b.min < 0 { FLOAT } else { 0 };
    }
    let has_float =
        (left.bits | right.bits) & FLOAT != 0 && left.may_be(NUMBER) && right.may_be(NUMBER);
    let gives_str = match operator {
        Add => left.may_be(STR) && right.may_be(STR),
        Multiply => {
            left.may_be(STR) && right.may_be(INTEGRAL) || right.may_be(STR) && left.may_be(INTEGRAL)
        }
        _ => operator == Modulo && left.may_be(STR),
    };
    result.bits |= if has_float && !matches!(operator, ShiftLeft | ShiftRight | And | Or | Xor) {
        FLOAT
    } else {
        0
    };
    result.has_finite = result.may_be(FLOAT)
        && (left.has_finite || right.has_finite || matches!(operator, Divide | Power));
    result.has_negative = result.may_be(FLOAT)
        && match operator {
            Add | Multiply | Divide | FloorDivide => {
                left.may_be_negative() || right.may_be_negative()
            }
            Modulo => right.may_be_negative(),
            Power => {
                left.may_be_negative()
                    && !(right.is_only(INT) && right.range.constant().is_some_and(|it| it % 2 == 0))
            }
            _ => true,
        };
    result.bits |= if gives_str { STR } else { 0 };
    result
}

/// For [`Solver::dispatch`], when `NotImplemented` would need the runtime.
fn if_implemented(is_direct: bool) -> impl Fn(&Type) -> Option<fn(Direct) -> Action> {
    move |answer| (is_direct && !answer.may_be(NOT_IMPLEMENTED)).then_some(Action::WithReceiver)
}

impl Solver<'_> {
    /// Whether the right operand may be of a subclass of the left one's, and so be asked first.
    fn right_may_lead(&self, left: &Type, right: &Type) -> bool {
        let classes = |value: &Type| {
            self.by_class(value).into_iter().map(|(class, _)| class).collect::<Vec<_>>()
        };
        let (own, others) = (classes(left), classes(right));
        own.iter().any(|&a| others.iter().any(|&b| a != b && self.inherits(b, a)))
    }

    /// What special methods give, with the left operands that need the right one or the runtime.
    fn ask(
        &mut self,
        methods: &[Special],
        reflected: Special,
        left: &Type,
        right: &Type,
    ) -> (Type, Type) {
        let (mut result, mut rest) = (Type::default(), left.clone());
        if left.objects.iter().chain(&right.objects).all(|&it| self.class_of(it).is_native()) {
            return (result, rest);
        }
        let right_may_lead = self.right_may_lead(left, right);
        let mut is_direct = !right_may_lead;
        for &method in methods {
            let (answer, others) = self.dispatch(
                &rest,
                method,
                &Arguments::of([right.clone()]),
                if_implemented(is_direct),
            );
            if !answer.may_be(NOT_IMPLEMENTED) {
                rest = others;
            }
            // An in-place operator on a subclass of a container is not its plain one.
            is_direct &=
                !answer.may_be(NOT_IMPLEMENTED) && self.of_kinds(&rest, &CONTAINERS).is_empty();
            result.join(&answer);
        }
        let asking = if right_may_lead { left } else { &rest };
        if !asking.is_empty() {
            result.join(&self.call_special(right, reflected, &Arguments::of([asking.clone()])));
        }
        (result.without(NOT_IMPLEMENTED), rest)
    }

    /// The cases that the runtime leaves to the library, or that need an operand's `__index__`.
    fn is_unusual(
        &mut self,
        operator: Operator,
        left: &Type,
        right: &Type,
        is_in_place: bool,
    ) -> bool {
        let both = left.clone().or(right.clone());
        let merges_pairs = is_in_place
            && !self.of_kinds(left, &[Kind::Dict]).is_empty()
            && (right.bits != 0 || self.of_kinds(right, &[Kind::Dict]).objects != right.objects);
        match operator {
            Operator::Or => merges_pairs || !self.class_values(&both).is_empty(),
            Operator::Multiply => {
                self.by_class(&both).into_iter().any(|it| self.has_special(it.0, Special::Index))
            }
            _ => false,
        }
    }

    /// `None` asks for the generic rule.
    pub(super) fn binary(
        &mut self,
        operator: Operator,
        left: &Type,
        right: &Type,
        is_in_place: bool,
    ) -> Option<Type> {
        let mut result = arithmetic(operator, left, right);
        if operator == Operator::Power && left.may_be_negative() && right.may_be(FLOAT) {
            result.join(&self.complex_power());
        }
        if left.objects.is_empty() && right.objects.is_empty() {
            return Some(result);
        } else if self.is_unusual(operator, left, right, is_in_place) {
            return None;
        }
        let [plain, reflected, in_place] = operator.methods();
        let (answer, left) = if left.is_only(NUMBER) {
            // The plan is for the right operand.
            let arguments = Arguments::of([left.clone()]);
            (
                self.dispatch(right, reflected, &arguments, if_implemented(true))
                    .0
                    .without(NOT_IMPLEMENTED),
                left.clone(),
            )
        } else {
            self.ask(&[in_place, plain][usize::from(!is_in_place)..], reflected, left, right)
        };
        result.join(&answer);
        if operator == Operator::Modulo && left.may_be(STR) {
            let mappings = self.of_kinds(right, &[Kind::Dict, Kind::Instance]);
            let values = self.index(&mappings, &STR.into(), false);
            let shown = self.show(&values.or(right.clone()));
            self.convert(&shown, &[Special::Index, Special::Int, Special::Float]);
        }
        for (class, part) in self.by_class(&Type { bits: 0, ..left.clone() }) {
            result.join(&self.on_container(operator, self.kind(class), &part, right, is_in_place));
        }
        if operator == Operator::Multiply && left.may_be(INTEGRAL) {
            for (class, part) in self.by_class(&Type { bits: 0, ..right.clone() }) {
                result.join(&self.on_container(
                    operator,
                    self.kind(class),
                    &part,
                    &INT.into(),
                    false,
                ));
            }
        }
        Some(result)
    }

    fn on_container(
        &mut self,
        operator: Operator,
        kind: Kind,
        left: &Type,
        right: &Type,
        is_in_place: bool,
    ) -> Type {
        use Operator::*;
        let others = match (kind, operator) {
            (Kind::List, Add) if is_in_place => {
                let items = self.iterated(right);
                self.store(left, Place::Element, &items);
                return left.clone();
            }

            (Kind::Tuple, Add) if let Some(items) = self.items(left).zip(self.items(right)) => {
                return self.tuple(self.at, &[items.0, items.1].concat());
            }
            (Kind::List | Kind::Tuple, Multiply) => Type::default(),
            (Kind::List | Kind::Tuple, Add) | (Kind::Dict, Or) => self.of_kinds(right, &[kind]),
            (Kind::Set | Kind::FrozenSet, Subtract | And | Or | Xor) => {
                self.of_kinds(right, &[Kind::Set, Kind::FrozenSet])
            }
            _ => return Type::default(),
        };
        let both = others.or(left.clone());
        let (elements, keys) =
            (self.contents(&both, Place::Element), self.contents(&both, Place::Key));
        self.compare_within(&keys);
        let class = match kind {
            Kind::List | Kind::Dict | Kind::Set if is_in_place => {
                self.store(left, Place::Element, &elements);
                self.store(left, Place::Key, &keys);
                return left.clone();
            }
            Kind::List => Builtin::List,
            Kind::Tuple => Builtin::Tuple,
            Kind::Dict => Builtin::Dict,
            Kind::Set => Builtin::Set,
            _ => Builtin::FrozenSet,
        };
        self.made(class, &elements, &keys)
    }

    pub(super) fn unary(&mut self, method: Special, operand: &Type) -> Type {
        let mut result = self.dispatch(operand, method, &Arguments::default(), directly(true)).0;
        let ints = operand.integral_range().map(|range| match method {
            Special::Neg => range.negated(),
            Special::Pos => range,
            _ => Range::new(-range.max - 1, -range.min - 1),
        });
        result.join(&ints.map(Type::from).unwrap_or_default());
        result.or(operand.floats())
    }

    pub(super) fn compare(&mut self, method: Special, left: &Type, right: &Type) -> Type {
        if let (true, Some(a), Some(b)) = (
            left.is_only(INTEGRAL) && right.is_only(INTEGRAL),
            left.integral_range(),
            right.integral_range(),
        ) {
            // Two unbounded ranges that meet only at their ends still hold ints of every order.
            let orders =
                [a.min < b.max, a.min <= b.max && b.min <= a.max, a.max > b.min].into_iter();
            let orders = orders.zip([-1, 0, 1]).filter(|&(is_possible, _)| is_possible);
            let holds = |order: i32| match method {
                Special::Eq => order == 0,
                Special::Ne => order != 0,
                Special::Lt => order < 0,
                Special::Le => order <= 0,
                Special::Gt => order > 0,
                _ => order >= 0,
            };
            return orders.map(|(_, order)| Type::truth(holds(order), !holds(order))).collect();
        }
        let (mut result, rest) = self.ask(&[method], method.mirrored(), left, right);
        if method == Special::Ne {
            for (this, that) in [(left, right), (right, left)] {
                let equal = self.call_special(this, Special::Eq, &Arguments::of([that.clone()]));
                self.truth(&equal, false);
            }
        }
        let containers = [left, right].map(|side| self.of_kinds(side, &CONTAINERS));
        if containers.iter().all(|side| !side.is_empty()) {
            let answers = self.answers_within(&containers.into_iter().collect(), method);
            if !matches!(method, Special::Eq | Special::Ne) {
                result.join(&answers.without(NOT_IMPLEMENTED));
            }
        }

        if rest.is_empty() && !self.right_may_lead(left, right) { result } else { result.or(BOOL) }
    }

    pub(super) fn truth(&mut self, value: &Type, is_direct: bool) -> Type {
        let is_number = value.may_be(INT);
        let mut may_hold =
            value.may_be(!(NONE | FALSE | INT)) || is_number && value.range.constant() != Some(0);
        let mut may_fail = value.may_be(NONE | OMITTED | FALSE | FLOAT | STR)
            || is_number && value.range.contains(0);
        if !value.objects.is_empty() {
            let when = |is_fit: fn(&Type) -> bool| {
                move |answer: &Type| {
                    (is_direct && is_fit(answer)).then_some(Action::WithReceiver as fn(_) -> _)
                }
            };
            let (by_bool, rest) = self.dispatch(
                value,
                Special::Bool,
                &Arguments::default(),
                when(|it| it.is_only(BOOL)),
            );
            let (by_length, rest) =
                self.dispatch(&rest, Special::Len, &Arguments::default(), when(is_length));
            self.escape(&by_length);
            let is_asked = !by_bool.or(by_length).is_empty();
            (may_hold, may_fail) = (may_hold || is_asked, may_fail || is_asked);
            for object in rest.objects {
                let is_container = CONTAINERS.contains(&self.kind(self.class_of(object)));
                let (may_be_full, may_be_empty) =
                    if is_container { self.fullness(object) } else { (true, false) };
                (may_hold, may_fail) = (may_hold || may_be_full, may_fail || may_be_empty);
            }
        }
        Type::truth(may_hold, may_fail)
    }
}

/// Whether `__len__` can give only ints. Lowering checks their sign and size.
pub fn is_length(answer: &Type) -> bool {
    answer.is_only(INT)
}
