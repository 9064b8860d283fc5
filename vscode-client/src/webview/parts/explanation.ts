import type { Range, Resource, Why } from "../../costs";
import type { Answer, Question } from "../../view/messages";
import type { Actions } from "../actions";
import { button, type Child, html, prose, refill } from "../dom";
import { type Entry, type Model, outputsOf, statusOf } from "../model/entries";
import { counted, formatWords } from "../../figures";
import { notes } from "./figureView";

const HEAP_FIRST: readonly Resource[] = ["heap", "stack"];

/** Says why the selected wire, rule or box costs what it does. */
export class Explanation {
  readonly element = html("section", { class: "explanation", "aria-label": "Explanation", tabindex: 0, hidden: "" });
  private subject: { entry: Entry; outputs: readonly Entry[] } | undefined;
  /** Numbers the questions, so that a late answer to an old one is dropped. */
  private ticket = 0;
  private links = 0;

  constructor(private readonly actions: Actions) {}

  /** `current` is false when the model is of an earlier text, which the server can no longer explain. */
  show(model: Model, entry: Entry | undefined, current: boolean): void {
    const same = entry?.id === this.subject?.entry.id;
    this.ticket++;
    this.element.hidden = entry === undefined;
    this.subject = entry && { entry, outputs: entry.wire ? [entry] : outputsOf(model, entry.box) };
    if (this.subject === undefined) {
      return;
    }
    if (!same) {
      this.draw(html("p", { class: "quiet" }, current ? "Working it out…" : "Fix the errors to see an explanation."));
    }
    if (current) {
      const questions = this.subject.outputs.map(({ name }): Question => ({ wire: name, rule: entry?.rule }));
      this.actions.send({ kind: "explain", ticket: this.ticket, questions });
    }
  }

  answer(ticket: number, answers: readonly Answer[], failure: string | undefined): void {
    if (ticket !== this.ticket || this.subject === undefined) {
      return;
    }
    if (failure !== undefined) {
      this.draw(html("p", { class: "quiet" }, `No explanation: ${failure}`));
      return;
    }
    this.links = 0;
    const { entry, outputs } = this.subject;
    const account = (resource: Resource) => {
      const figure = entry[resource];
      const parts = outputs.flatMap((output) => {
        const why = answers.find(({ wire }) => wire === output.name)?.why[resource];
        const reason = figure.words === null ? output.wire?.[`${resource}Reason`] : undefined;
        const lead = output === entry ? "" : `\`${output.name}\`: `;
        if (why) {
          return this.breakdown(why, output === entry ? "Most in " : `${lead}${counted(why.words, "word")} in `);
        }
        return reason ? [html("p", {}, ...prose(lead + reason))] : [];
      });
      const amount = figure.words === null ? "no bound found" : counted(figure.words, "word");
      const title = `${resource === "heap" ? "Heap" : "Stack"}: ${amount}`;
      return html(
        "div",
        { "data-why": resource },
        html("h3", { "data-status": statusOf(figure) }, title, ...notes(figure)),
        ...parts,
      );
    };
    this.draw(html("div", { class: "accounts" }, ...HEAP_FIRST.map(account)));
  }

  private breakdown({ occasion, range, items, words }: Why, lead: string): HTMLElement[] {
    const lines = items.map((item) => {
      const line = html(
        "li",
        {},
        html("span", { class: "words" }, formatWords(item.words)),
        this.link(item.range, item.text),
      );
      line.style.setProperty("--depth", String(item.depth));
      line.style.setProperty("--share", `${String(Math.min(100, (100 * item.words) / words))}%`);
      return line;
    });
    return [html("p", { class: "quiet" }, this.link(range, lead + occasion)), html("ul", {}, ...lines)];
  }

  private link(range: Range | null | undefined, text: string): HTMLElement {
    if (!range) {
      return html("span", {}, ...prose(text));
    }
    const reveal = () => {
      this.actions.send({ kind: "reveal", range });
    };
    const title = `Go to line ${String(range.start.line + 1)}`;
    return button({ class: "link", title, "data-id": `link ${String(this.links++)}` }, reveal, ...prose(text));
  }

  private draw(content: Child): void {
    const entry = this.subject?.entry;
    const readers = entry?.wire?.to.join(", ");
    const close = () => {
      this.actions.select(undefined);
    };
    const header = html(
      "header",
      {},
      html("h2", {}, entry?.name),
      html("span", { class: "quiet" }, readers ? `→ ${readers} · ` : "", entry?.detail),
      button({ "data-id": "close", "aria-label": "Close", title: "Close (Escape)" }, close, "×"),
    );
    refill(this.element, header, content);
  }
}
