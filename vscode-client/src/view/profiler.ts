import * as vscode from "vscode";
import type { CostSource } from "../costs";
import { reasonOf } from "../reasonOf";
import type { ProfileState } from "./messages";

/** Runs one profile at a time. A run that was cancelled reports nothing more. */
export class Profiler {
  private running: vscode.CancellationTokenSource | undefined;

  constructor(
    private readonly source: CostSource,
    private readonly report: (state: ProfileState) => void,
  ) {}

  async start(uri: vscode.Uri): Promise<void> {
    this.running?.cancel();
    const run = (this.running = new vscode.CancellationTokenSource());
    const report = (state: ProfileState) => {
      if (this.running === run) {
        this.report(state);
      }
    };
    const progress = (percent: number) => {
      report({ phase: "running", percent });
    };
    progress(0);
    try {
      report({ phase: "done", profile: await this.source.profile(uri, progress, run.token) });
    } catch (error) {
      report({ phase: "failed", reason: reasonOf(error) });
    } finally {
      if (this.running === run) {
        this.running = undefined;
      }
      run.dispose();
    }
  }

  /** Also takes away the last peaks, which must not stand beside the bounds of another text. */
  reset(): void {
    this.running?.cancel();
    this.running = undefined;
    this.report({ phase: "idle" });
  }
}
