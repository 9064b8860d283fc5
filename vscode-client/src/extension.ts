import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { javaProblem } from "./javaCheck";
import { serverCommand } from "./serverCommand";

let client: LanguageClient | undefined;

/** Starts and stops wait their turn, so that two restarts cannot leave two servers. */
let lastChange = Promise.resolve();

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Hume", { log: true });
  const restart = () =>
    inTurn(async () => {
      await stop();
      await start(context.asAbsolutePath("dist/hume.jar"), log);
    }, log);
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("hume.restartServer", restart),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("hume.java")) {
        await restart();
      }
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastChange.then(stop);
}

function inTurn(change: () => Promise<void>, log: vscode.LogOutputChannel): Promise<void> {
  lastChange = lastChange.then(change).catch((error: unknown) => {
    log.error(String(error));
  });
  return lastChange;
}

async function start(jar: string, log: vscode.LogOutputChannel): Promise<void> {
  const settings = vscode.workspace.getConfiguration("hume.java");
  const java = { home: settings.get("home", ""), options: settings.get<string[]>("options", []) };
  const server = serverCommand(jar, java, process);
  const problem = await javaProblem(server.command);
  if (problem !== undefined) {
    void vscode.window.showErrorMessage(problem);
    return;
  }
  client = new LanguageClient("hume", "Hume", server, { documentSelector: [{ language: "hume" }], outputChannel: log });
  await client.start();
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) {
    await stopping.stop();
  }
}
