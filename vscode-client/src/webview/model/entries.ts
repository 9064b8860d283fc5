// Boxes, wires and rules in one shape, with their budgets, peaks and changes: what every part of the page shows.
import type { Box, BoxCosts, Budget, Cost, Profile, Range, Resource, Wire, Words } from "../../costs";

export const RESOURCES: readonly Resource[] = ["stack", "heap"];

export type Kind = "wire" | "box" | "rule";
export type Status = "bounded" | "unbounded" | "over-budget";

export interface Change {
  readonly direction: "dearer" | "cheaper";
  readonly before: Words;
}

export interface Figure {
  readonly words: Words;
  readonly budget?: Budget;
  readonly peak?: number;
  readonly change?: Change;
}

export type Figures = Readonly<Record<Resource, Figure>>;

export interface Entry extends Figures {
  /** Unique among all kinds, and the same from one edit to the next. */
  readonly id: string;
  readonly kind: Kind;
  readonly name: string;
  readonly detail: string;
  readonly range: Range;
  readonly box: string;
  readonly wire?: Wire;
  readonly rule?: number;
}

export interface Model {
  readonly costs: BoxCosts;
  readonly entries: ReadonlyMap<string, Entry>;
  readonly total: Figures;
}

export const boxId = (name: string) => `box:${name}`;
export const wireId = (from: string) => `wire:${from}`;
export const boxOf = (port: string) => port.slice(0, port.lastIndexOf("."));

export function buildModel(costs: BoxCosts, before?: BoxCosts, profile?: Profile): Model {
  const figures = (now: Cost, earlier: Cost | undefined, subject?: string, peaks: Profile["wires"] = []): Figures => {
    const figure = (resource: Resource): Figure => ({
      words: now[resource],
      budget: tightest(costs.budgets.filter((budget) => budget.subject === subject && budget.resource === resource)),
      peak: peakOf(peaks, resource),
      change: earlier && changeOf(earlier[resource], now[resource]),
    });
    return { stack: figure("stack"), heap: figure("heap") };
  };
  const wireEntry = (wire: Wire): Entry => {
    const earlier = before?.wires.find(({ from }) => from === wire.from);
    const peaks = profile?.wires.filter(({ from }) => from === wire.from);
    return {
      id: wireId(wire.from),
      kind: "wire",
      name: wire.from,
      detail: [wire.type, ...wire.limits].join(", "),
      range: wire.range,
      box: boxOf(wire.from),
      wire,
      ...figures(wire, earlier, wire.from, peaks),
    };
  };
  const boxEntries = (box: Box): Entry[] => {
    const earlier = before?.boxes.find(({ name }) => name === box.name);
    // Rules have only their place to be known by, and adding or removing one shifts the others.
    const earlierRules = earlier?.rules.length === box.rules.length ? earlier.rules : [];
    const peaks = profile?.wires.filter(({ from }) => boxOf(from) === box.name);
    const rules = box.rules.map((rule, index): Entry => ({
      id: `rule:${box.name}:${String(index)}`,
      kind: "rule",
      name: `${box.name}, rule ${String(index + 1)}`,
      detail: lineOf(rule.range),
      range: rule.range,
      box: box.name,
      rule: index,
      ...figures(rule, earlierRules[index]),
    }));
    const { name, range } = box;
    const own = figures(box, earlier, name === "total" ? undefined : name, peaks);
    return [{ id: boxId(name), kind: "box", name, detail: lineOf(range), range, box: name, ...own }, ...rules];
  };
  const entries = [...costs.boxes.flatMap(boxEntries), ...costs.wires.map(wireEntry)];
  return {
    costs,
    entries: new Map(entries.map((entry) => [entry.id, entry])),
    total: figures(costs.total, before?.total, "total", profile?.wires),
  };
}

export function statusOf(...figures: readonly Figure[]): Status {
  if (figures.some(({ words }) => words === null)) {
    return "unbounded";
  }
  return figures.some(({ budget }) => budget?.exceeded) ? "over-budget" : "bounded";
}

export function changeOf(before: Words, now: Words): Change | undefined {
  if (before === now) {
    return undefined;
  }
  return { direction: (now ?? Infinity) > (before ?? Infinity) ? "dearer" : "cheaper", before };
}

export function outputsOf(model: Model, box: string): Entry[] {
  return [...model.entries.values()].filter((entry) => entry.kind === "wire" && entry.box === box);
}

function lineOf(range: Range): string {
  return `line ${String(range.start.line + 1)}`;
}

function tightest(budgets: Budget[]): Budget | undefined {
  return budgets.sort((first, second) => first.words - second.words)[0];
}

/** Wires share one stack, but each has a heap of its own. */
function peakOf(wires: Profile["wires"], resource: Resource): number | undefined {
  const peaks = wires.map((wire) => wire[resource]);
  if (peaks.length === 0) {
    return undefined;
  }
  return resource === "stack" ? Math.max(...peaks) : peaks.reduce((sum, peak) => sum + peak);
}
