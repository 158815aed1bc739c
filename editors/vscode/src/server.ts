/** The language server's process: finding it, keeping it running, and asking it. */

import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { promisify } from "node:util";

import * as vscode from "vscode";
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  LSPErrorCodes,
  ResponseError,
  RevealOutputChannelOn,
  ShowMessageNotification,
  State,
} from "vscode-languageclient/node";

import { fitDiagram } from "./hover";
import { describe, warn } from "./notifications";
import type { Refusal, Requests } from "./protocol";

/** A server that dies more often than this in a minute is left stopped. */
const MAX_RESTARTS = 4;
const MINUTE_MS = 60_000;

export class Server {
  private client: LanguageClient | undefined;
  /** The latest start or stop. Each waits for the one before it. */
  private settled: Promise<void> = Promise.resolve();
  private deaths: number[] = [];
  private readonly log = vscode.window.createOutputChannel("NFA", { log: true });
  private readonly changed = new vscode.EventEmitter<void>();

  /** Fires when the same question may get a new answer: after a start, or a change of settings. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly context: vscode.ExtensionContext) {
    const watcher = vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration("nfa.server.path")) void this.restart();
      else if (event.affectsConfiguration("nfa")) void this.sendSettings();
    });
    context.subscriptions.push(watcher, this.log, this.changed);
  }

  restart(): Promise<void> {
    this.deaths = [];
    return this.replaceClient();
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // The client ends the process itself if it doesn't answer.
    if (client?.isRunning()) await client.dispose().catch((error: unknown) => this.log.warn(describe(error)));
  }

  async ask<M extends keyof Requests>(method: M, params: Requests[M]["params"]): Promise<Requests[M]["result"] | Refusal> {
    for (;;) {
      await this.settled;
      if (this.client?.state !== State.Running) {
        throw new Error('The nfa server is not running. Try the command "NFA: Restart the Server".');
      }
      try {
        return await this.client.sendRequest(method, params);
      } catch (error) {
        if (!(error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified)) throw error;
      }
    }
  }

  private replaceClient(): Promise<void> {
    this.settled = this.settled.then(() => this.stop()).then(() => this.start());
    return this.settled;
  }

  private async start(): Promise<void> {
    const command = this.program();
    // Never the open folder: a relative path, and on Windows a bare name, would be looked for there.
    const options = { cwd: this.context.extensionPath };
    try {
      // Tried first, because the client reports one failed start in three notifications.
      const { stdout } = await promisify(execFile)(command, ["--version"], { ...options, timeout: MINUTE_MS });
      if (!stdout.startsWith("nfa ")) throw new Error("it is some other program");
      this.client = this.createClient(command, options);
      await this.client.start();
      this.changed.fire();
    } catch (error) {
      void this.reportFailedStart(command, error);
    }
  }

  /** The setting's scope is `machine`, so VS Code never takes it from a folder or workspace. */
  private program(): string {
    const chosen = vscode.workspace.getConfiguration("nfa").get("server.path", "").trim();
    if (chosen) return chosen.replace(/^~(?=[/\\])/, homedir);
    return this.context.asAbsolutePath(process.platform === "win32" ? "server/nfa.exe" : "server/nfa");
  }

  private createClient(command: string, options: { cwd: string }): LanguageClient {
    const client = new LanguageClient(
      "nfa",
      "NFA",
      { command, args: ["lsp"], options },
      {
        documentSelector: [{ language: "nfa" }],
        initializationOptions: { settings: settings(), hoverPictures: true, commands: ["nfa.preview"] },
        middleware: {
          provideHover: async (document, position, token, next) => {
            const hover = await next(document, position, token);
            return hover && fitDiagram(hover);
          },
        },
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed: () => {
            setImmediate(() => void this.recover());
            return { action: CloseAction.DoNotRestart, handled: true };
          },
        },
      },
    );
    // The server's messages can quote a folder's settings.
    client.onNotification(ShowMessageNotification.type, ({ message }) => void warn(message));
    return client;
  }

  private async recover(): Promise<void> {
    this.deaths = [...this.deaths.filter((time) => Date.now() - time < MINUTE_MS), Date.now()];
    if (this.deaths.length <= MAX_RESTARTS) {
      await this.replaceClient();
      if (this.client?.isRunning()) void warn("The nfa server stopped unexpectedly, and was restarted.");
      return;
    }
    const choice = await warn("The nfa server keeps stopping, so it was not restarted.", "Restart", "Show Log");
    if (choice === "Restart") await this.restart();
    else if (choice === "Show Log") this.log.show();
  }

  private async reportFailedStart(command: string, error: unknown): Promise<void> {
    const isMissing = error instanceof Error && "code" in error && error.code === "ENOENT";
    const cause = isMissing ? "there is no such file" : describe(error);
    const advice = "Set nfa.server.path to an nfa program, or clear it to use the extension's own.";
    if (await warn(`The nfa server at ${command} could not be started: ${cause}. ${advice}`, "Open Settings")) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "nfa.server.path");
    }
  }

  private async sendSettings(): Promise<void> {
    await this.settled;
    if (!this.client?.isRunning()) return;
    await this.client.sendNotification("workspace/didChangeConfiguration", { settings: { nfa: settings() } });
    this.changed.fire();
  }
}

function settings(): Record<string, unknown> {
  const section = vscode.workspace.getConfiguration("nfa");
  return Object.fromEntries(["names", "trap", "closure", "ascii", "reveal"].map((key) => [key, section.get(key)]));
}
