import type { Box, BoxCosts, Range, Wire, Words } from "../src/costs";

export function lines(first: number, last = first): Range {
  return { start: { line: first, character: 2 }, end: { line: last, character: 8 } };
}

function box(name: string, line: number, heap: Words): Box {
  const port = (port: string, direction: "in" | "out") => ({ name: port, direction, type: "Int", range: lines(line) });
  const cost = { stack: 5, heap, range: lines(line) };
  const ports = [port("x", "in"), port("state", "in"), port("y", "out"), port("state'", "out")];
  return { name, ...cost, extent: lines(line, line + 3), ports, rules: [cost] };
}

function wire(from: string, to: string[], heap: Words): Wire {
  return { from, to, range: lines(0), type: "Int", limits: [], stack: 5, heap };
}

/** Box `a` has a loop of its own, and feeds `b2` and `b10` through one wire of the given heap. */
export function network(heap: Words, rest: Partial<BoxCosts> = {}): BoxCosts {
  const sum = heap === null ? null : heap + 3;
  return {
    boxes: [box("a", 0, sum), box("b10", 10, 0), box("b2", 20, 0)],
    wires: [wire("a.y", ["b10.x", "b2.x"], heap), wire("a.state'", ["a.state"], 3), wire("b2.y", ["a.x"], 0)],
    budgets: [],
    total: { stack: 5, heap: sum },
    errors: 0,
    ...rest,
  };
}
