import * as vscode from "vscode";
import { Server } from "./server";
import { serverCosts } from "./serverCosts";
import { registerStatusBar } from "./statusBar";
import { registerBoxView } from "./view";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Hume", { log: true });
  const server = (running = new Server(context, log));
  const costs = serverCosts(server);
  void server.restart();
  context.subscriptions.push(
    log,
    registerBoxView(context, costs),
    registerStatusBar(costs, server.onDidChange),
    vscode.commands.registerCommand("hume.restartServer", () => server.restart()),
    vscode.commands.registerCommand("hume.showLog", () => {
      log.show();
    }),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("hume.java")) {
        await server.restart();
      } else if (change.affectsConfiguration("hume.inlayHints")) {
        await server.sendSettings();
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
