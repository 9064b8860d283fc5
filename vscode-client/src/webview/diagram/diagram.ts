import { reasonOf } from "../../reasonOf";
import type { Actions, Marks } from "../actions";
import { button, html, idAt, refill, withId } from "../dom";
import { boxId, type Model } from "../model/entries";
import type { Direction } from "./boxShape";
import { anchored, fitted, reading, showing } from "./camera";
import { drawNetwork } from "./drawing";
import { exportSvg } from "./exportSvg";
import { type Layout, layOut, MANY_BOXES, structureOf } from "./layout";
import { layoutThread } from "./layoutThread";
import { Viewport } from "./viewport";

const ZOOM_STEP = 1.3;
const PAN_STEP = 60;
const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The diagram and its controls. It is laid out again only when boxes, ports or wiring change. */
export class Diagram {
  readonly element: HTMLElement;
  private readonly viewport: Viewport;
  private readonly caption = html("p", { class: "caption" });
  private drawn: { uri: string; structure: string; model: Model; layout: Layout } | undefined;
  private readonly engine = layoutThread();
  private newest: Model | undefined;
  private marks: Marks = {};
  private work = Promise.resolve();

  constructor(private readonly actions: Actions) {
    this.viewport = new Viewport((target) => {
      this.open(idAt(target));
    });
    this.viewport.element.addEventListener("keydown", this.press.bind(this));
    const tool = (action: string, label: string, text: string, run: () => void) =>
      button({ "data-action": action, title: label, "aria-label": label }, run, text);
    const tools = html(
      "div",
      { class: "tools", role: "group", "aria-label": "Diagram" },
      tool("zoom-out", "Zoom out (-)", "−", this.zoom.bind(this, 1 / ZOOM_STEP)),
      tool("zoom-in", "Zoom in (+)", "+", this.zoom.bind(this, ZOOM_STEP)),
      tool("fit", "Fit the whole network (0)", "Fit", this.fit.bind(this)),
      tool("turn", "Turn: lay out across or down", "Turn", this.turn.bind(this)),
      tool("export", "Export SVG", "Export SVG", this.export.bind(this)),
    );
    this.element = html(
      "section",
      { class: "diagram" },
      this.viewport.element,
      html("footer", {}, this.caption, tools),
    );
  }

  show(uri: string, model: Model): void {
    this.newest = model;
    this.inTurn(async () => {
      if (model !== this.newest) {
        return;
      }
      const previous = this.drawn?.uri === uri ? this.drawn : undefined;
      const structure = structureOf(model.costs);
      let layout = previous?.layout;
      if (layout === undefined) {
        layout = await this.bestLayout(model);
        this.viewport.fit(layout);
      } else if (previous?.structure !== structure) {
        const before = layout;
        layout = await layOut(this.engine, model.costs, before.direction);
        if (this.viewport.isFitted) {
          this.viewport.fit(layout);
        } else {
          this.viewport.move(anchored(this.viewport.camera, this.viewport.screen, before.boxes, layout.boxes));
        }
      }
      this.drawn = { uri, structure, model, layout };
      this.draw();
    });
  }

  mark(marks: Marks): void {
    this.marks = marks;
    const { scene } = this.viewport;
    for (const marked of scene.querySelectorAll("[data-selected], [data-cursor]")) {
      marked.removeAttribute("data-selected");
      marked.removeAttribute("data-cursor");
    }
    withId(scene, marks.selected)?.setAttribute("data-selected", "true");
    withId(scene, marks.cursor && boxId(marks.cursor))?.setAttribute("data-cursor", "true");
  }

  bringIntoSight(box: string, closeEnoughToRead: boolean): void {
    this.inTurn(() => {
      const place = this.drawn?.layout.boxes.get(box);
      if (place !== undefined) {
        this.viewport.move((closeEnoughToRead ? reading : showing)(this.viewport.camera, place, this.viewport.screen));
      }
    });
  }

  /** Layouts take time; doing things in turn keeps an old one from landing on a newer. */
  private inTurn(step: () => Promise<void> | void): void {
    this.work = this.work.then(step).catch((error: unknown) => {
      this.drawn = undefined;
      refill(this.viewport.scene);
      refill(this.caption, `The network could not be drawn: ${reasonOf(error)}`);
    });
  }

  private async bestLayout({ costs }: Model): Promise<Layout> {
    refill(this.caption, "Laying out…");
    const across = await layOut(this.engine, costs, "RIGHT");
    if (costs.boxes.length > MANY_BOXES) {
      return across;
    }
    const down = await layOut(this.engine, costs, "DOWN");
    const { screen } = this.viewport;
    return fitted(down, screen).scale > fitted(across, screen).scale ? down : across;
  }

  private draw(): void {
    if (this.drawn) {
      refill(this.viewport.scene, drawNetwork(this.drawn.model, this.drawn.layout));
      refill(this.caption, "Wires show their heap in words and, close up, their type and sizes.");
      this.mark(this.marks);
    }
  }

  private open(id: string | undefined): void {
    if (id === undefined) {
      this.actions.select(undefined);
    } else {
      this.actions.open(id);
    }
  }

  private zoom(factor: number): void {
    this.viewport.zoom(factor);
  }

  private fit(): void {
    if (this.drawn) {
      this.viewport.fit(this.drawn.layout);
    }
  }

  private turn(): void {
    this.inTurn(async () => {
      if (this.drawn) {
        const direction: Direction = this.drawn.layout.direction === "RIGHT" ? "DOWN" : "RIGHT";
        this.drawn.layout = await layOut(this.engine, this.drawn.model.costs, direction);
        this.fit();
        this.draw();
      }
    });
  }

  private export(): void {
    if (this.drawn) {
      this.actions.send({ kind: "export", svg: exportSvg(this.drawn.model, this.drawn.layout) });
    }
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey) {
      this.viewport.pan(-arrow[0] * PAN_STEP, -arrow[1] * PAN_STEP);
    } else if (arrow) {
      this.step(arrow[0] + arrow[1]);
    } else if (event.key === "Enter" || event.key === " ") {
      this.open(this.marks.selected);
    } else if (["+", "=", "-"].includes(event.key)) {
      this.zoom(event.key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    } else if (event.key === "0") {
      this.fit();
    } else {
      return;
    }
    event.preventDefault();
  }

  private step(by: number): void {
    const items = [...this.viewport.scene.querySelectorAll<SVGElement>("[data-id]")];
    const current = items.findIndex((item) => idAt(item) === this.marks.selected);
    const next = items.at(current < 0 ? 0 : (current + by) % items.length);
    next?.focus({ preventScroll: true });
    this.actions.select(idAt(next ?? null));
  }
}
