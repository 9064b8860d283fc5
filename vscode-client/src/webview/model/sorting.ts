import type { Resource } from "../../costs";
import type { Entry } from "./entries";

export interface Order {
  readonly column: "name" | Resource;
  readonly descending: boolean;
}

const names = new Intl.Collator("en", { numeric: true });

/** Figures start with the largest, names with the first; choosing a column again turns it round. */
export function reorder(order: Order, column: Order["column"]): Order {
  return { column, descending: order.column === column ? !order.descending : column !== "name" };
}

/** No bound counts as the largest figure. Equals stay in the order of the source. */
export function sorted(entries: readonly Entry[], { column, descending }: Order): Entry[] {
  const compare = (first: Entry, second: Entry) =>
    column === "name"
      ? names.compare(first.name, second.name)
      : (first[column].words ?? Number.MAX_VALUE) - (second[column].words ?? Number.MAX_VALUE);
  return [...entries].sort((first, second) => (descending ? compare(second, first) : compare(first, second)));
}
