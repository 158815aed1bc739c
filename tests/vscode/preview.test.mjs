import assert from "node:assert/strict";

import { eventually, inWorkbench, SECOND_LAST, shows } from "./workbench.mjs";

const test = inWorkbench();

const TWO = `${SECOND_LAST}\nnfa M\nstart: p\naccept: r\np -a-> p, r\n`;

/** Waits until the states that a selector finds are these. */
function states(code, selector, expected) {
  return eventually(async () => {
    const names = await code.preview.locator(selector).evaluateAll((nodes) => nodes.map((node) => node.ariaLabel));
    assert.deepEqual(names, expected);
  });
}

const drawn = (code, expected) => states(code, "#nfa [data-state]", expected);

async function lit(code, set) {
  await states(code, "#nfa [data-state].active", set);
  await states(code, "#dfa [data-state].active", [`{${set.join(", ")}}`]);
}

async function previewOf(code, name, text) {
  await code.openServed(name, text);
  await code.openPreview();
}

test("the preview follows each keystroke, and keeps its picture while the text is broken", async (code) => {
  await previewOf(code, "typing.nfa", SECOND_LAST);
  await states(code, "#dfa [data-state]", ["{q0}", "{q0, q1}", "{q0, q2}", "{q0, q1, q2}"]);
  await code.goTo(8, 1);
  await code.page.keyboard.type("q2 -0");
  await shows(code.preview.locator("#notice:visible"), /has an error/);
  await drawn(code, ["q0", "q1", "q2"]);
  await code.page.keyboard.type("-> q3");
  await drawn(code, ["q0", "q1", "q2", "q3"]);
  await code.preview.locator("#notice").waitFor({ state: "hidden" });
});

test("the preview follows the cursor, until it is told not to", async (code) => {
  await previewOf(code, "cursor.nfa", TWO);
  await code.goTo(10, 1);
  await drawn(code, ["p", "r"]);
  await code.preview.getByLabel("Automaton").selectOption("N");
  await drawn(code, ["q0", "q1", "q2"]);
  await code.preview.getByLabel("Follow the cursor").uncheck();
  await code.goTo(8, 1);
  await code.page.keyboard.insertText("q2 -0-> q3");
  await code.goTo(11, 1);
  await drawn(code, ["q0", "q1", "q2", "q3"]);
  await code.preview.getByLabel("Follow the cursor").check();
  await drawn(code, ["p", "r"]);
});

test("a preview that was hidden behind the file has caught up when it is shown", async (code) => {
  await previewOf(code, "hidden.nfa", SECOND_LAST);
  await drawn(code, ["q0", "q1", "q2"]);
  await code.command("View: Join All Editor Groups");
  await code.page.getByRole("tab", { name: /^hidden\.nfa/ }).click();
  await code.goTo(8, 1);
  await code.page.keyboard.insertText("q2 -0-> q3");
  await code.page.getByRole("tab", { name: /^Preview/ }).click();
  await drawn(code, ["q0", "q1", "q2", "q3"]);
});

test("a word is stepped through with keys and buttons", async (code) => {
  const { keyboard } = code.page;
  await previewOf(code, "word.nfa", SECOND_LAST);
  await code.preview.getByLabel("Word to run").fill("110");
  await lit(code, ["q0", "q2"]);
  await shows(code.preview.locator("#verdict"), /accepted/);

  await keyboard.press("Enter");
  await lit(code, ["q0"]);
  await keyboard.press("ArrowRight");
  await lit(code, ["q0", "q1"]);
  await code.preview.locator('#dfa [data-from="0"][data-to="1"].active').waitFor({ state: "attached" });
  await code.preview.getByLabel("Step forward").click();
  await lit(code, ["q0", "q1", "q2"]);
  await keyboard.press("ArrowLeft");
  await lit(code, ["q0", "q1"]);
  await shows(code.preview.locator("#verdict"), /^$/);

  await code.preview.getByLabel("Word to run").fill("01");
  await shows(code.preview.locator("#verdict"), /rejected/);
  await code.preview.getByLabel("Word to run").fill("07");
  await shows(code.preview.locator("#position"), /7/);
  await states(code, "[data-state].active", []);
});

