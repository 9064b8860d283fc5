import { randomUUID } from "node:crypto";
import path from "node:path";
import * as vscode from "vscode";
import { type CostSource, TYPING_PAUSE_MS } from "../costs";
import { onRechecked } from "../onRechecked";
import { reasonOf } from "../reasonOf";
import { boxAt } from "./boxAt";
import { editorOf, revealSource, saveDiagram } from "./editorActions";
import type { Question, Snapshot, ToPage, ToPanel } from "./messages";
import { pageHtml } from "./pageHtml";
import { Profiler } from "./profiler";

/** The view's tab: keeps its page in step with one document, and does what the page asks. */
export class BoxPanel {
  private readonly panel: vscode.WebviewPanel;
  private readonly profiler: Profiler;
  private latest: Snapshot | undefined;
  private boxToSelect: string | undefined;
  private request: vscode.CancellationTokenSource | undefined;
  private pause: NodeJS.Timeout | undefined;
  private listening = false;

  constructor(
    extension: vscode.Uri,
    private readonly source: CostSource,
    private document: vscode.TextDocument,
    onClosed: () => void,
  ) {
    this.panel = openPanel(vscode.Uri.joinPath(extension, "dist"));
    this.profiler = new Profiler(source, (state) => {
      this.post({ kind: "profile", state });
    });
    const listeners = this.listen();
    this.panel.onDidDispose(() => {
      this.listening = false;
      this.abandonWork();
      listeners.dispose();
      onClosed();
    });
  }

  show(document: vscode.TextDocument, box: string | undefined): void {
    this.follow(document);
    this.boxToSelect = box;
    this.panel.reveal(undefined, true);
    void this.refresh();
  }

  dispose(): void {
    this.panel.dispose();
  }

  private listen(): vscode.Disposable {
    return vscode.Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: ToPanel) => {
        this.receive(message).catch((error: unknown) => vscode.window.showErrorMessage(reasonOf(error)));
      }),
      this.panel.onDidChangeViewState(() => {
        this.refreshSoon();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.document && contentChanges.length > 0) {
          this.abandonWork();
          this.refreshSoon();
        }
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document === this.document) {
          this.abandonWork();
          this.refreshSoon();
        }
      }),
      onRechecked(() => this.document, this.refreshSoon.bind(this)),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === "hume") {
          this.follow(editor.document);
          this.refreshSoon();
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor.document === this.document) {
          this.postCursor(textEditor);
        }
      }),
    );
  }

  private async receive(message: ToPanel): Promise<void> {
    switch (message.kind) {
      case "ready":
        this.listening = true;
        return this.refresh();
      case "refresh":
        return this.refresh();
      case "reveal":
        return revealSource(this.document.uri, message.range, this.panel.viewColumn);
      case "explain":
        return this.explain(message.ticket, message.questions);
      case "export":
        return saveDiagram(this.document.uri, message.svg);
      case "profile":
        return this.profiler.start(this.document.uri);
      case "cancelProfile":
        this.profiler.reset();
    }
  }

  private follow(document: vscode.TextDocument): void {
    if (document !== this.document) {
      this.abandonWork();
      this.document = document;
      this.latest = undefined;
    }
    this.panel.title = `Box costs: ${this.fileName()}`;
  }

  private fileName(): string {
    return path.posix.basename(this.document.uri.path);
  }

  private abandonWork(): void {
    clearTimeout(this.pause);
    this.request?.cancel();
    this.profiler.reset();
  }

  private refreshSoon(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => void this.refresh(), TYPING_PAUSE_MS);
  }

  private async refresh(): Promise<void> {
    if (!this.listening || !this.panel.visible) {
      return;
    }
    this.request?.cancel();
    const { token } = (this.request = new vscode.CancellationTokenSource());
    const { uri, version, isClosed } = this.document;
    if (isClosed) {
      this.post({ kind: "unavailable", reason: `${this.fileName()} is closed. Open a Hume file.` });
      return;
    }
    try {
      const costs = await this.source.boxCosts(uri, token);
      if (token.isCancellationRequested) {
        return;
      }
      if (version === this.latest?.version && JSON.stringify(costs) !== JSON.stringify(this.latest.costs)) {
        // The text is the same, so a module has changed since any peaks were measured.
        this.profiler.reset();
      }
      this.latest = { uri: uri.toString(), file: this.fileName(), version, costs };
      this.post({ kind: "costs", snapshot: this.latest });
      this.postCursor(editorOf(uri));
      if (this.boxToSelect !== undefined) {
        this.post({ kind: "select", box: this.boxToSelect });
        this.boxToSelect = undefined;
      }
    } catch (error) {
      if (!token.isCancellationRequested) {
        this.post({ kind: "unavailable", reason: reasonOf(error) });
      }
    }
  }

  private async explain(ticket: number, questions: readonly Question[]): Promise<void> {
    const ask = async (question: Question) => ({
      ...question,
      why: await this.source.explain(this.document.uri, question.wire, question.rule),
    });
    try {
      this.post({ kind: "answers", ticket, answers: await Promise.all(questions.map(ask)) });
    } catch (error) {
      this.post({ kind: "answers", ticket, answers: [], failure: reasonOf(error) });
    }
  }

  private postCursor(editor: vscode.TextEditor | undefined): void {
    this.post({ kind: "cursor", box: editor && boxAt(this.latest?.costs.boxes ?? [], editor.selection.active) });
  }

  private post(message: ToPage): void {
    if (this.listening) {
      void this.panel.webview.postMessage(message);
    }
  }
}

function openPanel(files: vscode.Uri): vscode.WebviewPanel {
  const panel = vscode.window.createWebviewPanel(
    "hume.boxCosts",
    "Box costs",
    { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
    // The page is kept while hidden, because it holds the layout, the zoom and the figures before the last edit.
    { enableScripts: true, enableForms: false, localResourceRoots: [files], retainContextWhenHidden: true },
  );
  const address = (name: string) => panel.webview.asWebviewUri(vscode.Uri.joinPath(files, name)).toString();
  panel.webview.html = pageHtml({
    script: address("webview.js"),
    style: address("webview.css"),
    origin: panel.webview.cspSource,
    nonce: randomUUID().replaceAll("-", ""),
  });
  return panel;
}
