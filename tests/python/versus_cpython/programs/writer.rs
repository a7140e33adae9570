//! Chooses templates and fills their holes.

use super::grammar::{self, Hole, RULES, Rule};
use super::modules::Modules;
use fastrand::Rng;
use std::collections::HashMap;

/// How often a kind may occur inside itself.
const DEEPEST: usize = 2;

/// After about this many definitions, the next module starts.
const DEFINITIONS_IN_MODULE: usize = 6;

type Template = &'static [&'static str];

#[derive(Clone)]
struct Definition {
    kind: String,
    name: String,
    module: usize,
}

/// One use of a template.
#[derive(Default)]
struct Filling {
    number: usize,
    texts: HashMap<String, String>,
    definitions: HashMap<String, Definition>,
}

pub struct Writer {
    random: Rng,
    /// The program's features, then the contexts that the open rules give.
    words: Vec<&'static str>,
    open_kinds: Vec<&'static str>,
    definitions: Vec<Definition>,
    modules: Modules,
    fillings: usize,
}

impl Writer {
    pub fn new(random: Rng, features: Vec<&'static str>) -> Self {
        let mut modules = Modules::default();
        if !features.contains(&"modules") {
            modules.go_to_main();
        }
        let (open_kinds, definitions) = (Vec::new(), Vec::new());
        Self { random, words: features, open_kinds, definitions, modules, fillings: 0 }
    }

    /// Does nothing if the program's features allow no such definition.
    pub fn define(&mut self, kind: &str) {
        let name = format!("{kind}{}", self.definitions.len());
        let filling =
            Filling { texts: [("new".into(), name.clone())].into(), ..Filling::default() };
        let Some(code) = self.expand(&format!("def:{kind}"), filling) else { return };
        self.modules.append(&code);
        self.definitions.push(Definition { kind: kind.into(), name, module: self.modules.current });
        if self.random.usize(..DEFINITIONS_IN_MODULE) == 0 {
            self.modules.advance();
        }
    }

    pub fn write(&mut self, kind: &str) {
        let code = self.text(kind);
        self.modules.append(&code);
    }

    pub fn go_to_main(&mut self) {
        self.modules.go_to_main();
    }

    pub fn into_files(self) -> Vec<(String, String)> {
        self.modules.into_files()
    }

    fn text(&mut self, kind: &str) -> String {
        self.expand(kind, Filling::default()).unwrap_or_else(|| panic!("no template for {kind}"))
    }

    fn expand(&mut self, kind: &str, mut filling: Filling) -> Option<String> {
        let (rule, template) = self.choose(kind)?;
        self.fillings += 1;
        filling.number = self.fillings;
        let words = self.words.len();
        self.words.extend(&rule.gives);
        self.open_kinds.push(rule.kind);
        let lines: Vec<_> = template.iter().map(|line| self.line(line, &mut filling)).collect();
        self.open_kinds.pop();
        self.words.truncate(words);
        Some(lines.join("\n"))
    }

    /// The rule is chosen first, so a feature with few templates is used as much as one with many.
    fn choose(&mut self, kind: &str) -> Option<(&'static Rule, Template)> {
        let applies = |rule: &&Rule| {
            rule.kind == kind && rule.needs.iter().all(|word| self.words.contains(word))
        };
        let usable = |rule: &'static Rule| {
            let templates = rule.templates.iter().filter(|template| self.can_fill(kind, template));
            Some((rule, templates.collect::<Vec<_>>())).filter(|(_, it)| !it.is_empty())
        };
        let rules: Vec<_> = RULES.iter().filter(applies).filter_map(usable).collect();
        let (rule, templates) = self.random.choice(rules)?;
        Some((rule, self.random.choice(templates)?))
    }

    fn can_fill(&self, kind: &str, template: &[&'static str]) -> bool {
        let is_deepest = self.open_kinds.iter().filter(|&&open| open == kind).count() == DEEPEST;
        template.iter().flat_map(|line| grammar::holes(line)).all(|(hole, _)| {
            if grammar::is_defined(&hole.kind) {
                !self.defined(&hole.kind).is_empty()
            } else {
                !is_deepest || hole.kind != kind
            }
        })
    }

    fn defined(&self, kind: &str) -> Vec<Definition> {
        self.definitions.iter().filter(|it| it.kind == kind).cloned().collect()
    }

    fn line(&mut self, line: &'static str, filling: &mut Filling) -> String {
        let Some((each, _)) = grammar::holes(line).find(|(hole, _)| hole.view == ":each") else {
            return self.fill(line, filling);
        };
        let lines = self.defined(&each.kind).into_iter().map(|definition| {
            filling.definitions.insert(each.kind.clone(), definition);
            self.fill(line, filling)
        });
        lines.collect::<Vec<_>>().join("\n")
    }

    fn fill(&mut self, line: &'static str, filling: &mut Filling) -> String {
        let new_line = format!("\n{}", &line[..line.len() - line.trim_start().len()]);
        let mut text = line.split('$').next().unwrap_or_default().to_owned();
        for (hole, after) in grammar::holes(line) {
            text += &self.hole(hole, filling).replace('\n', &new_line);
            text += after;
        }
        text.replace('#', &filling.number.to_string())
    }

    fn hole(&mut self, hole: Hole, filling: &mut Filling) -> String {
        if !hole.is_shared {
            return self.fresh(&hole, filling);
        }
        let key = hole.kind.clone() + hole.view;
        let text = filling.texts.get(&key).cloned().unwrap_or_else(|| self.fresh(&hole, filling));
        filling.texts.insert(key, text.clone());
        text
    }

    fn fresh(&mut self, hole: &Hole, filling: &mut Filling) -> String {
        let Some(mut chosen) = self.random.choice(self.defined(&hole.kind)) else {
            return self.text(&hole.kind);
        };
        if hole.is_shared || hole.view == ":each" {
            chosen = filling.definitions.entry(hole.kind.clone()).or_insert(chosen).clone();
        }
        match hole.view {
            ":name" => chosen.name,
            ":home" => self.modules.module(&mut self.random, chosen.module),
            _ => self.modules.member(&mut self.random, chosen.module, &chosen.name),
        }
    }
}
