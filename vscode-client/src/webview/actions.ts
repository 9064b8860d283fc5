import type { ToPanel } from "../view/messages";

/** What the parts of the page can ask for. */
export interface Actions {
  select(id: string | undefined): void;
  /** Selects, and shows the source too. */
  open(id: string): void;
  send(message: ToPanel): void;
}

export interface Marks {
  readonly selected?: string;
  /** The box that the editor's cursor is in. */
  readonly cursor?: string;
}
