import { svg } from "../dom";
import { boxId, type Entry, type Model, RESOURCES, statusOf, wireId } from "../model/entries";
import { formatShort, formatWords, shortened } from "../../figures";
import type { PortShape } from "./boxShape";
import { centre, type Point, type Rectangle, roundedPath, thickness, towards, written } from "./geometry";
import type { Layout, PlacedBox, Route } from "./layout";

const TAG_CHARACTERS = 20;
const STUB = 12;

/** The network as SVG. Each box is followed by its wires, which is the order that the keyboard takes. */
export function drawNetwork(model: Model, layout: Layout): SVGGElement {
  const heaviest = Math.max(0, ...model.costs.wires.map(({ heap }) => heap ?? 0));
  const fed = new Set(model.costs.wires.flatMap(({ to }) => to));
  const back = layout.direction === "RIGHT" ? { x: -STUB, y: 0 } : { x: 0, y: -STUB };
  const network = svg("g", {});
  for (const [name, box] of layout.boxes) {
    const entry = model.entries.get(boxId(name));
    const unfed = box.shape.inputs.filter((port) => !fed.has(`${name}.${port.name}`));
    network.append(
      ...(entry
        ? [
            drawBox(
              entry,
              box,
              unfed.map(({ at }) => [moved(at, back), at]),
            ),
          ]
        : []),
    );
    for (const output of box.shape.outputs) {
      const wire = model.entries.get(wireId(`${name}.${output.name}`));
      if (wire !== undefined) {
        const stem = [moved(output.at, box), moved(output.exit, box)];
        const tag = { ...output.tag, ...moved(output.tag, box) };
        network.append(drawWire(wire, stem, tag, layout.routes.get(wire.name) ?? [], heaviest));
      }
    }
  }
  return network;
}

function drawBox(entry: Entry, box: PlacedBox, stubs: Point[][]): SVGGElement {
  const { card, heading, inputs, outputs } = box.shape;
  const figures = `stack ${formatShort(entry.stack.words)} · heap ${formatShort(entry.heap.words)}`;
  const label = ({ name, label: { x, y, anchor } }: PortShape) =>
    svg("text", { class: "port-name", x, y, "text-anchor": anchor }, name);
  return svg(
    "g",
    { ...identity(entry), "data-box": entry.name, transform: `translate(${written(box)})` },
    svg("title", {}, summary(entry)),
    svg("rect", { class: "halo", x: -4, y: -4, width: card.width + 8, height: card.height + 8, rx: 10 }),
    svg("rect", { class: "card", ...card, rx: 6 }),
    svg("rect", { class: "heading", ...heading, rx: heading.y === 0 ? 6 : 0 }),
    svg("text", { class: "box-name", x: card.width / 2, y: heading.y + 19 }, entry.name),
    svg("text", { class: "box-figures", x: card.width / 2, y: heading.y + 34 }, figures),
    largeText(entry.name, heading),
    ...[...inputs, ...outputs].map(label),
    ...stubs.map((points) => svg("g", { class: "outside" }, ...arrow(points, 1.25))),
    ...badges(entry, { x: card.width - 14, y: heading.y + 14 }, -18),
  );
}

