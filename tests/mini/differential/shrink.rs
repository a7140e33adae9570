//! Makes a failing program small, by edits to its text. An edit that breaks the syntax is simply
//! one after which the program no longer fails.

/// `fails` says how a program fails, and must say so of `source`.
pub fn shrink(mut source: String, fails: impl Fn(&str) -> Option<String>) -> (String, String) {
    let mut how = fails(&source).unwrap_or("it did not fail a second time".into());
    loop {
        let size_before = source.len();
        for edits in [without_statements, without_headers, without_expressions] {
            let mut position = 0;
            while let Some(candidate) = edits(&source).into_iter().nth(position) {
                match fails(&candidate) {
                    Some(reason) => (source, how) = (candidate, reason),
                    None => position += 1,
                }
            }
        }
        if source.len() == size_before {
            return (source, how);
        }
    }
}

/// For each statement from the last, the program with that statement's lines replaced.
fn editing_statements(source: &str, edit: impl Fn(&[&str]) -> Option<String>) -> Vec<String> {
    let lines: Vec<_> = source.split_inclusive('\n').collect();
    let indent = |line: &str| line.len() - line.trim_start().len();
    let edited = |start: usize| {
        let end = start
            + 1
            + lines[start + 1..]
                .iter()
                .take_while(|line| indent(line) > indent(lines[start]))
                .count();
        Some([lines[..start].concat(), edit(&lines[start..end])?, lines[end..].concat()].concat())
    };
    let mut starts: Vec<_> = (0..lines.len()).rev().collect();
    starts.sort_by_key(|&start| indent(lines[start]));
    starts.into_iter().filter_map(edited).collect()
}

fn without_statements(source: &str) -> Vec<String> {
    editing_statements(source, |_| Some(String::new()))
}

fn without_headers(source: &str) -> Vec<String> {
    editing_statements(source, |lines| {
        (lines.len() > 1).then(|| {
            lines[1..].iter().map(|line| &line[crate::generator::INDENT.len()..]).collect()
        })
    })
}

/// The generator brackets every compound expression.
fn without_expressions(source: &str) -> Vec<String> {
    let (mut open, mut groups) = (Vec::new(), Vec::new());
    for (position, character) in source.char_indices() {
        match character {
            '(' | '[' => open.push(position),
            ')' | ']' => groups.extend(open.pop().map(|start| start..position + 1)),
            _ => {}
        }
    }
    groups.sort_by_key(|group| group.start);
    let replaced = |group: &std::ops::Range<usize>| {
        let simple = if source[group.clone()].starts_with('(') { "(1)" } else { "[0]" };
        [&source[..group.start], simple, &source[group.end..]].concat()
    };
    groups.iter().filter(|group| group.len() > 3).map(replaced).collect()
}
