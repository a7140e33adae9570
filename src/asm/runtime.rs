//! Cuts the runtime's assembly down to the sections that a program can reach.

use rustc_hash::FxHashMap;

/// Directives about the runtime's own source files and the compiler that built it.
const DROPPED_DIRECTIVES: [&str; 4] = [".file", ".loc", ".ident", ".text"];

pub fn reached_from<'a>(assembly: &str, roots: impl Iterator<Item = &'a str>) -> String {
    let sections = sections(assembly);
    let mut definer = FxHashMap::default();
    for (index, lines) in sections.iter().enumerate() {
        definer.extend(lines.iter().filter_map(|line| Some((line.strip_suffix(':')?, index))));
    }
    let mut is_reached = vec![false; sections.len()];
    let mut pending: Vec<usize> = roots.filter_map(|symbol| definer.get(symbol).copied()).collect();
    while let Some(index) = pending.pop() {
        if !std::mem::replace(&mut is_reached[index], true) {
            let words = sections[index].iter().flat_map(|line| {
                line.split(|c: char| !c.is_ascii_alphanumeric() && !"_.$".contains(c))
            });
            pending.extend(words.filter_map(|word| definer.get(word)));
        }
    }
    let reached = sections.iter().zip(is_reached).filter(|&(_, is_reached)| is_reached);
    reached
        .flat_map(|(lines, _)| {
            ["\n"].into_iter().chain(lines.iter().flat_map(|&line| [line, "\n"]))
        })
        .collect()
}

/// The lines from each `.section` directive up to the next.
fn sections(assembly: &str) -> Vec<Vec<&str>> {
    let mut sections = Vec::<Vec<&str>>::new();
    for line in assembly.lines() {
        match (line.split_whitespace().next(), sections.last_mut()) {
            (Some(".section"), _) => sections.push(vec![line]),
            (Some(first), Some(section)) if !DROPPED_DIRECTIVES.contains(&first) => {
                section.push(line)
            }
            _ => {}
        }
    }
    sections
}
