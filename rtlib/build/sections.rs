//! Cuts a runtime's assembly into sections, and finds which of them name which.

use std::collections::{BTreeMap, BTreeSet};

/// Directives about the runtime's own source files and the compiler that built it.
const DROPPED_DIRECTIVES: [&str; 4] = [".file", ".loc", ".ident", ".text"];

/// Gives the text that is kept, and the other fields of its `Assembly` in Rust.
pub fn index(assembly: &str) -> (String, String) {
    let sections = sections(assembly);
    let mut definer = BTreeMap::new();
    for (index, lines) in sections.iter().enumerate() {
        definer.extend(lines.iter().filter_map(|line| Some((line.strip_suffix(':')?, index))));
    }
    let (mut text, mut needed, mut starts) = (String::new(), Vec::<usize>::new(), vec![[0, 0]]);
    for lines in &sections {
        let is_between = |it: char| !it.is_ascii_alphanumeric() && !"_.$".contains(it);
        let words = lines.iter().flat_map(|line| line.split(is_between));
        needed.extend(words.filter_map(|word| definer.get(word).copied()).collect::<BTreeSet<_>>());
        text.extend(["\n"].into_iter().chain(lines.iter().flat_map(|&line| [line, "\n"])));
        starts.push([text.len(), needed.len()]);
    }
    let is_export = |(symbol, _): &(&&str, _)| symbol.starts_with("mp_") || **symbol == "main";
    let exports: Vec<_> = definer.iter().filter(is_export).collect();
    (text, format!("starts: &{starts:?}, needed: &{needed:?}, exports: &{exports:?}"))
}

/// The lines from each `.section` directive up to the next.
fn sections(assembly: &str) -> Vec<Vec<&str>> {
    let mut sections = Vec::<Vec<&str>>::new();
    for line in assembly.lines() {
        match (line.split_whitespace().next(), sections.last_mut()) {
            (Some(".section"), _) => sections.push(vec![line]),
            // It comes before its object's section, and would tie that to the one before.
            (Some(".type"), _) if line.ends_with("@object") => {}
            (Some(first), Some(section)) if !DROPPED_DIRECTIVES.contains(&first) => {
                section.push(line)
            }
            _ => {}
        }
    }
    sections
}