function drawWire(entry: Entry, stem: Point[], tag: Rectangle, routes: readonly Route[], heaviest: number) {
  const width = thickness(entry.heap.words, heaviest);
  const heap = formatShort(entry.heap.words);
  const limits = entry.wire?.limits.join(", ") ?? "";
  const type = entry.wire?.type ?? "";
  // A type too long to share its line with the figure takes the second line, if no range needs it.
  const room = TAG_CHARACTERS - 3 - heap.length;
  const [first, second] = limits === "" && type.length > room ? ["", type] : [type, limits];
  const baseline = tag.y + (second === "" ? 22 : 15);
  const dot = ({ x, y }: Point) => svg("circle", { class: "solid", cx: x, cy: y, r: width / 2 + 2 });
  return svg(
    "g",
    { ...identity(entry), "data-wire": entry.name, "data-heap": entry.heap.words ?? "unbounded" },
    svg("title", {}, summary(entry)),
    ...routes.map(({ points }) => svg("path", { class: "reach", d: roundedPath(points) })),
    svg("path", { class: "line", d: roundedPath(stem), "stroke-width": width }),
    ...routes.flatMap(({ points }) => arrow(points, width)),
    ...[...stem.slice(0, 1), ...routes.flatMap(({ forks }) => forks)].map(dot),
    svg("rect", { class: "tag", ...tag, rx: 5 }),
    svg("rect", { class: "tint", ...tag, rx: 5, "fill-opacity": (0.2 * (entry.heap.words ?? 0)) / (heaviest || 1) }),
    largeText(heap, tag),
    svg("text", { class: "tag-type", x: tag.x + 7, y: baseline }, shortened(first, room)),
    svg("text", { class: "tag-heap", x: tag.x + tag.width - 7, y: baseline }, heap),
    svg("text", { class: "tag-limits", x: tag.x + 7, y: tag.y + 29 }, shortened(second, TAG_CHARACTERS)),
    ...badges(entry, { x: tag.x + tag.width - 2, y: tag.y - 3 }, -18),
  );
}

/** Stands in for the small print when the diagram is seen from afar. */
function largeText(text: string, room: Rectangle): SVGTextElement {
  const element = svg("text", { class: "large", ...centre(room) }, text);
  element.style.fontSize = `${String(Math.min(26, room.width / (0.72 * text.length)))}px`;
  return element;
}

/** The line stops short of its last point, so that a thick one does not blunt the head. */
function arrow(points: readonly Point[], width: number): SVGElement[] {
  const [previous, tip] = points.slice(-2);
  if (previous === undefined || tip === undefined) {
    return [];
  }
  const base = towards(tip, previous, 6 + width);
  const side = { x: (tip.y - base.y) * 0.6, y: (base.x - tip.x) * 0.6 };
  const corners = [tip, moved(base, side), moved(base, { x: -side.x, y: -side.y })];
  return [
    svg("path", { class: "line", d: roundedPath([...points.slice(0, -1), base]), "stroke-width": width }),
    svg("path", { class: "solid", d: `M${corners.map(written).join("L")}Z` }),
  ];
}

function badges(entry: Entry, at: Point, step: number): SVGGElement[] {
  const signs = { unbounded: "∞", "over-budget": "!", dearer: "▲", cheaper: "▼" };
  return [statusOf(entry.stack, entry.heap), directionOf(entry)]
    .filter((mark) => mark !== undefined && mark !== "bounded")
    .map((mark, index) =>
      svg(
        "g",
        { class: `badge ${mark}`, transform: `translate(${written({ x: at.x + index * step, y: at.y })})` },
        svg("circle", { r: 8 }),
        svg("text", { y: 3.5 }, signs[mark]),
      ),
    );
}

function directionOf({ heap, stack }: Entry) {
  return (heap.change ?? stack.change)?.direction;
}

function identity(entry: Entry) {
  return {
    class: entry.kind,
    role: "button",
    tabindex: -1,
    "data-id": entry.id,
    "data-status": statusOf(entry.stack, entry.heap),
    "data-change": directionOf(entry),
  };
}

function summary(entry: Entry): string {
  const figures = RESOURCES.map((resource) => {
    const { words, budget, change } = entry[resource];
    const over = budget?.exceeded ? `, over its budget of ${formatWords(budget.words)}` : "";
    return `${resource}: ${formatWords(words)}${over}${change ? `, was ${formatWords(change.before)}` : ""}`;
  });
  return [`${entry.kind} ${entry.name}`, entry.detail, ...figures].join("\n");
}

function moved(point: Point, by: Point): Point {
  return { x: point.x + by.x, y: point.y + by.y };
}
