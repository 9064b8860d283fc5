import assert from "node:assert/strict";
import { test } from "node:test";
import type { BoxCosts } from "../src/costs";
import { totalSummary } from "../src/totalSummary";

const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
const total = { stack: 10, heap: 1200 };
const box = { name: "b", range, extent: range, ports: [], rules: [], ...total };
const costs: BoxCosts = { boxes: [box], wires: [], budgets: [], total, errors: 0 };

void test("gives the bounds, and the memory to set aside", () => {
  const summary = totalSummary(costs);
  assert.equal(summary?.text, "$(circuit-board) stack ≤ 10, heap ≤ 1,200 words");
  assert.match(summary.tooltip, /2,410 words \(9,640 bytes\)/);
});

void test("a missing bound and a broken budget are said in words", () => {
  assert.equal(
    totalSummary({ ...costs, total: { stack: 0, heap: null } })?.text,
    "$(warning) stack ≤ 0, no heap bound",
  );
  const budget = { subject: "b", resource: "heap", words: 5, exceeded: true, range } as const;
  assert.match(totalSummary({ ...costs, budgets: [budget] })?.text ?? "", /over budget/);
});

void test("gives no figure for a file with errors or without boxes", () => {
  assert.equal(totalSummary({ ...costs, errors: 1 })?.text, "$(circuit-board) no total");
  assert.equal(totalSummary({ ...costs, boxes: [] }), undefined);
});

void test("rounds up a figure whose last digits were lost", () => {
  const total = { stack: 1, heap: 2 ** 60 };
  assert.equal(totalSummary({ ...costs, total })?.text, "$(circuit-board) stack ≤ 1, heap ≤ 1.2e18 words");
});
