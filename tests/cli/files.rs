//! Sources as people really name and save them, and what reaches the terminal.

use std::io::Read;
use std::process::{Command, Stdio};

use crate::{BINARY, Folder, SECOND_LAST, nth_last};

#[test]
fn every_readable_format_reads_alike_in_every_encoding() {
    let folder = Folder::with(&[("source.nfa", &SECOND_LAST.replace("q1", "début"))]);
    for format in ["nfa", "json", "jff", "mata"] {
        let text = folder.nfa(&format!("convert source.nfa --to {format}")).exits(0).out;
        let (name, windows) = (
            format!("Übung 3 (b).{}", format.to_uppercase()),
            format!("\u{FEFF}{}", text.replace('\n', "\r\n")),
        );
        let expected = folder.nfa("dfa source.nfa").out;
        for bytes in [
            windows.clone().into_bytes(),
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.replace('\n', "\r").chars().map(|c| c as u8).collect(),
        ] {
            folder.write(&name, bytes);
            folder.nfa_with(&["dfa", &name], "").exits(0).prints(&expected);
        }
    }
}

#[test]
fn a_name_after_a_hash_picks_an_automaton_unless_a_file_is_called_that() {
    let two = format!("{SECOND_LAST}let Both = concat(N, N)\n");
    let folder = Folder::with(&[("hw#3.nfa", &two)]);
    folder.nfa("run hw#3.nfa 10").exits(0).tells("using N, the first").tells("Both");
    assert_eq!(folder.nfa("run hw#3.nfa#Both 10").exits(1).err, "");
    folder.nfa_with(&["run", "-#Both", "1010"], &two).exits(0);
    folder.nfa("run hw#3.nfa#both 10").exits(2).tells("this file has N, Both");
}

#[test]
fn what_holds_no_automaton_says_why() {
    let folder = Folder::with(&[("empty.nfa", "# later\n"), ("scan.nfa", "%PDF-1.7"), ("folder/a.nfa", "")]);
    folder.nfa("dfa empty.nfa").exits(1).tells("no automaton");
    folder.nfa("dfa scan.nfa").exits(2).tells("a PDF document");
    folder.nfa("dfa folder").exits(2).tells("a folder");
    folder.nfa("dfa missing.nfa#N").exits(2).tells("missing.nfa");
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let text = "nfa \"n\x1b[2J\"\nalphabet: \"\u{9b}\"\nstart: \"p\x07\"\naccept: \"p\x07\"\n\"p\x07\" -\"\u{9b}\"-> \"p\x07\" # \x1b[0m\n";
    let folder = Folder::with(&[
        ("a.nfa", text),
        ("b.nfa", &format!("{text}\"\x1b]0;x\x07\" -\u{202e}\u{9b}-> \x1b\n")),
    ]);
    let formats = [
        "nfa", "json", "jff", "mata", "dot", "svg", "tikz", "latex", "typst", "markdown", "mermaid", "regex",
    ];
    let lines = [
        "check b.nfa",
        "check b.nfa --format json",
        "check b.nfa --format github",
        "dfa a.nfa --steps",
        "dfa b.nfa",
        "dfa a.nfa#\x1b",
        "dfa \x1b.nfa",
        "run a.nfa \u{9b} \x07 --trace",
        "info a.nfa",
        "info a.nfa --format json",
        "equiv a.nfa /a?/",
        "equiv a.nfa /a?/ --format json",
        "grade a.nfa b.nfa",
        "grade a.nfa b.nfa --format csv",
    ];
    for line in lines
        .map(String::from)
        .into_iter()
        .chain(formats.map(|format| format!("convert a.nfa --to {format}")))
    {
        let run = folder.nfa(&line);
        let said = format!("{}{}", run.out, run.err);
        let is_raw = |c: char| c == '\u{202e}' || (c.is_control() && !"\n\t".contains(c));
        run.expect(!said.is_empty() && !said.contains(is_raw), "output with no raw control character");
    }
}

#[test]
fn colour_is_only_for_those_who_want_it() {
    let folder = Folder::with(&[("a.nfa", SECOND_LAST)]);
    let is_coloured = |variables: &[&str]| {
        let mut command = Command::new(BINARY);
        command
            .arg("run")
            .arg(folder.path("a.nfa"))
            .arg("10")
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE");
        command.envs(variables.iter().map(|name| (name, "1"))).output().unwrap().stdout.contains(&0x1b)
    };
    assert_eq!(
        [&[][..], &["CLICOLOR_FORCE"], &["CLICOLOR_FORCE", "NO_COLOR"]].map(is_coloured),
        [false, true, false]
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::with(&[("a.nfa", &nth_last(13))]);
    let mut command = Command::new(BINARY);
    let mut child = command
        .arg("dfa")
        .arg(folder.path("a.nfa"))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
