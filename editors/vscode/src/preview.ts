/** Keeps the preview on the automaton under the cursor, asking the server for each picture and run. */

import { posix } from "node:path";
import { setImmediate } from "node:timers/promises";

import * as vscode from "vscode";

import type { FromPage, Side } from "./messages";
import { describe } from "./notifications";
import { Panel } from "./panel";
import { isRefusal, type Preview, type Refusal, type Run, type Target } from "./protocol";
import type { Server } from "./server";

export function targetAtCursor(editor: vscode.TextEditor): Target {
  const { line, character } = editor.selection.active;
  return { textDocument: { uri: editor.document.uri.toString() }, position: { line, character } };
}

export class LivePreview {
  private panel: Panel | undefined;
  private target: Target | undefined;
  private shown: Preview | undefined;
  private word: string | null = null;
  private follows = true;
  /** The selection that a click on a state made. Following it would swap the picture under the mouse. */
  private revealed: vscode.Range | undefined;
  private isOutdated = false;
  private isRefreshing = false;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document !== this.document()) this.follow(editor);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === vscode.window.activeTextEditor) this.follow(textEditor);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.document()) void this.refresh();
      }),
      server.onDidChange(() => {
        this.panel?.post({ type: "forget" });
        void this.refresh();
      }),
    );
  }

  /** The automaton in the preview, if that has the focus. */
  focusedTarget(): Target | undefined {
    return this.panel?.view.active ? this.target : undefined;
  }

  open(target: Target): Panel {
    this.target = target;
    if (this.panel) {
      this.panel.view.reveal(undefined, true);
    } else {
      // Beside the file, which is not the active editor when the walkthrough asks.
      const column = this.editor()?.viewColumn;
      const beside = column === undefined ? vscode.ViewColumn.Beside : column + 1;
      // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- the columns are numbered from the left
      this.panel = new Panel(this.context.extensionUri, beside, (message) => this.receive(message));
      this.panel.view.onDidDispose(() => (this.panel = undefined));
    }
    void this.refresh();
    return this.panel;
  }

  private document(): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === this.target?.textDocument.uri);
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!this.follows || editor?.document.languageId !== "nfa" || this.revealed?.isEqual(editor.selection)) return;
    this.revealed = undefined;
    this.target = targetAtCursor(editor);
    void this.refresh();
  }

  private receive(message: FromPage): void {
    switch (message.type) {
      case "ready":
        // The page starts afresh, also when it is moved to another window.
        this.word = null;
        this.follows = true;
        break;
      case "word":
        this.word = message.word;
        break;
      case "choose":
        this.hold(message.name);
        break;
      case "follow":
        this.follows = message.follow;
        this.hold(this.shown?.name);
        this.follow(this.editor());
        break;
      case "reveal":
        void this.reveal(message.side, message.state);
        return;
    }
    void this.refresh();
  }

  private editor(): vscode.TextEditor | undefined {
    return vscode.window.visibleTextEditors.find(({ document }) => document === this.document());
  }

  private hold(name: string | undefined): void {
    if (this.target && name !== undefined) this.target = { textDocument: this.target.textDocument, name };
  }

  private async reveal(side: Side, state: number): Promise<void> {
    const picture = this.shown?.[side];
    const range = picture && !isRefusal(picture) ? picture.states[state]?.range : undefined;
    const document = this.document();
    if (!range || !document) return;
    this.hold(this.shown?.name);
    this.revealed = new vscode.Range(range.start.line, range.start.character, range.end.line, range.end.character);
    const viewColumn = this.editor()?.viewColumn ?? vscode.ViewColumn.One;
    await vscode.window.showTextDocument(document, { viewColumn, selection: this.revealed });
  }

  /** One question at a time: keystrokes that come meanwhile share the next one. */
  private async refresh(): Promise<void> {
    this.isOutdated = true;
    if (this.isRefreshing) return;
    this.isRefreshing = true;
    while (this.isOutdated) {
      // The client hears of an edit after this class does, and must pass it on first.
      await setImmediate();
      this.isOutdated = false;
      if (this.target && this.panel) await this.show(this.target);
    }
    this.isRefreshing = false;
  }

  private async show(target: Target): Promise<void> {
    const { word } = this;
    let preview: Preview | Refusal;
    let run: Run | Refusal | null = null;
    try {
      const document = this.document();
      if (!document) throw new Error("The file is closed. Open a .nfa file to see its automata.");
      if (this.panel) this.panel.view.title = `Preview ${posix.basename(document.uri.path)}`;
      preview = await this.server.ask("nfa/preview", target);
      if (!isRefusal(preview) && word !== null) {
        run = await this.server.ask("nfa/run", { textDocument: target.textDocument, name: preview.name, word });
      }
    } catch (error) {
      preview = { refusal: { reason: "missing", message: describe(error) } };
    }
    this.shown = isRefusal(preview) ? undefined : preview;
    this.panel?.post({ type: "show", uri: target.textDocument.uri, preview, word, run });
  }
}
