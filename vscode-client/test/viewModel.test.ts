import assert from "node:assert/strict";
import { test } from "node:test";
import type { BoxCosts, Words } from "../src/costs";
import { boxAt } from "../src/view/boxAt";
import { pageHtml } from "../src/view/pageHtml";
import { buildModel, statusOf } from "../src/webview/model/entries";
import { formatShort, formatWords, setAside } from "../src/figures";
import { advance } from "../src/webview/model/history";
import { reorder, sorted } from "../src/webview/model/sorting";
import { lines, network } from "./network";

const snapshot = (version: number, costs: BoxCosts, uri = "a.hume") => ({ uri, file: uri, version, costs });

void test("the heap is set aside twice, and only if both figures are bounded", () => {
  assert.equal(setAside({ stack: 7, heap: 10 }), 27);
  assert.equal(setAside({ stack: null, heap: 10 }), null);
  assert.equal(setAside({ stack: 7, heap: null }), null);
});

void test("a shortened figure is never below the bound", () => {
  assert.deepEqual([0, 999_999, 1_000_001, null].map(formatShort), ["0", "999,999", "1.1e6", "∞"]);
  assert.equal(formatWords(1e20), "1.1e20");
});

void test("gaining or losing a bound is a change too", () => {
  const change = (before: Words, now: Words) =>
    buildModel(network(now), network(before)).entries.get("wire:a.y")?.heap.change?.direction;
  assert.deepEqual(
    [change(4, 9), change(4, null), change(9, 0), change(null, 9)],
    ["dearer", "dearer", "cheaper", "cheaper"],
  );
  assert.deepEqual([change(4, 4), change(null, null)], [undefined, undefined]);
});

void test("a budget marks only its own subject and resource", () => {
  const budget = { subject: "a.y", resource: "heap", words: 8, exceeded: true, range: lines(0) } as const;
  const entries = [...buildModel(network(9, { budgets: [budget] })).entries.values()];
  assert.deepEqual(
    entries.filter(({ heap }) => statusOf(heap) === "over-budget").map(({ id }) => id),
    ["wire:a.y"],
  );
  assert.ok(entries.every(({ stack }) => stack.budget === undefined));
});

void test("a box's peaks are its deepest stack and the sum of its heaps", () => {
  const wires = [
    { from: "a.y", stack: 4, heap: 6 },
    { from: "a.state'", stack: 2, heap: 1 },
    { from: "b2.y", stack: 5, heap: 0 },
  ];
  const { entries, total } = buildModel(network(9), undefined, { cycles: 1, wires });
  assert.deepEqual([entries.get("box:a")?.stack.peak, entries.get("box:a")?.heap.peak, total.stack.peak], [4, 7, 5]);
  assert.equal(entries.get("rule:a:0")?.heap.peak, undefined);
});

void test("errors keep the last good picture, and the next good one is compared with it", () => {
  const broken = advance(advance(undefined, snapshot(1, network(4))), snapshot(2, network(null, { errors: 1 })));
  assert.equal(broken.shown.version, 1);
  const mended = advance(broken, snapshot(3, network(9)));
  assert.deepEqual(mended.before, network(4));
  assert.deepEqual(advance(mended, snapshot(3, network(9))).before, network(4));
  assert.equal(advance(mended, snapshot(1, network(2), "other.hume")).before, undefined);
});

void test("no bound sorts above every figure, and names sort by their numbers", () => {
  const entries = [...buildModel(network(null)).entries.values()];
  const byHeap = { column: "heap", descending: true } as const;
  const wires = sorted(
    entries.filter(({ kind }) => kind === "wire"),
    byHeap,
  );
  const boxes = sorted(
    entries.filter(({ kind }) => kind === "box"),
    reorder(byHeap, "name"),
  );
  assert.deepEqual(
    [...wires, ...boxes].map(({ name }) => name),
    ["a.y", "a.state'", "b2.y", "a", "b2", "b10"],
  );
  assert.equal(reorder(byHeap, "heap").descending, false);
});

void test("the cursor is in a box from its first character to its last", () => {
  const at = (line: number, character: number) => boxAt(network(0).boxes, { line, character });
  assert.deepEqual(
    [at(10, 1), at(10, 2), at(11, 0), at(13, 8), at(13, 9)],
    [undefined, "b10", "b10", "b10", undefined],
  );
});

void test("the page may run only its own script, wherever it is installed", () => {
  const page = pageHtml({ script: 'a"b.js', style: "a.css", origin: "files:", nonce: "n1" });
  assert.match(page, /default-src 'none'; style-src files:; script-src 'nonce-n1';/);
  assert.match(page, /nonce="n1" src="a&quot;b.js"/);
});
