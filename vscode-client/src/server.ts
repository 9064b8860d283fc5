import * as vscode from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, State } from "vscode-languageclient/node";
import { findJava, javaCandidates } from "./findJava";
import { serverArguments } from "./serverArguments";

/** The life of the language server's process. */
export class Server {
  private client: LanguageClient | undefined;
  private problem: string | undefined;
  /** Starts and stops wait their turn, so that two restarts cannot leave two servers. */
  private lastChange = Promise.resolve();
  private readonly changes = new vscode.EventEmitter<void>();

  /** Fires when the server has started, stopped or failed to start. */
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.end();
      await this.start();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.end());
  }

  /** Waits for a start that is under way. Fails, with the reason, if there is no server. */
  async running(): Promise<LanguageClient> {
    await this.lastChange;
    if (!this.client?.isRunning()) {
      throw new Error(this.problem ?? 'The Hume server is not running. Try "Hume: Restart Server".');
    }
    return this.client;
  }

  async sendSettings(): Promise<void> {
    await this.lastChange;
    if (this.client?.isRunning()) {
      await this.client.sendNotification(DidChangeConfigurationNotification.type, { settings: { hume: settings() } });
    }
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((error: unknown) => {
      this.log.error(String(error));
    });
    return this.lastChange;
  }

  private async start(): Promise<void> {
    // Nothing in a workspace may choose what is run. These settings have machine scope, and Java is not started in the
    // workspace's folder, which Windows would search before the PATH.
    const java = vscode.workspace.getConfiguration("hume.java");
    const folder = this.context.extensionPath;
    const found = await findJava(javaCandidates(java.get("home", ""), process), folder);
    if ("problem" in found) {
      this.problem = found.problem;
      this.log.error(found.problem);
      this.changes.fire();
      void offerJavaSettings(found.problem);
      return;
    }
    const args = serverArguments(this.context.asAbsolutePath("dist"), java.get<string[]>("options", []));
    this.log.info(`Starting ${found.java} ${args.join(" ")}`);
    this.client = new LanguageClient(
      "hume",
      "Hume",
      { command: found.java, args, options: { cwd: folder } },
      {
        documentSelector: [{ language: "hume" }],
        outputChannel: this.log,
        initializationOptions: () => ({ ...settings(), commands: ["hume.showBoxCosts"] }),
      },
    );
    this.client.onDidChangeState(({ newState }) => {
      if (newState !== State.Starting) {
        this.changes.fire();
      }
    });
    await this.client.start();
  }

  private async end(): Promise<void> {
    const stopping = this.client;
    this.client = undefined;
    this.problem = undefined;
    if (stopping?.isRunning()) {
      // A server that does not answer is killed by the client, and must not prevent the next start.
      await stopping.stop().catch((error: unknown) => {
        this.log.warn(String(error));
      });
    }
  }
}

function settings(): { inlayHints: unknown } {
  return { inlayHints: vscode.workspace.getConfiguration("hume").get("inlayHints") };
}

async function offerJavaSettings(problem: string): Promise<void> {
  if (await vscode.window.showErrorMessage(problem, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "hume.java.home");
  }
}
