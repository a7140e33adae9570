//! What a module's code names, anywhere in it. That is the ground for guessing what it will need.

use super::Body;
use super::ast::visitor::{Visitor, walk_alias, walk_expr};
use super::ast::{Alias, Expr, Operator};
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct Mentions {
    /// Of variables, attributes and imported members.
    names: FxHashSet<&'static str>,
    pub assigned_attributes: FxHashSet<&'static str>,
    pub literals: Vec<&'static str>,
    /// The literals to which an f-string or `+` adds more.
    pub beginnings: Vec<&'static str>,
}

impl Mentions {
    pub fn of(body: Body) -> Self {
        let mut mentions = Self::default();
        mentions.visit_body(body);
        mentions
    }

    pub fn has_any(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.names.contains(name))
    }
}

impl Visitor<'static> for Mentions {
    fn visit_alias(&mut self, alias: &'static Alias) {
        self.names.insert(&alias.name);
        walk_alias(self, alias);
    }

    fn visit_expr(&mut self, expr: &'static Expr) {
        match expr {
            Expr::Name(it) => _ = self.names.insert(&it.id),
            Expr::Attribute(it) => {
                self.names.insert(&it.attr);
                self.assigned_attributes.extend(it.ctx.is_store().then_some(it.attr.as_str()));
            }
            Expr::StringLiteral(it) => self.literals.push(it.value.to_str()),
            Expr::FString(it) => {
                let first = it.value.elements().next().and_then(|it| it.as_literal());
                self.beginnings.extend(first.map(|it| &*it.value));
            }
            Expr::BinOp(it)
                if let (Expr::StringLiteral(left), Operator::Add) = (&*it.left, it.op) =>
            {
                self.beginnings.push(left.value.to_str());
            }
            _ => {}
        }
        walk_expr(self, expr);
    }
}
