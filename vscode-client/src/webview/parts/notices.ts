import type { ProfileState } from "../../view/messages";
import type { Actions } from "../actions";
import { button, type Child, html, prose } from "../dom";
import { counted } from "../../figures";
import type { History } from "../model/history";

export type PageState = "loading" | "unavailable" | "empty" | "ready" | "errors";

export function pageState(history: History | undefined, unavailable: string | undefined): PageState {
  if (unavailable !== undefined) {
    return "unavailable";
  }
  if (history === undefined) {
    return "loading";
  }
  if (history.shown.costs.boxes.length === 0) {
    return "empty";
  }
  return history.latest.costs.errors > 0 ? "errors" : "ready";
}

/** What stands in place of the view when there is no network to show. */
export function placeholder(history: History | undefined, unavailable: string | undefined, actions: Actions): Child[] {
  if (unavailable !== undefined) {
    const retry = () => {
      actions.send({ kind: "refresh" });
    };
    return [
      html("h1", {}, "No costs to show"),
      html("p", {}, unavailable),
      button({ "data-id": "retry" }, retry, "Try again"),
    ];
  }
  if (history === undefined) {
    return [html("p", {}, "Working out the costs…")];
  }
  const { file, costs } = history.latest;
  return costs.errors > 0
    ? [
        html("h1", {}, `${file} has ${counted(costs.errors, "error")}`),
        html("p", {}, "No box could be read. See the Problems panel."),
      ]
    : [
        html("h1", {}, `${file} has no boxes`),
        html(
          "p",
          {},
          ...prose("Declare a `box` to see its wires and their memory here. Hover over a function for its own bounds."),
        ),
      ];
}

export function errorNotice({ latest, shown }: History): string | undefined {
  if (latest.costs.errors === 0) {
    return undefined;
  }
  const consequence = shown === latest ? "Figures may be missing." : "This is the last version that had none.";
  return `${latest.file} has ${counted(latest.costs.errors, "error")}. ${consequence}`;
}

export function profileNotice(state: ProfileState): string | undefined {
  if (state.phase === "failed") {
    return `The profile failed: ${state.reason}`;
  }
  if (state.phase !== "done") {
    return undefined;
  }
  const { cycles, wires, stopped, error } = state.profile;
  const measured = wires.length > 0 ? `Peaks measured over ${counted(cycles, "cycle")}.` : undefined;
  return [measured, error ?? stopped].filter((part) => part !== undefined).join(" ");
}
