//! Seeded programs that end. Each variable has an intended type, so that most run without error;
//! a program's `risk` is how often the generator breaks that intention on purpose.

use fastrand::Rng;

pub const INDENT: &str = "  ";

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Str,
    /// Never empty.
    List(Box<Type>),
    /// A list with an element of each of [`record_fields`].
    Record,
    Any,
}

pub fn record_fields() -> [Type; 4] {
    [Type::Int, Type::Str, Type::List(Type::Int.into()), Type::Any]
}

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub holds: Type,
    /// Counters and the like are never assigned, so that the program ends.
    is_fixed: bool,
    /// The nesting at which it was first assigned. There it may change its type.
    nesting: usize,
}

#[derive(Clone)]
pub struct Function {
    pub name: String,
    /// The first argument, if it steers a recursion.
    pub steering: Option<&'static [&'static str]>,
    pub parameters: Vec<Type>,
    pub result: Type,
}

pub struct Generator {
    pub rng: Rng,
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    /// Subscripts that are in range, or nearly, in the loops now open.
    pub elements: Vec<(String, Type)>,
    risk: u32,
    result: Option<Type>,
    names: usize,
    nesting: usize,
    text: String,
}

pub fn program(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let risk = [0, 0, 4, 15][rng.usize(..4)];
    let (variables, functions, elements, text) = Default::default();
    let mut generator = Generator {
        rng,
        variables,
        functions,
        elements,
        risk,
        result: None,
        names: 0,
        nesting: 0,
        text,
    };
    (0..generator.rng.usize(..5)).for_each(|_| generator.function());
    generator.statements(4..14);
    for function in generator.functions.clone() {
        let call = generator.call(&function, 1);
        generator.line(format!("print({call})"));
    }
    generator.print_variables();
    generator.text
}

impl Generator {
    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    pub fn one_in(&mut self, n: u32) -> bool {
        self.rng.u32(..n) == 0
    }

    /// Whether to do something that may fail, at a place this many times as tempting as usual.
    pub fn dares(&mut self, temptation: u32) -> bool {
        self.rng.u32(..4000) < self.risk * temptation
    }

    pub fn some_type(&mut self) -> Type {
        match self.rng.u32(..16) {
            0..5 => Type::Int,
            5 => Type::Bool,
            6..8 => Type::Str,
            8..10 => Type::List(Type::Int.into()),
            10..13 => Type::List(self.some_type().into()),
            13 => Type::Record,
            _ => Type::Any,
        }
    }

    fn line(&mut self, line: String) {
        self.text += &format!("{}{line}\n", INDENT.repeat(self.nesting));
    }

    fn name(&mut self, prefix: &str) -> String {
        self.names += 1;
        format!("{prefix}{}", self.names)
    }

    fn declare(&mut self, name: &str, holds: Type, is_fixed: bool) {
        self.variables.retain(|variable| variable.name != name);
        self.variables.push(Variable { name: name.into(), holds, is_fixed, nesting: self.nesting });
    }

    fn define(&mut self, holds: Type, is_fixed: bool) -> String {
        let (name, value) = (self.name("v"), self.expression(&holds, 3));
        self.line(format!("{name} = {value}"));
        self.declare(&name, holds, is_fixed);
        name
    }

    fn block(&mut self, header: String, body: impl FnOnce(&mut Self)) {
        self.line(header);
        let (variables, elements) = (self.variables.len(), self.elements.len());
        self.nesting += 1;
        body(self);
        self.nesting -= 1;
        self.elements.truncate(elements);
        // What stays in scope may be unbound.
        let kept = if self.dares(40) { self.variables.len() } else { variables };
        self.variables.truncate(kept);
        self.variables
            .iter_mut()
            .skip(variables)
            .for_each(|variable| variable.nesting = usize::MAX);
    }

    fn print_variables(&mut self) {
        self.variables
            .clone()
            .into_iter()
            .for_each(|variable| self.line(format!("print({})", variable.name)));
    }

