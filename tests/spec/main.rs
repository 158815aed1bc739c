//! The manual is run: every example is clean, every diagnostic's sample raises it, and every fix removes it.

use std::fs;
use std::path::{Path, PathBuf};

use nfa_analysis::{Analysis, Cache, Code, Diagnostic, Settings, Severity, editor_budget};
use nfa_syntax::{Operation, apply_edits, format};

fn diagnostics(text: &str) -> Vec<Diagnostic> {
    Analysis::new(text.into(), &Settings::default(), &Cache::default()).diagnostics(&editor_budget())
}

fn files(folder: &str, extension: &str) -> Vec<(PathBuf, String)> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let paths = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|found| found == extension));
    let files: Vec<_> = paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect();
    assert!(!files.is_empty(), "{folder}");
    files
}

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    [".", "docs", "dsl-spec", "dsl-spec/diagnostics", "editors/nvim", "editors/vscode"]
        .into_iter()
        .flat_map(|folder| files(folder, "md"))
}

/// The `nfa` blocks of a page, each with the code after its fence, which it must raise.
fn samples(page: &str) -> impl Iterator<Item = (Option<Code>, &str)> {
    page.split("```").skip(1).step_by(2).filter_map(|block| {
        let (code, text) = block.strip_prefix("nfa")?.split_once('\n')?;
        Some(((!code.is_empty()).then(|| Code::from_name(code.trim()).expect("a diagnostic's code")), text))
    })
}

#[test]
fn every_example_is_clean_and_formatted() {
    for (path, text) in files("dsl-spec/examples", "nfa") {
        assert_eq!(diagnostics(&text), [], "{path:?}");
        assert_eq!(format(&text), text, "{path:?}");
    }
}

#[test]
fn every_sample_raises_what_it_says_and_each_fix_removes_that() {
    for (path, page) in pages() {
        for (code, text) in samples(&page) {
            let found = diagnostics(text);
            let others: Vec<_> = found
                .iter()
                .filter(|found| found.severity <= Severity::Warning && Some(found.code) != code)
                .collect();
            assert!(others.is_empty(), "{path:?}\n{text}\n{others:#?}");
            let raised: Vec<_> = found.iter().filter(|found| Some(found.code) == code).collect();
            assert_eq!(raised.len(), usize::from(code.is_some()), "{path:?}\n{text}");
            for fix in raised.iter().flat_map(|found| &found.fixes) {
                let mended = apply_edits(text, &fix.edits);
                assert!(
                    diagnostics(&mended).iter().all(|found| Some(found.code) != code),
                    "{path:?}: {}\n{mended}",
                    fix.title
                );
            }
        }
    }
}

#[test]
fn the_reference_has_every_diagnostic_operation_and_option() {
    let reference: String = files("dsl-spec", "md").into_iter().map(|(_, page)| page).collect();
    for &code in Code::ALL {
        assert!(samples(code.page()).any(|(raised, _)| raised == Some(code)), "{code:?}");
        assert!(reference.contains(&format!("(diagnostics/{}.md)", code.name())), "{code:?}");
    }
    let options = Settings::KEYS.into_iter().flat_map(|(key, values)| values.iter().copied().chain([key]));
    for word in Operation::ALL.iter().map(|operation| operation.name()).chain(options) {
        assert!(reference.contains(&format!("`{word}")), "{word}");
    }
}

#[test]
fn every_link_between_pages_leads_somewhere() {
    for (path, page) in pages() {
        let targets = page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.is_empty() && !target.contains(':')) {
            assert!(path.parent().unwrap().join(target).exists(), "{path:?} links to {target}");
        }
    }
}
