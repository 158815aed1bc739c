/** The preview's page. It only draws: pictures and runs come from the server. */

import type { FromPage, ToPage } from "../src/messages";
import { isRefusal, type Preview, type Refusal } from "../src/protocol";
import { Diagram } from "./diagram";
import { element } from "./elements";
import { rasterize } from "./png";
import { Stepper } from "./stepper";

const WRITTEN_TITLES = { nfa: "NFA", dfa: "DFA", let: "Automaton" };

const host = acquireVsCodeApi();
const chooser = element("#automaton", HTMLSelectElement);
const follow = element("#follow", HTMLInputElement);
const notice = element("#notice", HTMLElement);
const nfa = new Diagram(element("#nfa", HTMLElement), (state) => post({ type: "reveal", side: "nfa", state }));
const dfa = new Diagram(element("#dfa", HTMLElement), (state) => post({ type: "reveal", side: "dfa", state }));
const stepper = new Stepper(
  (word) => post({ type: "word", word }),
  (step, before) => {
    nfa.light(step?.nfa ?? []);
    dfa.light(typeof step?.dfa === "number" ? [step.dfa] : [], before?.dfa);
  },
);

/** Whose pictures are on show. */
let drawn: { uri: string; name: string } | undefined;

function post(message: FromPage): void {
  host.postMessage(message);
}

function forget(): void {
  drawn = undefined;
  nfa.hide();
  dfa.hide();
}

function show(uri: string, preview: Preview | Refusal): void {
  const written = isRefusal(preview) ? preview : preview.nfa;
  const problem = isRefusal(written) && ["missing", "broken"].includes(written.refusal.reason) ? written.refusal.message : "";
  notice.textContent = problem;
  notice.hidden = !problem;
  if (isRefusal(preview)) {
    forget();
    return;
  }

  // A name that is gone is being retyped, and its pictures stay; another automaton's would mislead.
  if (drawn?.uri !== uri || (drawn.name !== preview.name && preview.automata.includes(drawn.name))) forget();
  drawn = { uri, name: preview.name };
  chooser.replaceChildren(...preview.automata.map((name) => new Option(name, name, false, name === preview.name)));
  nfa.show(WRITTEN_TITLES[preview.kind], preview.nfa);
  if (preview.kind === "dfa") dfa.hide();
  else dfa.show("Derived DFA", preview.dfa);
}

async function answerRasterize(id: number, svg: string, copy: boolean): Promise<void> {
  try {
    post({ type: "rasterized", id, result: { base64: await rasterize(svg, copy) } });
  } catch (error) {
    post({ type: "rasterized", id, result: { error: String(error) } });
  }
}

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  switch (data.type) {
    case "show":
      show(data.uri, data.preview);
      stepper.show(data.word, data.run);
      break;
    case "forget":
      forget();
      break;
    case "rasterize":
      void answerRasterize(data.id, data.svg, data.copy);
      break;
  }
});
chooser.addEventListener("change", () => post({ type: "choose", name: chooser.value }));
follow.addEventListener("change", () => post({ type: "follow", follow: follow.checked }));
forget();
post({ type: "ready" });
