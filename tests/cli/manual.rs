//! Every `console` block of the manual is run, from the repository's root, and must print what it shows.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::BINARY;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn pages(path: PathBuf) -> Vec<PathBuf> {
    match std::fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| pages(entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(
            (path.is_file() && path.extension().is_some_and(|extension| extension == "md")).then_some(path),
        ),
    }
}

/// Standard output and standard error together, as a terminal shows them.
fn output_of(command: &str) -> String {
    assert!(
        command.starts_with("nfa ") || command.starts_with("cat "),
        "`{command}` is not run; put it in an `sh` block"
    );
    let path =
        format!("{}:{}", Path::new(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let mut shell = Command::new("sh");
    shell
        .arg("-c")
        .arg(format!("exec 2>&1; {command}"))
        .current_dir(ROOT)
        .env("PATH", path)
        .env("NO_COLOR", "1");
    String::from_utf8(shell.output().unwrap().stdout).unwrap()
}

#[test]
fn every_command_prints_what_the_manual_shows() {
    let (mut count, mut faults) = (0, Vec::new());
    for page in
        ["README.md", "docs", "dsl-spec"].into_iter().flat_map(|name| pages(Path::new(ROOT).join(name)))
    {
        let text = std::fs::read_to_string(&page).unwrap();
        for block in text.split("\n```console").skip(1).map(|rest| rest.split("\n```").next().unwrap()) {
            assert!(block.starts_with("\n$ "), "{}: a console block begins with a command", page.display());
            for example in block.split("\n$ ").skip(1) {
                let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                let printed = output_of(command);
                if printed.trim_end() != shown.trim_end() {
                    faults.push(format!("{}: `{command}` prints\n{printed}", page.display()));
                }
                count += 1;
            }
        }
    }
    assert!(count > 0 && faults.is_empty(), "{}", faults.join("\n"));
}
