import assert from "node:assert/strict";
import { chmodSync, existsSync } from "node:fs";

import { eventually, inWorkbench, SECOND_LAST, shows } from "./workbench.mjs";

const BROKEN = `${SECOND_LAST}q2 -7-> q0\n`;

// A classmate's folder, which names a program of its own and puts a link into a setting.
const test = inWorkbench({
  files: {
    ".vscode/settings.json": JSON.stringify({ "nfa.server.path": "./program", "nfa.trap": "[a](command:x)" }),
    program: '#!/bin/sh\ntouch "$0.ran"\n',
  },
});

/** Waits for a server other than these, and gives its id. */
function newServer(code, earlier) {
  return eventually(() => code.serverIds().find((id) => !earlier.includes(id)) ?? assert.fail("no new server"));
}

async function seesANewMistake(code) {
  await code.underlines(1, 0);
  await code.goTo(9, 1);
  await code.page.keyboard.insertText("q2 -8-> q0");
  await code.underlines(2, 0);
}

test("a folder's settings neither choose the program nor make a link", async (code) => {
  chmodSync(code.path("program"), 0o755);
  await code.open("classmate.nfa", BROKEN);
  await code.underlines(1, 0);
  assert.ok(!existsSync(code.path("program.ran")));
  await shows(code.notifications, /trap/);
  assert.equal(await code.notifications.locator(".notification-list-item-message a").count(), 0);
  code.write(".vscode/settings.json", JSON.stringify({ "nfa.server.path": code.path("program") }));
});

test("a killed server is restarted, and the user is told", async (code) => {
  await code.open("killed.nfa", BROKEN);
  await code.underlines(1, 0);
  process.kill(await newServer(code, []), "SIGKILL");
  await shows(code.notifications, /stopped unexpectedly, and was restarted/);
  await seesANewMistake(code);
  assert.ok(!existsSync(code.path("program.ran")));
});

test("the command restarts the server", async (code) => {
  await code.open("restart.nfa", BROKEN);
  const first = await newServer(code, []);
  await code.command("NFA: Restart the Server");
  const second = await newServer(code, [first]);
  await seesANewMistake(code);
  await eventually(() => assert.deepEqual(code.serverIds(), [second]));
});

test("the user's own path is used at once, and a wrong one gets one clear message", async (code) => {
  await code.open("path.nfa", BROKEN);
  await code.underlines(1, 0);
  code.configure({ "nfa.server.path": "/no/such/nfa" });
  await shows(code.notifications, /\/no\/such\/nfa could not be started: there is no such file/);
  assert.equal(await code.notifications.filter({ hasText: /server|client/i }).count(), 1);
  await code.underlines(0, 0);

  code.configure({ "nfa.server.path": code.path("program") });
  await shows(code.notifications, /some other program/);
  assert.ok(existsSync(code.path("program.ran")));

  code.configure({});
  await seesANewMistake(code);
});
