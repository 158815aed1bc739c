import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { eventually, inWorkbench, SECOND_LAST, shows } from "./workbench.mjs";

const test = inWorkbench();

const jflap = (label) => `<structure><type>fa</type><automaton>
<state id="0" name="here"><initial/></state><state id="1" name="there"><final/></state>
<transition><from>0</from><to>1</to><read>${label}</read></transition></automaton></structure>`;

async function choose(code, command, format, form) {
  await code.command(command);
  await code.page.getByPlaceholder("in which format?").waitFor();
  await eventually(() => code.pick(format));
  await code.page.getByPlaceholder("which automaton?").waitFor();
  await eventually(() => code.pick(form));
}

async function exported(code, format, form, name) {
  await choose(code, "NFA: Export As…", format, form);
  await code.chooseFile(name);
  await shows(code.notifications, new RegExp(`Exported ${name}`));
  return readFileSync(code.path(name));
}

async function importFile(code, name, text) {
  code.write(name, text);
  await code.command("NFA: Import a JFLAP File…");
  await code.chooseFile(name);
}

test("an automaton is exported as SVG, TikZ and JFLAP", async (code) => {
  await code.openServed("export.nfa", SECOND_LAST);
  assert.equal(String(await exported(code, "SVG", "Its derived DFA", "a.svg")).match(/data-state=/g).length, 4);
  assert.match(String(await exported(code, "TikZ", "The automaton as written", "a.tex")), /\\begin\{tikzpicture\}/);
  assert.equal(String(await exported(code, "JFLAP", "The automaton as written", "a.jff")).match(/<state /g).length, 3);
});

test("a PNG has dark ink on white, whatever the theme", async (code) => {
  await code.openServed("png.nfa", SECOND_LAST);
  const png = await exported(code, "PNG", "The automaton as written", "a.png");
  const { width, white, dark } = await code.page.evaluate(async (bytes) => {
    const image = await globalThis.createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new globalThis.OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const reds = context.getImageData(0, 0, image.width, image.height).data.filter((_, index) => index % 4 === 0);
    const share = (test) => reds.filter(test).length / reds.length;
    return { width: image.width, white: share((red) => red === 255), dark: share((red) => red < 80) };
  }, [...png]);
  assert.ok(width > 600 && white > 0.8 && dark > 0.005, JSON.stringify({ width, white, dark }));
});

test("LaTeX and a PNG are copied to the clipboard", async (code) => {
  await code.openServed("copy.nfa", SECOND_LAST);
  await choose(code, "NFA: Copy As…", "LaTeX", "Its minimal DFA");
  await shows(code.notifications, /Copied as LaTeX/);
  assert.match(await code.page.evaluate(() => navigator.clipboard.readText()), /\\begin\{(tabular|array)\}/);
  await choose(code, "NFA: Copy As…", "PNG", "Its derived DFA");
  await shows(code.notifications, /Copied as PNG/);
  assert.deepEqual(await code.page.evaluate(async () => (await navigator.clipboard.read())[0].types), ["image/png"]);
});

test("under hints the DFA is not exported", async (code) => {
  await code.openServed("hints.nfa", `option reveal = hints\n${SECOND_LAST}`);
  await choose(code, "NFA: Copy As…", "LaTeX", "Its derived DFA");
  await shows(code.notifications, /hints/);
});

test("a JFLAP file is imported, and a label that looks like a list can be read as one", async (code) => {
  await importFile(code, "exercise.jff", jflap("a,b"));
  await shows(code.editor.locator(".view-lines"), /start: here/);
  await shows(code.notifications, /a,b/);
  await code.notifications.getByRole("button", { name: "Read Labels as Lists" }).click();
  await shows(code.editor.locator(".view-lines"), /here -a, ?b-> there/);
});

test("a file that can't be imported gets a message, in which its text is no link", async (code) => {
  await importFile(code, "odd.jff", "<structure><type>[a](command:x)</type></structure>");
  await shows(code.notifications, /command:x/);
  assert.equal(await code.notifications.locator(".notification-list-item-message a").count(), 0);
});
