import type { BoxCosts, Words } from "./costs";
import { BYTES_PER_WORD, formatWords, setAside } from "./figures";

export interface Summary {
  /** May hold icons, written `$(name)`. */
  readonly text: string;
  readonly tooltip: string;
  readonly warning: boolean;
}

/** What the status bar says of a program: nothing, if it has no boxes. */
export function totalSummary({ boxes, total, budgets, errors }: BoxCosts): Summary | undefined {
  if (boxes.length === 0) {
    return undefined;
  }
  if (errors > 0) {
    return { text: "$(circuit-board) no total", tooltip: "The file has errors.", warning: false };
  }
  const figures = `${bound("stack", total.stack)}, ${bound("heap", total.heap)}`;
  const words = setAside(total);
  if (words === null) {
    return { text: `$(warning) ${figures}`, tooltip: "Click to see which wire has no bound, and why.", warning: true };
  }
  const tooltip =
    `Set aside ${formatWords(words)} words (${formatWords(words * BYTES_PER_WORD)} bytes): ` +
    "the stack, and the heap twice for double buffering. Click to see where it goes.";
  return budgets.some((budget) => budget.exceeded)
    ? { text: `$(warning) ${figures} words, over budget`, tooltip, warning: true }
    : { text: `$(circuit-board) ${figures} words`, tooltip, warning: false };
}

function bound(resource: string, words: Words): string {
  return words === null ? `no ${resource} bound` : `${resource} ≤ ${formatWords(words)}`;
}
