import ELK from "elkjs/lib/elk.bundled.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { anchored, fitted, showing, zoomed } from "../src/webview/diagram/camera";
import { distance, thickness } from "../src/webview/diagram/geometry";
import { type LayoutEngine, layOut, structureOf } from "../src/webview/diagram/layout";
import { network } from "./network";

const engine: LayoutEngine = (graph) => new ELK().layout(graph);
const screen = { width: 400, height: 200 };
const square = (x: number, y: number) => ({ x, y, width: 20, height: 20 });

for (const direction of ["RIGHT", "DOWN"] as const) {
  void test(`${direction}: forks, loops and feedback run from their output to each named input`, async () => {
    const costs = network(4);
    const { boxes, routes } = await layOut(engine, costs, direction);
    const place = (end: string) => {
      const [name = "", port] = end.split(".");
      const box = boxes.get(name);
      const at =
        box?.shape.inputs.find((input) => input.name === port)?.at ??
        box?.shape.outputs.find((output) => output.name === port)?.exit;
      assert.ok(box && at);
      return { x: box.x + at.x, y: box.y + at.y };
    };
    for (const { from, to } of costs.wires) {
      to.forEach((reader, index) => {
        const points = routes.get(from)?.[index]?.points ?? [];
        const [first, last] = [points.at(0), points.at(-1)];
        assert.ok(first && distance(first, place(from)) < 1, from);
        assert.ok(last && distance(last, place(reader)) < 1, reader);
      });
    }
  });
}

void test("a wire to a port that is not there is left out", async () => {
  const wires = network(4).wires.map((wire) => ({ ...wire, to: ["gone.x"] }));
  const { boxes, routes } = await layOut(engine, network(4, { wires }), "DOWN");
  assert.deepEqual([boxes.size, routes.size], [3, 0]);
});

void test("wiring calls for a new layout, and figures do not", () => {
  assert.equal(structureOf(network(4)), structureOf(network(null)));
  assert.notEqual(structureOf(network(4)), structureOf(network(4, { wires: [] })));
});

void test("heavier wires are thicker, and one of no heap can be seen", () => {
  assert.ok(thickness(0, 0) >= 1 && thickness(0, 90) < thickness(3, 90) && thickness(3, 90) < thickness(90, 90));
});

void test("fitting centres the network, and zooming keeps the pivot still", () => {
  assert.deepEqual(fitted({ width: 800, height: 200 }, screen), { scale: 0.5, x: 0, y: 50 });
  assert.deepEqual(zoomed({ scale: 1, x: 10, y: 0 }, 2, { x: 110, y: 50 }), { scale: 2, x: -90, y: -50 });
});

void test("the camera moves only for a box out of sight, or to hold the middle box still", () => {
  const camera = { scale: 1, x: 0, y: 0 };
  assert.equal(showing(camera, square(50, 50), screen), camera);
  assert.deepEqual(showing(camera, square(990, 90), screen), { scale: 1, x: -800, y: 0 });
  const before = new Map([
    ["far", square(0, 0)],
    ["near", square(190, 90)],
  ]);
  const after = new Map([
    ["far", square(0, 0)],
    ["near", square(290, 90)],
  ]);
  assert.deepEqual(anchored(camera, screen, before, after), { scale: 1, x: -100, y: 0 });
});
