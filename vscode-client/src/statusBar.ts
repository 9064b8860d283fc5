import * as vscode from "vscode";
import { type CostSource, TYPING_PAUSE_MS } from "./costs";
import { onRechecked } from "./onRechecked";
import { reasonOf } from "./reasonOf";
import { totalSummary } from "./totalSummary";

/** Keeps the total of the program being edited in the status bar. */
export function registerStatusBar(source: CostSource, onServerChange: vscode.Event<void>): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("total", vscode.StatusBarAlignment.Right, 101);
  item.name = "Hume Memory Total";
  let shown: vscode.TextDocument | undefined;
  let timer: NodeJS.Timeout | undefined;
  let request: vscode.CancellationTokenSource | undefined;

  function show(text: string, tooltip: string, warning: boolean, command: string, ...args: unknown[]): void {
    item.text = text;
    item.tooltip = tooltip;
    item.backgroundColor = warning ? new vscode.ThemeColor("statusBarItem.warningBackground") : undefined;
    item.command = { title: text, command, arguments: args };
    item.show();
  }

  async function update(uri: vscode.Uri, token: vscode.CancellationToken): Promise<void> {
    try {
      const summary = totalSummary(await source.boxCosts(uri, token));
      if (token.isCancellationRequested) return;
      if (summary) {
        show(summary.text, summary.tooltip, summary.warning, "hume.showBoxCosts", uri);
      } else {
        item.hide();
      }
    } catch (error) {
      if (token.isCancellationRequested) return;
      show("$(error) Hume", reasonOf(error), true, "hume.showLog");
    }
  }

  function cancel(): void {
    clearTimeout(timer);
    request?.cancel();
  }

  function refresh(): void {
    cancel();
    if (shown) {
      const { uri } = shown;
      const { token } = (request = new vscode.CancellationTokenSource());
      // The old figures may not hold for the new text, so they are marked until the new ones come.
      item.text = item.text.replace(/^\$\(.*?\)/, "$(sync~spin)");
      timer = setTimeout(() => void update(uri, token), TYPING_PAUSE_MS);
    }
  }

  function followEditor(): void {
    // While the view has the focus no text editor is active, and the program beside it still counts.
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    const beside = visibleTextEditors.filter(({ document }) => document.languageId === "hume");
    const editor = activeTextEditor ?? beside.find(({ document }) => document === shown) ?? beside[0];
    const next = editor?.document.languageId === "hume" ? editor.document : undefined;
    if (next !== shown) {
      shown = next;
      item.hide();
      refresh();
    }
  }

  followEditor();
  return vscode.Disposable.from(
    item,
    { dispose: cancel },
    onServerChange(refresh),
    onRechecked(() => shown, refresh),
    vscode.window.onDidChangeActiveTextEditor(followEditor),
    vscode.window.onDidChangeVisibleTextEditors(followEditor),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidOpenTextDocument(followEditor),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document === shown && contentChanges.length > 0) refresh();
    }),
  );
}
