import * as vscode from "vscode";

/**
 * Calls `listener` when the server has checked the current document again. Its figures can change though its text has
 * not, after a restart or a change to a module that it imports, and new diagnostics are the sign of that.
 */
export function onRechecked(current: () => vscode.TextDocument | undefined, listener: () => void): vscode.Disposable {
  return vscode.languages.onDidChangeDiagnostics(({ uris }) => {
    const address = current()?.uri.toString();
    if (uris.some((uri) => uri.toString() === address)) {
      listener();
    }
  });
}