test("a click or Enter on a state goes to its line, and the picture stays", async (code) => {
  const table = "dfa D from N\n| δ | a |\n| -> {p} | {p, r} |\n| * {p, r} | {p, r} |\n";
  await previewOf(code, "click.nfa", `nfa N\n| δ | a |\n| -> p | p, r |\n| * r | ∅ |\n\n${table}`);
  await code.preview.locator('#nfa [aria-label="r"]').click();
  await code.page.getByText(/^Ln 4, Col/).waitFor();
  await code.preview.locator('#dfa [aria-label="{p, r}"]').press("Enter");
  await code.page.getByText(/^Ln 9, Col/).waitFor();
  await code.preview.getByLabel("Word to run").fill("a");
  await lit(code, ["p", "r"]);
});

test("a picture is zoomed, panned and fitted again", async (code) => {
  await previewOf(code, "zoom.nfa", SECOND_LAST);
  const picture = code.preview.locator("#nfa .viewport > svg");
  const placed = (check) => eventually(async () => assert.ok(check(await picture.boundingBox())));
  await code.preview.locator("#dfa [data-state]").first().waitFor();
  await code.preview.locator("#nfa").getByLabel("Fit").click();
  const fitted = await picture.boundingBox();

  await code.preview.locator("#nfa .viewport").press("+");
  await placed(({ width }) => width > fitted.width * 1.2);
  await code.page.keyboard.press("0");
  await placed(({ width }) => Math.abs(width - fitted.width) < 1);

  const [x, y] = [fitted.x + fitted.width / 2, fitted.y + fitted.height / 2];
  await code.page.mouse.move(x, y);
  await code.page.mouse.down();
  await code.page.mouse.move(x + 60, y, { steps: 3 });
  await code.page.mouse.up();
  await placed((box) => Math.abs(box.x - fitted.x - 60) < 1);
  await code.page.mouse.wheel(0, 100);
  await placed(({ width }) => width < fitted.width * 0.9);
});

test("the picture takes the theme's colours", async (code) => {
  await previewOf(code, "theme.nfa", SECOND_LAST);
  const label = code.preview.locator("#nfa [data-state] text").first();
  const ink = (colour) =>
    eventually(async () => assert.equal(await label.evaluate((text) => text.ownerDocument.defaultView.getComputedStyle(text).fill), colour));
  code.configure({ "workbench.colorTheme": "Light Modern" });
  await ink("rgb(59, 59, 59)");
  code.configure({});
  await ink("rgb(204, 204, 204)");
});

test("under hints the DFA leaves the preview, and a run gives only its verdict", async (code) => {
  await previewOf(code, "hints.nfa", SECOND_LAST);
  await code.preview.getByLabel("Word to run").fill("10");
  await lit(code, ["q0", "q2"]);
  await code.goTo(8, 1);
  await code.page.keyboard.insertText("option reveal = hints");
  await shows(code.preview.locator("#dfa .refusal"), /hints/);
  await states(code, "#dfa [data-state], .active", []);
  await shows(code.preview.locator("#verdict"), /accepted/);
  assert.doesNotMatch(await code.preview.locator("body").textContent(), /\{q0/);
});

test("a DFA too large to draw is refused, and its NFA is drawn", async (code) => {
  const chain = Array.from({ length: 15 }, (_, index) => `q${index + 1} -0,1-> q${index + 2}\n`).join("");
  await previewOf(code, "large.nfa", `start: q0\naccept: q16\nq0 -0,1-> q0\nq0 -1-> q1\n${chain}`);
  await shows(code.preview.locator("#dfa .refusal:visible"), /states/);
  assert.equal(await code.preview.locator("#nfa [data-state]").count(), 17);
});

test("names are plain text in the preview, whose policy allows no inline script", async (code) => {
  const [image, link] = ["<img src=x onerror=alert(1)>", "[a](command:x)"];
  await previewOf(code, "names.nfa", `start: "${image}"\naccept: "${link}"\n"${image}" -"<b>"-> "${link}"\n`);
  await code.preview.getByLabel("Word to run").fill("<b>");
  await shows(code.preview.locator("#tape"), /<b>/);
  const text = await code.preview.locator("#nfa .viewport").textContent();
  assert.ok(text.includes(image) && text.includes(link), text);
  assert.equal(await code.preview.locator("body :is(img, a, b)").count(), 0);

  const policy = await code.preview.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  assert.match(policy, /^default-src 'none';/);
  assert.doesNotMatch(policy, /unsafe/);
});
