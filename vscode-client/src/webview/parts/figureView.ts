import { html } from "../dom";
import { type Figure, statusOf } from "../model/entries";
import { formatShort, formatWords } from "../../figures";

/** How much the last edit changed a figure. */
export function changeMark({ words, change }: Figure): HTMLElement | undefined {
  if (change === undefined) {
    return undefined;
  }
  const { direction, before } = change;
  const amount =
    words === null || before === null ? ` was ${formatShort(before)}` : formatWords(Math.abs(words - before));
  const title = `${direction}: was ${formatWords(before)}`;
  const sign = direction === "dearer" ? "▲" : "▼";
  return html("span", { class: "change", "data-change": direction, title, "aria-label": title }, sign + amount);
}

/** The budget and the measured peak, in words. */
export function notes({ budget, peak }: Figure): HTMLElement[] {
  const over = budget?.exceeded ?? false;
  return [
    budget &&
      html(
        "span",
        { class: over ? "note over" : "note" },
        `${over ? "over budget" : "budget"} ${formatWords(budget.words)}`,
      ),
    peak === undefined ? undefined : html("span", { class: "note", "data-peak": peak }, `peak ${formatWords(peak)}`),
  ].filter((note) => note !== undefined);
}

/** A bar for the bound, with the peak inside it and a tick at the budget. `full` words fill it. */
export function bar(figure: Figure, full: number): HTMLElement {
  const part = (name: string, words: number) => {
    const element = html("span", { class: name });
    // The content security policy forbids style attributes, but not this.
    element.style.width = `${String(Math.min(100, (100 * words) / Math.max(full, 1)))}%`;
    return element;
  };
  return html(
    "span",
    { class: "bar", "data-status": statusOf(figure), "aria-hidden": true },
    part("bound", figure.words ?? Infinity),
    figure.peak !== undefined && part("peak", figure.peak),
    figure.budget && part("budget", figure.budget.words),
  );
}

export function fullScale(figures: readonly Figure[]): number {
  return Math.max(0, ...figures.map(({ words, budget, peak }) => Math.max(words ?? 0, budget?.words ?? 0, peak ?? 0)));
}
