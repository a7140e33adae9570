//! Any bytes give a tree or a located error. `PROPTEST_CASES` makes this a long fuzz run.

use super::ast::{Expr, ExprKind, Span, Stmt, StmtKind};
use super::{check, dump_tokens, dump_tree, parse};
use crate::frontend::Source;
use proptest::prelude::*;
use proptest::sample::{Index, select};

const SAMPLES: [&str; 3] = [
    include_str!("../../../examples/search_tree.py"),
    include_str!("../../../examples/primes.py"),
    include_str!("../../../tests/mini/syntax/good/every_statement.py"),
];

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "def ", "if ", "else", "for ", " in ", "return ", "print", "not ", " and ", " or ", "None", "True", "x", "f", "len", "list", "range",
    "while ", "0", "1", "007", "1.5", "99999999999999999999", "\"", "\"é\"", "'", "\\", "#", "(", ")", "[", "]", ",", ":", "=", "==", "<",
    "+", "-", "//", "+=", " ", "\t", "\n", "\n  ", "\r", "\x0c", "\0", "\u{feff}", "\u{202e}", "😀",
];

/// The tree of a file that has one. Errors are rendered, since that must not panic either.
fn tree_of(bytes: &[u8]) -> Option<String> {
    let source = Source::decode("f.py", bytes).ok()?;
    let tokens = dump_tokens(&source);
    let parsed = parse(&source).map_err(|error| vec![error]);
    let tree = parsed.as_ref().ok().map(dump_tree);
    let checked = parsed.and_then(|file| check(&source, file));
    for function in checked.iter().flat_map(|program| program.functions.values()) {
        function.body.iter().for_each(assert_statement_nests);
    }
    for error in checked.err().into_iter().flatten().chain(tokens.err()) {
        let (line, column) = source.position(error.span);
        assert!(line >= 1 && column <= source.slice(source.line_span(line)).chars().count() + 1);
        assert!(error.render(&source).starts_with(&format!("f.py:{line}:{column}:\n")));
        assert!(!error.message.is_empty() && !error.message.contains('\n'));
    }
    tree
}

fn assert_statement_nests(statement: &Stmt) {
    let (operands, suites): (Vec<_>, Vec<_>) = match &statement.kind {
        StmtKind::Return(value)
        | StmtKind::Assign(_, value)
        | StmtKind::Print(value)
        | StmtKind::Evaluate(value) => (vec![value], vec![]),
        StmtKind::Store { list, index, value } => (vec![list, index, value], vec![]),
        StmtKind::If { condition, then, otherwise } => (vec![condition], vec![then, otherwise]),
        StmtKind::For { list, body, .. } => (vec![list], vec![body]),
    };
    operands.into_iter().for_each(|operand| assert_nests(operand, statement.span));
    suites.into_iter().flatten().for_each(assert_statement_nests);
}

fn assert_nests(Expr { kind, span }: &Expr, outer: Span) {
    assert!(outer.start <= span.start && span.start < span.end && span.end <= outer.end);
    let operands = match kind {
        ExprKind::Constant(_) | ExprKind::Variable(_) => vec![],
        ExprKind::Negate(operand) | ExprKind::Not(operand) => vec![&**operand],
        ExprKind::Index(left, right) | ExprKind::Binary(_, left, right) => vec![&**left, right],
        ExprKind::Call(_, operands) | ExprKind::List(operands) => operands.iter().collect(),
    };
    operands.into_iter().for_each(|operand| assert_nests(operand, *span));
}

proptest! {
    #[test]
    fn any_bytes(mark in select(vec![&b""[..], b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf", b"#", b"x=\""]), bytes: Vec<u8>) {
        tree_of(&[mark, &bytes].concat());
    }

    #[test]
    fn any_tokens(fragments in prop::collection::vec(select(FRAGMENTS), 0..24)) {
        tree_of(fragments.concat().as_bytes());
    }

    #[test]
    fn damaged_programs(sample in select(&SAMPLES[..]), edits in prop::collection::vec((any::<Index>(), 0..6usize, select(FRAGMENTS)), 1..4)) {
        let mut bytes = sample.as_bytes().to_vec();
        for (place, removed, inserted) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + removed), inserted.bytes());
        }
        tree_of(&bytes);
    }

    #[test]
    fn the_saved_form_makes_no_difference(sample in select(&SAMPLES[..]), end in select(&["\n", "\r\n", "\r", "  \n", " # é\r\n"][..]), encoding in 0..4, is_trimmed: bool) {
        let text = if is_trimmed { sample.trim_end() } else { sample }.replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let bytes = match encoding {
            0 => text.into_bytes(),
            1 => marked.into_bytes(),
            2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        };
        prop_assert_eq!(tree_of(&bytes), Some(tree_of(sample.as_bytes()).unwrap()));
    }
}
