import type { BoxCosts } from "../../costs";
import type { Snapshot } from "../../view/messages";

export interface History {
  readonly latest: Snapshot;
  /** What is drawn: while the text has errors, the last version that had none. */
  readonly shown: Snapshot;
  /** The figures before the last edit. */
  readonly before?: BoxCosts;
}

export function advance(history: History | undefined, latest: Snapshot): History {
  if (history?.shown.uri !== latest.uri || history.shown.costs.errors > 0) {
    return { latest, shown: latest };
  }
  const { shown, before } = history;
  if (latest.costs.errors > 0) {
    return { latest, shown: shown.costs.boxes.length > 0 ? shown : latest };
  }
  return { latest, shown: latest, before: latest.version === shown.version ? before : shown.costs };
}
