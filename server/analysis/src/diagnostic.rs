//! What the checks find, and the one place where `allow` lines and the limit on floods apply.

use nfa_syntax::{Span, StatementKind, TextEdit, line_ending};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::phrases::{code as quoted, thousands};
use crate::{Analysis, Code, MAX_DIAGNOSTICS_PER_CODE, Severity};

/// One finding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// Its kind.
    pub code: Code,
    /// Its level.
    pub severity: Severity,
    /// The token that it stands on.
    pub span: Span,
    /// What is wrong, why, and what to do, as plain text.
    pub message: String,
    /// A few words to draw under the token.
    pub label: Option<String>,
    /// Other places that explain it.
    pub related: Vec<Related>,
    /// Ways to mend it.
    pub fixes: Vec<Fix>,
}

/// A place that explains a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Related {
    /// Where.
    pub span: Span,
    /// What it has to do with it.
    pub message: String,
}

/// A change that removes a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    /// As a menu shows it.
    pub title: String,
    /// Edits that don't overlap, in the file's own line ends.
    pub edits: Vec<TextEdit>,
    /// Whether it is surely what was meant.
    pub preferred: bool,
}

impl Diagnostic {
    pub(crate) fn says(self, message: impl Into<String>) -> Self {
        Self { message: message.into(), ..self }
    }

    pub(crate) fn labelled(self, label: impl Into<String>) -> Self {
        Self { label: Some(label.into()), ..self }
    }

    pub(crate) fn see(mut self, span: Span, message: impl Into<String>) -> Self {
        self.related.push(Related { span, message: message.into() });
        self
    }

    /// Adds a fix, unless it has no edits. They break lines with `\n`.
    pub(crate) fn fix(mut self, title: impl Into<String>, edits: impl IntoIterator<Item = TextEdit>) -> Self {
        let edits: Vec<_> = edits.into_iter().collect();
        if !edits.is_empty() {
            self.fixes.push(Fix { title: title.into(), edits, preferred: false });
        }
        self
    }

    /// Adds a fix that writes `text` over the token.
    pub(crate) fn respell(self, text: impl Into<String>) -> Self {
        let edit = TextEdit::replace(self.span, text);
        self.fix(format!("Write {}", quoted(&edit.text)), [edit])
    }

    /// Marks the latest fix as the preferred one.
    pub(crate) fn preferred(mut self) -> Self {
        if let Some(fix) = self.fixes.last_mut() {
            fix.preferred = true;
        }
        self
    }
}

/// Collects diagnostics. A message and its fixes are built only if they will be shown.
pub(crate) struct Findings<'a> {
    analysis: &'a Analysis,
    /// Only what meets this span is wanted.
    focus: Span,
    /// With the automaton that each holds in; `None` for all.
    allowed: FxHashSet<(Option<usize>, Code)>,
    counts: FxHashMap<Code, usize>,
    found: Vec<Diagnostic>,
    /// Where the first one past the limit would have stood.
    cuts: Vec<Diagnostic>,
}

impl<'a> Findings<'a> {
    pub(crate) fn new(analysis: &'a Analysis, focus: Span) -> Self {
        let mut allowed = FxHashSet::default();
        for statement in &analysis.tree.statements {
            if let StatementKind::Allow(names) = &statement.kind {
                let codes = names.iter().filter_map(|name| Code::from_name(&name.text));
                let scope = analysis.model.section_at(statement.span.start);
                allowed.extend(
                    codes.filter(|code| code.severity() != Severity::Error).map(|code| (scope, code)),
                );
            }
        }
        Self { analysis, focus, allowed, counts: FxHashMap::default(), found: Vec::new(), cuts: Vec::new() }
    }

    /// Whether anything within a span is wanted.
    pub(crate) fn looks_at(&self, span: Span) -> bool {
        span.meets(self.focus)
    }

    pub(crate) fn report(
        &mut self,
        code: Code,
        severity: Severity,
        span: Span,
        describe: impl FnOnce(Diagnostic) -> Diagnostic,
    ) {
        let is_allowed = |scope| self.allowed.contains(&(scope, code));
        if !self.looks_at(span) || is_allowed(None) || is_allowed(self.analysis.model.section_at(span.start))
        {
            return;
        }
        let blank = Diagnostic {
            code,
            severity,
            span,
            message: String::new(),
            label: None,
            related: Vec::new(),
            fixes: Vec::new(),
        };
        let count = self.counts.entry(code).or_default();
        *count += 1;
        if *count <= MAX_DIAGNOSTICS_PER_CODE {
            self.found.push(describe(blank));
        } else if let Some(cut) = self.cuts.iter_mut().find(|cut| cut.code == code) {
            // The count must be as severe as anything that it hides.
            cut.severity = cut.severity.min(severity);
        } else {
            self.cuts.push(blank);
        }
    }

    pub(crate) fn finish(mut self) -> Vec<Diagnostic> {
        for cut in self.cuts {
            let rest = thousands(self.counts[&cut.code] - MAX_DIAGNOSTICS_PER_CODE);
            let name = cut.code.name();
            self.found.push(cut.says(format!("{rest} more `{name}` not shown, counting this one; mend the first {MAX_DIAGNOSTICS_PER_CODE} to see them")));
        }
        let ending = line_ending(&self.analysis.text);
        for fix in self.found.iter_mut().flat_map(|diagnostic| &mut diagnostic.fixes) {
            crate::edit::use_line_ending(&mut fix.edits, ending);
        }
        self.found.sort_by_key(|diagnostic| (diagnostic.span, diagnostic.code));
        self.found
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Cache, Settings};

    #[test]
    fn what_is_cut_is_never_described_and_its_count_is_as_severe() {
        let analysis = Analysis::new("start: p".into(), &Settings::default(), &Cache::default());
        for last in [Severity::Note, Severity::Warning] {
            let (mut findings, mut described) = (Findings::new(&analysis, analysis.whole()), 0);
            for severity in [Severity::Note; 150].into_iter().chain([last, Severity::Note]) {
                findings.report(Code::IncompleteDfa, severity, Span::at(0), |found| {
                    described += 1;
                    found
                });
            }
            assert_eq!(
                (described, findings.finish().pop().unwrap().severity),
                (MAX_DIAGNOSTICS_PER_CODE, last)
            );
        }
    }
}