    fn function(&mut self) {
        let arity = if self.one_in(5) { self.rng.usize(6..12) } else { self.rng.usize(..4) };
        let mut function = Function {
            name: self.name("f"),
            steering: None,
            parameters: (0..arity).map(|_| self.some_type()).collect(),
            result: self.some_type(),
        };
        let names: Vec<_> = (0..arity).map(|_| self.name("p")).collect();
        let shape = self.rng.u32(..5);
        let steering = ["n", "i, over"].get(shape as usize).map(|&names| names.to_owned());
        let all_names: Vec<_> = steering.into_iter().chain(names.clone()).collect();
        self.result = Some(function.result.clone());
        self.block(format!("def {}({}):", function.name, all_names.join(", ")), |this| {
            names
                .iter()
                .zip(&function.parameters)
                .for_each(|(name, holds)| this.declare(name, holds.clone(), false));
            match shape {
                0 => this.descent(&mut function),
                1 => this.sweep(&mut function),
                _ => {
                    this.statements(0..5);
                    this.return_value();
                }
            }
        });
        self.functions.push(function);
        self.variables.clear();
        self.result = None;
    }

    /// Recursion on a number that falls to zero.
    fn descent(&mut self, function: &mut Function) {
        self.declare("n", Type::Int, true);
        let done = self.pick(&["n == 0", "n < 1", "not n", "0 >= n"]);
        self.block(format!("if {done}:"), Self::return_value);
        function.steering = Some(&["n - 1"]);
        self.functions.push(function.clone());
        self.statements(0..3);
        let call = self.call(function, 2);
        if self.rng.bool() {
            self.line(format!("return {call}"));
        } else {
            self.line(format!("inner = {call}"));
            self.declare("inner", function.result.clone(), false);
            self.statements(0..2);
            self.return_value();
        }
        self.functions.pop();
        function.steering = Some(&["0", "1", "2", "3", "4"]);
    }

    /// A tail recursion along a list of ints.
    fn sweep(&mut self, function: &mut Function) {
        self.declare("i", Type::Int, true);
        self.declare("over", Type::List(Type::Int.into()), true);
        let is_upward = self.rng.bool();
        let ends = if is_upward {
            ["i == len(over)", "i >= len(over)", "i > len(over) - 1", "i >= 2", "i > 3"]
        } else {
            ["i < 0", "i == -1", "i <= 0", "0 > i", "i < -1"]
        };
        let choices = ends.len() - usize::from(!self.dares(100));
        let done = self.pick(&ends[..choices]);
        self.block(format!("if {done}:"), Self::return_value);
        self.elements.extend(std::iter::repeat_n(("over[i]".into(), Type::Int), 3));
        self.statements(0..3);
        function.steering = Some(if is_upward { &["i + 1, over"] } else { &["i - 1, over"] });
        let call = self.call(function, 2);
        self.line(format!("return {call}"));
        function.steering = Some(if is_upward {
            &["0, [5, -7, 9]", "1, list(range(6))"]
        } else {
            &["2, [5, -7, 9]", "3, list(range(6))"]
        });
    }

    fn return_value(&mut self) {
        let result = self.expression(&self.result.clone().unwrap_or(Type::Any), 3);
        self.line(format!("return {result}"));
    }

    fn statements(&mut self, count: std::ops::Range<usize>) {
        (0..self.rng.usize(count)).for_each(|_| self.statement());
    }

    fn statement(&mut self) {
        match self.rng.u32(..if self.nesting < 4 { 28 } else { 15 }) {
            0..4 => {
                let holds = self.some_type();
                self.define(holds, false);
            }
            4..9 => self.assignment(),
            9..12 => {
                let holds = self.some_type();
                let (target, value) = (self.element(&holds, 1), self.expression(&holds, 2));
                self.line(format!("{target} = {value}"));
            }
            12..15 => {
                let value = self.expression(&Type::Any, 3);
                self.line(format!("print({value})"));
            }
            15..19 => self.conditional(),
            19 | 20 => self.plain_loop(),
            21 | 22 => self.indexing_loop(),
            23 => self.filling_loop(),
            24 => self.growing_loop(),
            25 => self.resetting_loop(),
            26 if self.nesting < 2 => self.column_loop(),
            _ => (0..self.rng.usize(4..18)).for_each(|_| _ = self.define(Type::Int, false)),
        }
    }

