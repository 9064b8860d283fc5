import path from "node:path";
import * as vscode from "vscode";
import type { Range } from "../costs";

export function editorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  return vscode.window.visibleTextEditors.find((editor) => editor.document.uri.toString() === uri.toString());
}

/** Shows the source without covering the view or taking the keyboard from it. */
export async function revealSource(uri: vscode.Uri, { start, end }: Range, viewColumn?: vscode.ViewColumn) {
  const elsewhere = viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
  await vscode.window.showTextDocument(uri, {
    viewColumn: editorOf(uri)?.viewColumn ?? elsewhere,
    preserveFocus: true,
    selection: new vscode.Range(start.line, start.character, end.line, end.character),
  });
}

export async function saveDiagram(program: vscode.Uri, svg: string): Promise<void> {
  const name = `${path.posix.parse(program.path).name}.svg`;
  const target = await vscode.window.showSaveDialog({
    defaultUri: program.scheme === "untitled" ? undefined : vscode.Uri.joinPath(program, "..", name),
    filters: { "SVG image": ["svg"] },
  });
  if (target !== undefined) {
    await vscode.workspace.fs.writeFile(target, Buffer.from(svg, "utf8"));
  }
}
