import type { Actions, Marks } from "../actions";
import { button, html, idAt, refill, withId } from "../dom";
import { type Entry, type Figure, type Kind, type Model, RESOURCES, statusOf } from "../model/entries";
import { formatWords } from "../../figures";
import { type Order, reorder, sorted } from "../model/sorting";
import { bar, changeMark, fullScale, notes } from "./figureView";

const KINDS: readonly Kind[] = ["wire", "box", "rule"];
const TITLES = { wire: "Wires", box: "Boxes", rule: "Rules" };
const ROW_STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export class Table {
  private readonly head = html("thead", {});
  private readonly body = html("tbody", {});
  readonly element = html(
    "section",
    { class: "table" },
    html("table", { role: "grid", "aria-label": "Costs in words" }, this.head, this.body),
  );
  private entries: readonly Entry[] = [];
  private kind: Kind = "wire";
  private order: Order = { column: "heap", descending: true };
  private marks: Marks = {};

  constructor(private readonly actions: Actions) {
    this.body.addEventListener("click", ({ target }) => {
      const id = idAt(target);
      if (id !== undefined) {
        actions.open(id);
      }
    });
    this.body.addEventListener("keydown", this.press.bind(this));
  }

  show(model: Model): void {
    this.entries = [...model.entries.values()];
    this.draw();
  }

  mark(marks: Marks): void {
    this.marks = marks;
    const tabStop = withId(this.body, marks.selected) ?? this.body.rows[0];
    for (const row of this.body.rows) {
      row.tabIndex = row === tabStop ? 0 : -1;
      row.ariaSelected = String(row.dataset.id === marks.selected);
      row.classList.toggle("at-cursor", row.dataset.owner === marks.cursor);
    }
  }

  bringIntoSight({ id, kind }: Entry): void {
    if (kind !== this.kind) {
      this.kind = kind;
      this.draw();
    }
    withId(this.body, id)?.scrollIntoView({ block: "nearest" });
  }

  private draw(): void {
    const entries = sorted(this.ofKind(this.kind), this.order);
    const scales = RESOURCES.map((resource) => ({
      resource,
      full: fullScale(entries.map((entry) => entry[resource])),
    }));
    const row = (entry: Entry) =>
      html(
        "tr",
        {
          "data-id": entry.id,
          "data-row": entry.name,
          "data-kind": entry.kind,
          "data-owner": entry.box,
          "data-status": statusOf(entry.stack, entry.heap),
        },
        html(
          "td",
          { class: "name", title: `${entry.name}\n${entry.detail}` },
          html("b", {}, entry.name),
          " ",
          html("span", {}, entry.detail),
        ),
        ...scales.map(({ resource, full }) => cell(resource, entry[resource], full)),
      );
    const tabs = html("span", { class: "tabs" }, ...KINDS.map((kind) => this.tab(kind)));
    refill(
      this.head,
      html("tr", {}, this.heading("name", "A–Z", tabs), this.heading("stack", "Stack"), this.heading("heap", "Heap")),
    );
    refill(this.body, ...entries.map(row));
    this.mark(this.marks);
  }

  private ofKind(kind: Kind): Entry[] {
    return this.entries.filter((entry) => entry.kind === kind);
  }

  private tab(kind: Kind): HTMLElement {
    const choose = () => {
      this.kind = kind;
      this.draw();
    };
    const attributes = { "data-id": `tab ${kind}`, "data-tab": kind, "aria-pressed": kind === this.kind };
    return button(attributes, choose, TITLES[kind], html("small", {}, String(this.ofKind(kind).length)));
  }

  private heading(column: Order["column"], title: string, tabs?: HTMLElement): HTMLElement {
    const direction = this.order.descending ? "descending" : "ascending";
    const sort = () => {
      this.order = reorder(this.order, column);
      this.draw();
    };
    return html(
      "th",
      { scope: "col", "aria-sort": column === this.order.column ? direction : undefined },
      tabs,
      button({ "data-id": `sort ${column}`, "data-sort": column, title: `Sort by ${column}` }, sort, title),
    );
  }

  private press(event: KeyboardEvent): void {
    const rows = [...this.body.rows];
    const id = idAt(event.target);
    const step = ROW_STEPS[event.key];
    if (step !== undefined) {
      const next = rows[Math.max(0, Math.min(rows.length - 1, rows.findIndex((row) => idAt(row) === id) + step))];
      next?.focus();
      this.actions.select(next?.dataset.id);
    } else if (id !== undefined && (event.key === "Enter" || event.key === " ")) {
      this.actions.open(id);
    } else {
      return;
    }
    event.preventDefault();
  }
}

function cell(resource: string, figure: Figure, full: number): HTMLElement {
  const remarks = [changeMark(figure), ...notes(figure)];
  return html(
    "td",
    { "data-resource": resource, "data-words": figure.words ?? "unbounded", "data-status": statusOf(figure) },
    html(
      "div",
      { class: "figure" },
      html("span", { class: "words" }, formatWords(figure.words)),
      bar(figure, full),
      html("span", { class: "remarks" }, ...remarks),
    ),
  );
}
