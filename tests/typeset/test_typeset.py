"""Each written format in the program that reads it: awkward names must come out as the same text."""

import html
import json
import os
import re
import subprocess
import unicodedata
import unittest
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import typst
from markdown_it import MarkdownIt

ROOT = Path(__file__).resolve().parents[2]
OUTPUT = Path(os.environ["NFA_CACHE"]) / "typeset-output"

STATES = [
    "$cost$", "my_big_name", "R&D", "<b>bold</b>", "back\\slash", "left|right", 'say"hi"', "100%#1", "*star*",
    "[link](to)", "`tick`", "&amp;", "\\input{no}", "en--dash", "//note", "end", "1.", "début",
]  # fmt: skip
SYMBOLS = ["$", "_", "&", "<i>", "\\", "|", '"', "#", "%", "{", "}", "[", "*", "-", ";", "\\N", "coin"]
NAMES = STATES + SYMBOLS


def run(*command, text=None):
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", cwd=OUTPUT, check=False)
    assert done.returncode == 0, f"{command}\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}"
    return done.stdout


def awkward(format_name):
    """A tree, so that it fits a page, with one symbol on each arrow."""
    moves = [[STATES[index // 3], symbol, STATES[index + 1]] for index, symbol in enumerate(SYMBOLS)]
    automaton = {"name": '"N" <&>', "states": STATES, "alphabet": SYMBOLS, "start": STATES[:1], "accept": STATES[::2]}
    (OUTPUT / "awkward.json").write_text(json.dumps({**automaton, "transitions": moves}), encoding="utf-8")
    return run(os.environ["NFA"], "convert", "awkward.json", "--to", format_name)


def examples(format_name):
    """Each example of the manual, and its DFA where that is small enough to draw."""
    paths = sorted((ROOT / "dsl-spec" / "examples").glob("*.nfa"))
    assert paths
    for path in paths:
        yield run(os.environ["NFA"], "convert", path, "--to", format_name)
        count = subprocess.run([os.environ["NFA"], "dfa", path, "--count", "--max-states", "20"], capture_output=True, check=False)
        if count.returncode == 0:
            yield run(os.environ["NFA"], "dfa", path, "--to", format_name)


def pdf_text(name):
    """Compatibility forms undo mathematical italics, and accents that are set apart from their letters."""
    return unicodedata.normalize("NFKC", run("pdftotext", "-raw", f"{name}.pdf", "-"))


def pdflatex(name, parts, preamble=""):
    head = "\\documentclass{article}\\usepackage[paperwidth=70cm,paperheight=50cm,margin=1cm]{geometry}"
    body = "\n\\bigskip\n\n".join(parts)
    (OUTPUT / f"{name}.tex").write_text(f"{head}{preamble}\\begin{{document}}\n{body}\\end{{document}}\n", encoding="utf-8")
    log = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", f"{name}.tex")
    assert "Missing character" not in log
    return pdf_text(name)


def typeset(name, parts):
    (OUTPUT / f"{name}.typ").write_text("#set page(width: auto, height: auto)\n" + "\n".join(parts), encoding="utf-8")
    typst.compile(str(OUTPUT / f"{name}.typ"), output=str(OUTPUT / f"{name}.pdf"))
    return pdf_text(name)


def svg_texts(svg):
    return ["".join(node.itertext()) for node in ElementTree.fromstring(svg).findall(".//{*}text")]


def mermaid_labels(name, diagrams):
    """Mermaid itself parses and draws each diagram, in a browser."""
    script = """
        mermaid.initialize({ startOnLoad: false });
        (async () => {
          const found = [];
          for (const [index, text] of diagrams.entries()) {
            const holder = document.body.appendChild(document.createElement("div"));
            holder.innerHTML = (await mermaid.render("d" + index, text)).svg;
            found.push([...holder.querySelectorAll("span.nodeLabel, span.edgeLabel")].map((label) => label.textContent));
          }
          return found;
        })().catch(String).then((result) => { document.title = encodeURIComponent(JSON.stringify(result)); });
    """
    data = json.dumps(diagrams).replace("<", "\\u003c")
    page = f'<meta charset="utf-8"><body><script src="{Path(os.environ["MERMAID"]).as_uri()}"></script>'
    (OUTPUT / f"{name}.html").write_text(f"{page}<script>const diagrams = {data};{script}</script>", encoding="utf-8")
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--virtual-time-budget=60000", "--dump-dom"]
    dom = run(os.environ.get("CHROMIUM", "chromium"), *flags, f"--user-data-dir={OUTPUT / 'browser'}", (OUTPUT / f"{name}.html").as_uri())
    labels = json.loads(unquote(re.search("<title>(.*?)</title>", dom)[1]))
    assert isinstance(labels, list), labels
    return labels


class Typeset(unittest.TestCase):
    def assert_shows_every_name(self, words):
        self.assertEqual([name for name in NAMES if name not in words], [])

    def test_latex(self):
        self.assert_shows_every_name(pdflatex("latex", [awkward("latex")]).split())
        self.assertIn("δ", pdflatex("latex-examples", examples("latex")))

    def test_tikz(self):
        preamble = awkward("tikz").splitlines()[0].split(": ")[1]
        self.assert_shows_every_name(pdflatex("tikz", [awkward("tikz")], preamble).split())
        # TikZ draws a double line as a white line on a wider black one.
        rings = re.findall(r"stroke\W+rgb\(100%, ?100%, ?100%\)", run("pdftocairo", "-svg", "tikz.pdf", "-"))
        self.assertEqual(len(rings), len(STATES[::2]))
        self.assertIn("q0", pdflatex("tikz-examples", examples("tikz"), preamble))

    def test_typst(self):
        self.assert_shows_every_name(typeset("typst", [awkward("typst")]).split())
        self.assertIn("δ", typeset("typst-examples", examples("typst")))

    def test_a_digit_is_a_subscript_and_any_script_compiles(self):
        source = "start: q0\naccept: q12\nq0 -α, ±-> q12 -ε-> 状態\n"
        latex, typst_table = (run(os.environ["NFA"], "convert", "-", "--to", name, text=source) for name in ("latex", "typst"))
        self.assertIn("$q_{12}$", latex)
        self.assertIn("$q_12$", typst_table)
        self.assertIn("U+72B6", pdflatex("scripts", [latex]))

    def test_dot(self):
        self.assertCountEqual(svg_texts(run("dot", "-Tsvg", text=awkward("dot"))), NAMES)
        for example in examples("dot"):
            self.assertTrue(svg_texts(run("dot", "-Tsvg", text=example)))

    def test_svg(self):
        self.assertCountEqual(svg_texts(awkward("svg")), NAMES)

    def test_markdown(self):
        page = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(awkward("markdown"))
        cells = re.findall("<t[hd](?: [^>]*)?>(.*?)</t[hd]>", page)
        self.assertEqual([cell for cell in cells if "<" in cell], [])
        self.assert_shows_every_name([html.unescape(cell) for cell in cells])

    def test_mermaid(self):
        first, *others = mermaid_labels("mermaid", [awkward("mermaid"), *examples("mermaid")])
        self.assertCountEqual([label for label in first if label.strip()], NAMES)
        self.assertTrue(all(others))


if __name__ == "__main__":
    OUTPUT.mkdir(exist_ok=True)
    unittest.main()
