// The TextMate grammar, in the engine that VS Code uses. Neovim's syntax file is held to the same cases.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const KINDS = {
  "keyword.operator.arrow": "arrow",
  "keyword.control.mark": "mark",
  keyword: "keyword",
  storage: "keyword",
  "entity.name.type": "name",
  "entity.name.function": "operation",
  comment: "comment",
  "string.regexp": "regex",
  string: "string",
  "constant.numeric": "symbol",
  constant: "constant",
  variable: "plain",
};

const read = (path) => readFileSync(new URL(path, import.meta.url));

await oniguruma.loadWASM(read("node_modules/vscode-oniguruma/release/onig.wasm"));
const grammar = await new textmate.Registry({
  onigLib: oniguruma,
  loadGrammar: () => JSON.parse(read("../../editors/vscode/syntaxes/nfa.tmLanguage.json")),
}).loadGrammar("source.nfa");

for (const [line, kinds] of JSON.parse(read("../highlighting.json"))) {
  test(`highlights ${line}`, () => {
    const found = new Map();
    for (const { startIndex, endIndex, scopes } of grammar.tokenizeLine(line, null).tokens) {
      const scope = Object.keys(KINDS).find((prefix) => scopes.at(-1).startsWith(prefix));
      found.set(line.slice(startIndex, endIndex), KINDS[scope]);
    }
    assert.deepEqual(Object.fromEntries(Object.keys(kinds).map((text) => [text, found.get(text)])), kinds);
  });
}
