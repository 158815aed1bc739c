use nfa_formats::{Format, MAX_DIAGRAM_STATES};

use crate::automaton;

#[test]
fn a_page_can_find_each_state_and_arrow() {
    let source = automaton("%Initial p; %Final <b>; p 0 <b>; p 1 <b>; p 2 <b>; p 3 <b>; <b> e p");
    let svg = Format::Svg.to_text(&source).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let groups = document.root_element().children().filter(|node| node.has_tag_name("g")).map(|group| {
        let attributes: Vec<_> = group.attributes().map(|attribute| attribute.value()).collect();
        let text =
            group.children().filter(|node| node.has_tag_name("text")).flat_map(|node| node.descendants());
        let text: String = text.filter(|node| node.is_text()).filter_map(|node| node.text()).collect();
        format!("{}: {text}", attributes.join(" "))
    });
    let expected = ["start 1: ", "edge 0 1: ε", "edge 1 0: 0..3", "state accepting 0: <b>", "state 1: p"];
    assert_eq!(groups.collect::<Vec<_>>(), expected);
    assert_eq!(Format::Svg.to_text(&source).unwrap(), svg);
}

#[test]
fn a_large_diagram_is_left_to_graphviz() {
    let chain: String = (0..MAX_DIAGRAM_STATES).map(|state| format!("{state} a {};", state + 1)).collect();
    for format in [Format::Svg, Format::Tikz] {
        assert!(format.to_text(&automaton(&chain)).unwrap_err().to_string().contains("--to dot"));
    }
    assert!(Format::Jff.to_text(&automaton(&chain)).is_ok());
}
