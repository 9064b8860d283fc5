import { svg } from "../dom";
import { type Camera, fitted, panned, READABLE, zoomed } from "./camera";
import { centre, distance, type Point, type Size, written } from "./geometry";

const DRAG_THRESHOLD = 4;
/** Below this scale, names and heaps are written large in place of the small print. */
const FINE_PRINT = 0.55;

/** The window on the diagram. It stays fitted as the pane is resized, until it is moved. */
export class Viewport {
  readonly scene = svg("g", { "data-role": "scene" });
  readonly element = svg("svg", { class: "network", tabindex: 0, role: "group", "aria-label": "Network" }, this.scene);
  camera: Camera = { x: 0, y: 0, scale: 1 };
  private fittedTo: Size | undefined;

  constructor(onClick: (target: EventTarget | null) => void) {
    new ResizeObserver(() => {
      if (this.fittedTo) {
        this.fit(this.fittedTo);
      }
    }).observe(this.element);
    this.element.addEventListener("wheel", this.wheel.bind(this), { passive: false });
    this.followDrags(onClick);
  }

  get screen(): Size {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  get isFitted(): boolean {
    return this.fittedTo !== undefined;
  }

  fit(content: Size): void {
    this.move(fitted(content, this.screen));
    this.fittedTo = content;
  }

  zoom(factor: number, pivot = centre({ x: 0, y: 0, ...this.screen })): void {
    this.move(zoomed(this.camera, factor, pivot));
  }

  pan(x: number, y: number): void {
    this.move(panned(this.camera, x, y));
  }

  move(camera: Camera): void {
    if (camera !== this.camera) {
      this.camera = camera;
      this.fittedTo = undefined;
      this.scene.setAttribute("transform", `translate(${written(camera)}) scale(${String(camera.scale)})`);
      this.element.dataset.detail = camera.scale < READABLE ? "shapes" : camera.scale < FINE_PRINT ? "outline" : "full";
    }
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top } = this.element.getBoundingClientRect();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.zoom(Math.exp(-pixels / 400), { x: event.clientX - left, y: event.clientY - top });
  }

  private followDrags(onClick: (target: EventTarget | null) => void): void {
    let last: Point | undefined;
    let dragged = false;
    this.element.addEventListener("pointerdown", ({ x, y }) => {
      last = { x, y };
      dragged = false;
    });
    this.element.addEventListener("pointermove", ({ x, y, buttons, pointerId }) => {
      if (buttons === 0) {
        last = undefined;
      } else if (last && (dragged || distance(last, { x, y }) > DRAG_THRESHOLD)) {
        dragged = true;
        this.element.setPointerCapture(pointerId);
        this.pan(x - last.x, y - last.y);
        last = { x, y };
      }
    });
    this.element.addEventListener("click", ({ target }) => {
      if (!dragged) {
        onClick(target);
      }
    });
  }
}
