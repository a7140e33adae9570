//! Reads the rules in `grammar/`.
//!
//! A rule starts with `== KIND WORD...`, and its templates follow: one to a paragraph, or one to a
//! line after `-- KIND WORD...`. A plain word is a feature or a context that the rule needs, and
//! `+word` gives that context to the holes of its templates. Lines that start with `//` are comments.
//!
//! | in a template | stands for |
//! |---|---|
//! | `$kind` | a template of that kind, or for a `KIND` of `def:kind`, something so defined earlier |
//! | `$Kind` | the same, chosen once for the whole template |
//! | `$Kind:name`, `$Kind:home` | the bare name of what was defined, and its module |
//! | `$kind:each` | its line, once for everything of that kind |
//! | `$New` | the name that a `def:` template defines |
//! | `#` | a number that no other use of a template has |

use std::sync::LazyLock;

const FILES: [&str; 7] = [
    include_str!("grammar/expressions.txt"),
    include_str!("grammar/statements.txt"),
    include_str!("grammar/functions.txt"),
    include_str!("grammar/classes.txt"),
    include_str!("grammar/patches.txt"),
    include_str!("grammar/kernels.txt"),
    include_str!("grammar/steps.txt"),
];

pub static RULES: LazyLock<Vec<Rule>> =
    LazyLock::new(|| FILES.into_iter().flat_map(read).collect());

#[derive(Default)]
pub struct Rule {
    pub kind: &'static str,
    pub needs: Vec<&'static str>,
    pub gives: Vec<&'static str>,
    pub templates: Vec<Vec<&'static str>>,
}

pub struct Hole {
    pub kind: String,
    pub is_shared: bool,
    pub view: &'static str,
}

fn read(file: &'static str) -> Vec<Rule> {
    let mut rules: Vec<Rule> = Vec::new();
    let (mut is_by_line, mut starts_template) = (false, true);
    for line in file.lines().filter(|line| !line.starts_with("//")) {
        if let Some(header) = line.strip_prefix("== ").or(line.strip_prefix("-- ")) {
            rules.push(rule(header));
            (is_by_line, starts_template) = (line.starts_with('-'), true);
        } else if line.is_empty() {
            starts_template = true;
        } else {
            let templates = &mut rules.last_mut().expect("a header comes first").templates;
            if starts_template {
                templates.push(Vec::new());
            }
            templates.last_mut().unwrap().push(line);
            starts_template = is_by_line;
        }
    }
    rules
}

fn rule(header: &'static str) -> Rule {
    let mut words = header.split(' ');
    let mut rule = Rule { kind: words.next().unwrap(), ..Rule::default() };
    for word in words {
        match word.strip_prefix('+') {
            Some(context) => rule.gives.push(context),
            None => rule.needs.push(word),
        }
    }
    rule
}

/// Each hole of `line`, with the text that follows it.
pub fn holes(line: &'static str) -> impl Iterator<Item = (Hole, &'static str)> {
    line.split('$').skip(1).map(|piece| {
        let after = piece.trim_start_matches(|it: char| it.is_ascii_alphabetic() || it == '_');
        let written = &piece[..piece.len() - after.len()];
        let view = [":name", ":home", ":each"].into_iter().find(|view| after.starts_with(view));
        let view = view.unwrap_or_default();
        let is_shared = written.starts_with(char::is_uppercase);
        (Hole { kind: written.to_lowercase(), is_shared, view }, &after[view.len()..])
    })
}

/// Whether holes of this kind refer to definitions.
pub fn is_defined(kind: &str) -> bool {
    RULES.iter().any(|rule| rule.kind.strip_prefix("def:") == Some(kind))
}
