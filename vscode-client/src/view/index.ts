import * as vscode from "vscode";
import type { CostSource } from "../costs";
import { BoxPanel } from "./boxPanel";

/** Registers `hume.showBoxCosts(uri?, boxName?)`. There is one view, and it follows the active Hume editor. */
export function registerBoxView(context: vscode.ExtensionContext, source: CostSource): vscode.Disposable {
  let panel: BoxPanel | undefined;
  const show = async (uri: unknown, box: unknown) => {
    const document =
      uri instanceof vscode.Uri || typeof uri === "string"
        ? await vscode.workspace.openTextDocument(typeof uri === "string" ? vscode.Uri.parse(uri) : uri)
        : likeliestDocument();
    if (document?.languageId !== "hume") {
      void vscode.window.showInformationMessage("Open a Hume file to see its box costs.");
      return;
    }
    panel ??= new BoxPanel(context.extensionUri, source, document, () => {
      panel = undefined;
    });
    // The editor's title button passes a second argument of its own.
    panel.show(document, typeof box === "string" ? box : undefined);
  };
  return vscode.Disposable.from(vscode.commands.registerCommand("hume.showBoxCosts", show), {
    dispose: () => panel?.dispose(),
  });
}

function likeliestDocument(): vscode.TextDocument | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor?.document.languageId === "hume")?.document;
}
