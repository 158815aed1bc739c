// Started by `screenshot`, with the path of the README's picture.
import { join } from "node:path";

import { shows, Workbench } from "./workbench.mjs";

const HOMEWORK = `nfa N  # the second-last symbol is 1
alphabet: 0, 1
start: q0
accept: q2

q0 -0,1-> q0
q0 -1-> q1
q1 -0,1-> q2

assert N accepts "10", "011"
assert N rejects "01", ε
assert N == /(0|1)*1(0|1)/
`;

const MARGIN = 24;

const settings = { "editor.hover.above": false, "editor.lightbulb.enabled": "off", "editor.occurrencesHighlight": "off" };
const code = new Workbench();
try {
  // A hover may take a quarter of the editor's height.
  await code.start({ settings, viewport: { width: 1200, height: 1600 }, deviceScaleFactor: 1.5 });
  await code.command("View: Toggle Primary Side Bar Visibility");
  await code.openServed("homework.nfa", HOMEWORK);
  await code.goTo(8, 9);
  const hover = await (await code.hover(/\{q0,\sq1,\sq2\}/)).boundingBox();
  const { x, y } = await code.page.locator(".editor-group-container").boundingBox();
  const clip = { x, y, width: hover.x + hover.width - x + MARGIN, height: hover.y + hover.height - y + MARGIN };
  await code.page.screenshot({ path: process.argv[2], clip });

  await code.page.keyboard.press("Escape");
  await code.page.setViewportSize({ width: 1200, height: 800 });
  await code.openPreview();
  await code.preview.getByLabel("Word to run").fill("0110");
  await shows(code.preview.locator("#verdict"), /accepted/);
  await code.preview.getByLabel("Step back").click();
  for (const theme of ["Dark", "Light"]) {
    code.configure({ "workbench.colorTheme": `${theme} Modern` });
    await code.preview.locator(`body.vscode-${theme.toLowerCase()}`).waitFor();
    await code.page.screenshot({ path: join(process.env.NFA_CACHE, "screenshots", `preview-${theme}.png`) });
  }
} finally {
  await code.stop();
}
