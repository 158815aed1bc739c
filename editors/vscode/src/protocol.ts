/** The server's own requests, as docs/protocol.md describes them. */

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** An automaton or a `let` of an open document: the one called `name`, else the one at `position`. */
export interface Target {
  textDocument: { uri: string };
  position?: Position;
  name?: string;
}

export interface Refusal {
  refusal: { reason: "missing" | "broken" | "too-large" | "hints"; message: string };
}

export interface Picture {
  svg: string;
  states: { name: string; range: Range | null }[];
}

export interface Preview {
  name: string;
  kind: "nfa" | "dfa" | "let";
  automata: string[];
  nfa: Picture | Refusal;
  dfa: Picture | Refusal;
}

/** Where a run stands after a symbol, as indices into the states of the two pictures. */
export interface Step {
  nfa: number[];
  dfa: number | null;
  subset: string;
}

export interface Run {
  accepted: boolean;
  symbols: string[];
  steps: Step[];
}

export type Form = "written" | "dfa" | "minimal";

export interface Requests {
  "nfa/preview": { params: Target; result: Preview };
  "nfa/run": { params: Target & { word: string }; result: Run };
  "nfa/export": { params: Target & { format: string; form: Form }; result: { text: string; fileName: string } };
  "nfa/import": {
    params: { fileName: string; base64: string; labels: "jflap" | "lists" };
    result: { text: string; warnings: string[] };
  };
}

export function isRefusal(answer: object): answer is Refusal {
  return "refusal" in answer;
}

/** The answer itself; a refusal is thrown, for the command that asked to report. */
export function granted<T extends object>(answer: T | Refusal): T {
  if (isRefusal(answer)) throw new Error(answer.refusal.message);
  return answer;
}