    fn assignment(&mut self) {
        let free: Vec<_> =
            self.variables.iter().filter(|variable| !variable.is_fixed).cloned().collect();
        let Some(Variable { name, holds, nesting, .. }) = self.rng.choice(free) else {
            self.define(Type::Int, false);
            return;
        };
        let holds =
            if nesting == self.nesting && self.one_in(4) { self.some_type() } else { holds };
        let value = self.expression(&holds, 3);
        self.line(format!("{name} = {value}"));
        if matches!(holds, Type::Str | Type::List(_)) && value.contains('+') {
            let short = self.literal(&holds, 0);
            self.line(format!("if len({name}) > 30: {name} = {short}"));
        }
        self.variables
            .iter_mut()
            .filter(|variable| variable.name == name)
            .for_each(|variable| variable.holds = holds.clone());
    }

    fn conditional(&mut self) {
        let tested = self.pick(&[Type::Bool, Type::Bool, Type::Bool, Type::Any]);
        let condition = self.expression(&tested, 3);
        let returns = self.result.is_some() && self.one_in(3);
        self.block(
            format!("if {condition}:"),
            if returns { Self::return_value } else { |this: &mut Self| this.statements(1..3) },
        );
        if self.rng.bool() {
            self.block("else:".into(), |this| this.statements(1..3));
        }
    }

    fn plain_loop(&mut self) {
        let (name, over_range) = (self.name("x"), self.rng.bool());
        let holds = if over_range { Type::Int } else { self.some_type() };
        let list = if over_range {
            format!("list(range({} % 6))", self.expression(&Type::Int, 1))
        } else {
            self.expression(&Type::List(holds.clone().into()), 2)
        };
        self.block(format!("for {name} in {list}:"), |this| {
            this.declare(&name, holds, false);
            this.statements(1..4);
        });
    }

    /// Subscripts that are linear in the counter, and sometimes off by one.
    fn indexing_loop(&mut self) {
        let holds = if self.rng.bool() { Type::Int } else { self.some_type() };
        let i = self.name("i");
        let list = self.define(Type::List(holds.clone().into()), true);
        let patterns: [(&str, &[&str]); _] = [
            ("N", &["I", "N - 1 - I", "I // 2", "(I + 1) % N", "0"]),
            ("N - 1", &["I", "I + 1", "N - I - 1"]),
            ("N // 2", &["2 * I", "I * 2 + 1", "I + N // 2"]),
            ("(N + 2) // 3", &["I * 3", "I * (N // N + 2)"]),
        ];
        let (count, indices) = self.pick(&patterns);
        let spell = |pattern: &str| pattern.replace('N', &format!("len({list})")).replace('I', &i);
        let excess = if self.dares(60) { " + 1" } else { "" };
        self.block(format!("for {i} in list(range({}{excess})):", spell(count)), |this| {
            this.declare(&i, Type::Int, true);
            let wild = this.dares(40).then(|| {
                this.pick(&[
                    "I - 1",
                    "I * 4611686018427387904",
                    "I * 9223372036854775807 + I * 9223372036854775807",
                ])
            });
            this.elements.extend(
                indices
                    .iter()
                    .copied()
                    .chain(wild)
                    .map(|index| (format!("{list}[{}]", spell(index)), holds.clone())),
            );
            this.statements(1..4);
        });
    }

