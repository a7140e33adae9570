//! The one shape of a compile-time error, and its rendering.

use super::source::{Source, Span};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// How much of a very long line is kept on each side of the place marked in it.
const CONTEXT_BYTES: u32 = 120;

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub span: Span,
    pub message: String,
    /// Another place that explains the error, such as a definition.
    related: Option<(Span, &'static str)>,
    hint: Option<String>,
}

impl Diagnostic {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into(), related: None, hint: None }
    }

    pub fn related(self, span: Span, label: &'static str) -> Self {
        Self { related: Some((span, label)), ..self }
    }

    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// For a construct that Mini Python lacks and the Python dialect has.
    pub fn hint_or_python(self, instead: &str) -> Self {
        self.hint(format!("{instead}; or compile with `--lang=python`"))
    }

    /// The first two lines are plain, for scripts to read. The rest has colour codes.
    pub fn render(&self, source: &Source) -> String {
        let (line, column) = source.position(self.span);
        let mut group = Group::with_level(Level::ERROR);
        group = group.element(excerpt(source, self.span, AnnotationKind::Primary, None));
        if let Some((span, label)) = self.related {
            group = group.element(excerpt(source, span, AnnotationKind::Context, Some(label)));
        }
        if let Some(hint) = &self.hint {
            group = group.element(Level::HELP.with_name("hint").message(hint));
        }
        let body = Renderer::styled().render(&[group]);
        format!("{}:{line}:{column}:\n{}\n{body}\n", source.name, self.message)
    }
}

fn excerpt<'s>(
    source: &'s Source,
    span: Span,
    kind: AnnotationKind,
    label: Option<&'s str>,
) -> Snippet<'s, annotate_snippets::Annotation<'s>> {
    let line = source.line_of(span);
    let whole = source.line_span(line);
    let start = whole.start.max(span.start.saturating_sub(CONTEXT_BYTES)) as usize;
    let end = whole.end.min(span.start + CONTEXT_BYTES) as usize;
    let start = source.text.floor_char_boundary(start);
    let end = source.text.ceil_char_boundary(end);
    let marked = span.start as usize - start..end.min(span.end as usize) - start;
    Snippet::source(&source.text[start..end])
        .line_start(line as usize)
        .annotation(kind.span(marked).label(label))
}
