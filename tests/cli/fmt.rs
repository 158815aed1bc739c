use crate::Folder;

const MESSY: &str = "start:é\naccept:é\né -a,b-> é\n";
const TIDY: &str = "start: é\naccept: é\né -a, b-> é\n";

#[test]
fn check_lists_what_would_change_and_changes_nothing() {
    let folder = Folder::with(&[("a.nfa", MESSY), ("b.nfa", TIDY)]);
    folder.nfa("fmt --check a.nfa b.nfa").exits(1).prints("a.nfa\n");
    assert_eq!(folder.read("a.nfa"), MESSY.as_bytes());
    folder.nfa("fmt .").exits(0);
    folder.nfa("fmt --check .").exits(0).prints("");
}

#[test]
fn a_dash_filters_standard_input() {
    Folder::with(&[]).nfa_with(&["fmt", "-"], MESSY).exits(0).prints(TIDY);
}

#[test]
fn the_encoding_and_line_ends_are_kept() {
    let savings: [fn(&str) -> Vec<u8>; 3] = [
        |text| format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into_bytes(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.replace('\n', "\r").chars().map(|c| c as u8).collect(),
    ];
    let folder = Folder::with(&[]);
    for save in savings {
        folder.write("a.nfa", save(MESSY));
        folder.nfa("fmt a.nfa").exits(0);
        assert_eq!(folder.read("a.nfa"), save(TIDY));
    }
}

#[test]
fn another_tools_file_is_left_alone() {
    let folder = Folder::with(&[("a.mata", MESSY)]);
    folder.nfa("fmt a.mata").exits(2);
    assert_eq!(folder.read("a.mata"), MESSY.as_bytes());
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_kept() {
    use std::fs;
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with(&[("real/a.nfa", MESSY), ("locked.nfa", MESSY)]);
    fs::set_permissions(folder.path("real/a.nfa"), fs::Permissions::from_mode(0o640)).unwrap();
    fs::set_permissions(folder.path("locked.nfa"), fs::Permissions::from_mode(0o444)).unwrap();
    symlink("real/a.nfa", folder.path("link.nfa")).unwrap();
    folder.nfa("fmt locked.nfa link.nfa").exits(2).tells("read-only");
    assert_eq!((folder.read("real/a.nfa"), folder.read("locked.nfa")), (TIDY.into(), MESSY.into()));
    assert!(folder.path("link.nfa").is_symlink());
    assert_eq!(fs::metadata(folder.path("real/a.nfa")).unwrap().permissions().mode() & 0o777, 0o640);
}
