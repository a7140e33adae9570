//! A table of what each scope does with each name, and the conflicts between those uses.

use super::{Checked, fault};
use ruff_text_size::TextRange;
use rustc_hash::FxHashMap;
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Module,
    Class,
    Function,
    Comprehension,
    /// One that `from __future__ import annotations` postpones.
    Annotation,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Parameter,
    Read,
    Annotated,
    Assigned,
    Imported,
    Global,
    Nonlocal,
    /// In the target of a comprehension's `for`.
    Iterated,
    /// By `:=` in a comprehension, which assigns in the scope around it.
    AssignedOutside,
}

type Name = Cow<'static, str>;

struct Scope {
    kind: Kind,
    parent: usize,
    /// The class whose name mangles private names here.
    class: &'static str,
    /// One bit for each [`Use`].
    uses: FxHashMap<Name, u16>,
}

impl Scope {
    fn has(&self, name: &str, how: Use) -> bool {
        self.uses.get(name).is_some_and(|uses| uses & (1 << how as u16) != 0)
    }

    fn add(&mut self, name: Name, how: Use) {
        *self.uses.entry(name).or_default() |= 1 << how as u16;
    }
}

pub struct Symbols {
    scopes: Vec<Scope>,
    current: usize,
    /// With their scopes. A binding may come later in the text, so they are settled at the end.
    nonlocals: Vec<(usize, Name, TextRange)>,
}

impl Symbols {
    pub fn of_module() -> Self {
        let module = Scope { kind: Kind::Module, parent: 0, class: "", uses: FxHashMap::default() };
        Self { scopes: vec![module], current: 0, nonlocals: Vec::new() }
    }

    fn scope(&self) -> &Scope {
        &self.scopes[self.current]
    }

    pub fn kind(&self) -> Kind {
        self.scope().kind
    }

    pub fn enter(&mut self, kind: Kind, class: Option<&'static str>) {
        let class = class.map_or(self.scope().class, |name| name.trim_start_matches('_'));
        self.scopes.push(Scope { kind, parent: self.current, class, uses: FxHashMap::default() });
        self.current = self.scopes.len() - 1;
    }

    pub fn leave(&mut self) {
        self.current = self.scope().parent;
    }

    fn mangled(&self, name: &'static str) -> Name {
        let class = self.scope().class;
        if name.starts_with("__") && !name.ends_with("__") && !class.is_empty() {
            format!("_{class}{name}").into()
        } else {
            name.into()
        }
    }

    /// The scope at `place` and those around it, outwards, without the module.
    fn outwards(&self, place: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(place), |&inner| Some(self.scopes[inner].parent))
            .take_while(|&place| place != 0)
    }

    pub fn record(&mut self, at: TextRange, written: &'static str, how: Use) -> Checked {
        let name = self.mangled(written);
        let scope = self.scope();
        let conflicts: &[(Use, &str)] = match how {
            Use::Parameter => &[(Use::Parameter, "is repeated")],
            Use::Annotated if scope.kind != Kind::Module => &[
                (Use::Global, "is global, so it cannot be annotated"),
                (Use::Nonlocal, "is nonlocal, so it cannot be annotated"),
            ],
            Use::Global | Use::Nonlocal => &[
                (Use::Parameter, "is a parameter, so it cannot be declared"),
                (Use::Read, "is used before its declaration"),
                (Use::Annotated, "is annotated before its declaration"),
                (Use::Assigned, "is assigned before its declaration"),
            ],
            Use::Iterated => &[(Use::AssignedOutside, "is the target of `:=` and of a `for`")],
            _ => &[],
        };
        if let Some((_, why)) = conflicts.iter().find(|(earlier, _)| scope.has(&name, *earlier)) {
            return Err(fault(at, format_args!("`{written}` {why}")));
        }
        if how == Use::Nonlocal {
            self.nonlocals.push((self.current, name.clone(), at));
        }
        self.scopes[self.current].add(name, how);
        Ok(())
    }

    /// For the target of `:=` in a comprehension.
    pub fn assign_outside(&mut self, at: TextRange, written: &'static str) -> Checked {
        let mut owner = None;
        for place in self.outwards(self.current) {
            let scope = &self.scopes[place];
            match scope.kind {
                // Python 3.11 does not mangle the name for this test.
                Kind::Comprehension if scope.has(written, Use::Iterated) => {
                    let why = "is the variable of a comprehension, so `:=` cannot assign to it";
                    return Err(fault(at, format_args!("`{written}` {why}")));
                }
                Kind::Class => {
                    return Err(fault(at, "`:=` in a comprehension in the body of a class"));
                }
                Kind::Function => {
                    owner = Some(place);
                    break;
                }
                _ => {}
            }
        }
        if let Some(owner) = owner {
            let name = self.mangled(written);
            self.scopes[owner].add(name, Use::Assigned);
        }
        self.record(at, written, Use::AssignedOutside)
    }

    pub fn settle_nonlocals(&self) -> Checked {
        for &(place, ref name, at) in &self.nonlocals {
            if self.scopes[place].has(name, Use::Global) {
                return Err(fault(at, format_args!("`{name}` is both nonlocal and global")));
            } else if place == 0 {
                return Err(fault(at, "`nonlocal` outside a function"));
            } else if !self.is_bound_around(place, name) {
                return Err(fault(at, format_args!("no binding for nonlocal `{name}`")));
            }
        }
        Ok(())
    }

    fn is_bound_around(&self, place: usize, name: &str) -> bool {
        let binds = |scope: &Scope| {
            [Use::Parameter, Use::Assigned, Use::Imported].iter().any(|&how| scope.has(name, how))
        };
        let decide = |scope: &Scope| match scope.kind {
            Kind::Class => (name == "__class__").then_some(true),
            _ if scope.has(name, Use::Global) => Some(false),
            _ => binds(scope).then_some(true),
        };
        self.outwards(place).skip(1).find_map(|outer| decide(&self.scopes[outer])) == Some(true)
    }
}
