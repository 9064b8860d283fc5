import type { ElkExtendedEdge, ElkNode, ElkPort } from "elkjs/lib/elk-api.js";
import type { BoxCosts } from "../../costs";
import { type BoxShape, boxShape, type Direction } from "./boxShape";
import type { Point, Rectangle, Size } from "./geometry";

export interface PlacedBox extends Rectangle {
  readonly shape: BoxShape;
}

/** One reader's branch of a wire. */
export interface Route {
  readonly points: readonly Point[];
  readonly forks: readonly Point[];
}

export interface Layout extends Size {
  readonly direction: Direction;
  readonly boxes: ReadonlyMap<string, PlacedBox>;
  readonly routes: ReadonlyMap<string, readonly Route[]>;
}

/** A network with more boxes is folded into rows, and laid out only once. */
export const MANY_BOXES = 24;

export type LayoutEngine = (graph: ElkNode) => Promise<ElkNode>;

/** Equal for two programs exactly when one layout does for both. */
export function structureOf({ boxes, wires }: BoxCosts): string {
  return JSON.stringify([
    boxes.map(({ name, ports }) => [name, ports.map((port) => [port.name, port.direction])]),
    wires.map(({ from, to }) => [from, to]),
  ]);
}

export async function layOut(engine: LayoutEngine, costs: BoxCosts, direction: Direction): Promise<Layout> {
  const shapes = new Map(costs.boxes.map((box) => [box.name, boxShape(box, costs.wires, direction)]));
  const children = [...shapes].map(([name, shape]) => nodeOf(name, shape, direction));
  // A text with errors may wire ports that are not there, and ELK refuses those.
  const ports = new Set(children.flatMap((node) => node.ports ?? []).map(({ id }) => id));
  const edges = costs.wires
    .flatMap(({ from, to }) => to.map((reader) => ({ sources: [`out ${from}`], targets: [`in ${reader}`] })))
    .filter(({ sources, targets }) => [...sources, ...targets].every((port) => ports.has(port)))
    .map((edge, index): ElkExtendedEdge => ({ id: `edge ${String(index)}`, ...edge }));
  const root: ElkNode = { id: "the network", layoutOptions: options(direction, shapes.size), children, edges };
  const graph = await engine(root);

  const boxes = new Map<string, PlacedBox>();
  for (const { id, x = 0, y = 0 } of graph.children ?? []) {
    const shape = shapes.get(id);
    if (shape !== undefined) {
      boxes.set(id, { x, y, width: shape.width, height: shape.height, shape });
    }
  }
  const routes = new Map<string, Route[]>();
  for (const { sources, sections = [], junctionPoints = [] } of graph.edges ?? []) {
    const wire = sources.join().slice("out ".length);
    const points = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
      startPoint,
      ...bendPoints,
      endPoint,
    ]);
    routes.set(wire, [...(routes.get(wire) ?? []), { points, forks: junctionPoints }]);
  }
  return { direction, width: graph.width ?? 0, height: graph.height ?? 0, boxes, routes };
}

function nodeOf(box: string, { width, height, inputs, outputs }: BoxShape, direction: Direction): ElkNode {
  const port = (id: string, at: Point, side: string): ElkPort => ({
    id,
    ...at,
    width: 0,
    height: 0,
    layoutOptions: { "elk.port.side": side },
  });
  return {
    id: box,
    width,
    height,
    layoutOptions: { "elk.portConstraints": "FIXED_POS" },
    ports: [
      ...inputs.map(({ name, at }) => port(`in ${box}.${name}`, at, direction === "RIGHT" ? "WEST" : "NORTH")),
      ...outputs.map(({ name, exit }) => port(`out ${box}.${name}`, exit, direction === "RIGHT" ? "EAST" : "SOUTH")),
    ],
  };
}

function options(direction: Direction, boxes: number): Record<string, string> {
  return {
    "elk.algorithm": "layered",
    "elk.direction": direction,
    "elk.edgeRouting": "ORTHOGONAL",
    "elk.padding": "[top=26,left=26,bottom=22,right=22]",
    "elk.spacing.nodeNode": "30",
    "elk.spacing.componentComponent": "44",
    "elk.spacing.edgeNode": "18",
    "elk.spacing.edgeEdge": "14",
    "elk.spacing.nodeSelfLoop": "22",
    "elk.layered.spacing.nodeNodeBetweenLayers": "36",
    "elk.layered.spacing.edgeNodeBetweenLayers": "20",
    "elk.layered.spacing.edgeEdgeBetweenLayers": "14",
    "elk.layered.cycleBreaking.strategy": "GREEDY_MODEL_ORDER",
    "elk.layered.considerModelOrder.strategy": boxes > MANY_BOXES ? "NONE" : "NODES_AND_EDGES",
    "elk.layered.nodePlacement.strategy": boxes > MANY_BOXES ? "BRANDES_KOEPF" : "NETWORK_SIMPLEX",
    "elk.layered.wrapping.strategy": boxes > MANY_BOXES ? "MULTI_EDGE" : "OFF",
  };
}
