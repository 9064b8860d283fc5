import type { ProfileState, Snapshot, ToPage, ToPanel } from "../view/messages";
import type { Actions } from "./actions";
import { Diagram } from "./diagram/diagram";
import { html, prose, refill } from "./dom";
import { boxId, buildModel, type Model } from "./model/entries";
import { advance, type History } from "./model/history";
import { Explanation } from "./parts/explanation";
import { errorNotice, pageState, placeholder, profileNotice } from "./parts/notices";
import { ProfileButton } from "./parts/profileButton";
import { Table } from "./parts/table";
import { totals } from "./parts/totals";

/** Holds the page's state, and keeps its parts in step with it. */
export class Page implements Actions {
  private readonly diagram = new Diagram(this);
  private readonly table = new Table(this);
  private readonly explanation = new Explanation(this);
  private readonly profileButton = new ProfileButton(this);
  private readonly totals = html("div", { class: "totals" });
  private readonly notice = html("p", { class: "notice", role: "status" });
  private readonly placeholder = html("div", { class: "placeholder", role: "status" });
  readonly element = html(
    "main",
    {},
    this.placeholder,
    html("header", { class: "summary" }, this.totals, this.profileButton.element),
    html("div", { class: "stage" }, this.notice, this.diagram.element),
    html("div", { class: "details" }, this.table.element, this.explanation.element),
  );

  private history: History | undefined;
  private model: Model | undefined;
  private unavailable: string | undefined;
  private profile: ProfileState = { phase: "idle" };
  private selected: string | undefined;
  private cursor: string | undefined;

  constructor(readonly send: (message: ToPanel) => void) {
    this.draw();
  }

  receive(message: ToPage): void {
    switch (message.kind) {
      case "costs":
        this.takeCosts(message.snapshot);
        break;
      case "unavailable":
        this.unavailable = message.reason;
        this.drawStatus();
        break;
      case "profile":
        this.takeProfile(message.state);
        break;
      case "cursor":
        this.takeCursor(message.box);
        break;
      case "select":
        this.select(boxId(message.box));
        break;
      case "answers":
        this.explanation.answer(message.ticket, message.answers, message.failure);
    }
  }

  select(id: string | undefined): void {
    this.selected = id;
    this.mark();
    this.explain();
    const entry = this.selectedEntry();
    if (entry !== undefined) {
      this.table.bringIntoSight(entry);
      this.diagram.bringIntoSight(entry.box, true);
    }
  }

  open(id: string): void {
    this.select(id);
    const entry = this.selectedEntry();
    if (entry !== undefined) {
      this.send({ kind: "reveal", range: entry.range });
    }
  }

  private takeCosts(snapshot: Snapshot): void {
    // Redrawing for nothing would replace the element under a click that is half done.
    if (this.unavailable === undefined && JSON.stringify(snapshot) === JSON.stringify(this.history?.latest)) {
      return;
    }
    if (snapshot.uri !== this.history?.latest.uri) {
      this.selected = undefined;
    }
    this.unavailable = undefined;
    this.history = advance(this.history, snapshot);
    this.draw();
  }

  private takeProfile(state: ProfileState): void {
    const peaksChange = state.phase === "done" || this.profile.phase === "done";
    this.profile = state;
    if (peaksChange) {
      this.draw();
    } else {
      this.drawStatus();
    }
  }

  private takeCursor(box: string | undefined): void {
    if (box !== this.cursor) {
      this.cursor = box;
      this.mark();
      if (box !== undefined) {
        this.diagram.bringIntoSight(box, false);
      }
    }
  }

  private draw(): void {
    this.drawStatus();
    if (this.history === undefined || this.history.shown.costs.boxes.length === 0) {
      return;
    }
    const { shown, before } = this.history;
    this.model = buildModel(shown.costs, before, this.profile.phase === "done" ? this.profile.profile : undefined);
    refill(this.totals, ...totals(this.model));
    this.table.show(this.model);
    this.diagram.show(shown.uri, this.model);
    this.mark();
    this.explain();
  }

  private drawStatus(): void {
    const state = pageState(this.history, this.unavailable);
    this.element.dataset.state = state;
    this.element.classList.toggle("outdated", this.history?.shown !== this.history?.latest);
    const drawn = state === "ready" || state === "errors";
    refill(this.placeholder, ...(drawn ? [] : placeholder(this.history, this.unavailable, this)));
    const notice = (this.history && errorNotice(this.history)) ?? profileNotice(this.profile);
    refill(this.notice, ...(notice ? prose(notice) : []));
    this.profileButton.show(this.profile, state === "ready");
  }

  private mark(): void {
    const entry = this.selectedEntry();
    this.table.mark({ selected: this.selected, cursor: this.cursor });
    this.diagram.mark({ selected: entry?.kind === "rule" ? boxId(entry.box) : this.selected, cursor: this.cursor });
  }

  private explain(): void {
    if (this.model !== undefined) {
      this.explanation.show(this.model, this.selectedEntry(), this.history?.shown === this.history?.latest);
    }
  }

  private selectedEntry() {
    return this.selected === undefined ? undefined : this.model?.entries.get(this.selected);
  }
}