    /// Overwrites a range, wholly or not, and perhaps looks at it meanwhile.
    fn filling_loop(&mut self) {
        let holds = self.some_type();
        let list = self.name("v");
        let i = self.name("i");
        let length = self.rng.u32(1..6);
        let flaw = self.rng.u32(..10);
        self.line(format!("{list} = list(range({length}))"));
        let count =
            self.pick(&[format!("len({list})"), (length - u32::from(flaw == 0)).to_string()]);
        self.block(format!("for {i} in list(range({count})):"), |this| {
            this.declare(&i, Type::Int, true);
            let (value, condition) = (this.expression(&holds, 2), this.expression(&Type::Bool, 1));
            if flaw == 1 {
                let seen = this.pick(&[
                    list.clone(),
                    format!("{list}[{i}]"),
                    format!("{list}[{length} - 1]"),
                ]);
                this.line(format!("print({seen})"));
            }
            this.line(format!(
                "{}{list}[{i}] = {value}",
                if flaw == 2 { format!("if {condition}: ") } else { String::new() }
            ));
            this.elements
                .push((format!("{list}[{i}]"), if flaw == 2 { Type::Any } else { holds.clone() }));
            this.statements(0..2);
        });
        self.declare(
            &list,
            Type::List(if flaw == 0 || flaw == 2 { Type::Any } else { holds }.into()),
            false,
        );
    }

    /// One value into many consecutive elements.
    fn resetting_loop(&mut self) {
        let holds = self.some_type();
        let (value, list, i) = (self.define(holds.clone(), true), self.name("v"), self.name("i"));
        let count = self.pick(&["33", "40", "len(L)", "len(L) - 1"]);
        let stored = self.expression(&holds, 0);
        self.line(format!("{list} = list(range(40 + len([{value}] + [])))"));
        self.line(format!("for {i} in list(range(len({list}))): {list}[{i}] = {value}"));
        self.line(format!(
            "for {i} in list(range({})): {list}[{i}] = {stored}",
            count.replace('L', &list)
        ));
        self.declare(&list, Type::List(holds.into()), false);
    }

    /// Sums the columns of a tall table, one of whose rows may be short, from the start or later.
    fn column_loop(&mut self) {
        let [table, sum, i, j, round] = ["v", "v", "i", "i", "i"].map(|prefix| self.name(prefix));
        let [first, later] = [(); 2]
            .map(|()| if self.dares(80) { self.pick(&["[0]", "[]", "None"]) } else { "[7, 8, 9]" });
        let change = format!("{table}[{}] = {later}", self.rng.u32(..34));
        self.line(format!("{table} = [{first}]"));
        self.line(format!("for {i} in list(range(33)): {table} = [[{i}, 1]] + {table}"));
        self.line(format!("{sum} = 0"));
        self.block(format!("for {round} in [0, 1]:"), |this| {
            this.block(format!("for {j} in list(range(2)):"), |this| {
                this.line(format!(
                    "for {i} in list(range(len({table}))): {sum} = {sum} * 3 + {table}[{i}][{j}]"
                ));
                if this.one_in(4) {
                    this.line(change.clone());
                }
            });
            this.line(change);
        });
        self.declare(&sum, Type::Int, false);
    }

    /// `v = v + more`, among statements that may keep the old `v`.
    fn growing_loop(&mut self) {
        let holds = if self.one_in(3) { Type::Str } else { Type::List(self.some_type().into()) };
        let (alias, grown) = (self.define(holds.clone(), false), self.define(holds.clone(), true));
        let (i, turns) = (self.name("i"), self.rng.u32(..12));
        self.block(format!("for {i} in list(range({turns})):"), |this| {
            this.declare(&i, Type::Int, true);
            for _ in 0..this.rng.u32(1..4) {
                let more = this.literal(&holds, 0);
                match this.rng.u32(..8) {
                    0 => this.line(format!("if {i} % 3 == 1: {alias} = {grown}")),
                    1 => this.line(format!("if {i} % 2: {grown} = {grown} + {more}")),
                    2 => this.line(format!("{alias} = {grown} + {more}")),
                    3 => this.line(format!("if {i} == 5: {grown} = {alias}")),
                    _ => this.line(format!("{grown} = {grown} + {more}")),
                }
                this.statements(0..2);
            }
        });
        self.line(format!("print([{alias}, {grown}])"));
    }
}
