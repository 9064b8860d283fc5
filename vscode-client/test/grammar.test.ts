import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const FILE = "syntaxes/hume.tmLanguage.json";
const engine = loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const grammar = new Registry({
  onigLib: engine.then(() => ({ createOnigScanner, createOnigString })),
  loadGrammar: () => Promise.resolve(parseRawGrammar(readFileSync(FILE, "utf8"), FILE)),
}).loadGrammar("source.hume");

/** A line, one whole token of it, and how that token's innermost scope begins. */
const CASES = [
  ["box pump", "pump", "entity.name.type.box"],
  ["step n' xs = 1 ;", "step", "entity.name.function"],
  ["wire a.y b.x initially 0 ;", "initially", "keyword"],
  ["wire Hop (me) = me (a.y) (b.x);", "wire", "storage"],
  ["f x = case! x of y -> y ;", "case!", "keyword.control"],
  ["f x = iffy x2 ;", "iffy", "meta.name"],
  ["f x' y' = g x' 'k' ;", "'k'", "string"],
  ['f = "a -- b" ;', "a -- b", "string"],
  ["f = {- a {- b -} c -} 1 ;", " c ", "comment.block"],
  ["f = {- a {- b -} c -} 1 ;", "1", "constant.numeric"],
  ["f = sin# 2e-3 ;", "sin#", "support.function"],
  ["--@ budget heap b.y <= 30", "budget", "keyword.control.directive"],
  ["--@ budget heap b.y <= 30", "heap", "support.type"],
  ["out (a :: word 8) within 8KB handles Jam", "8KB", "constant.numeric"],
  ["out (a :: word 8) within 8KB handles Jam", "handles", "keyword"],
  ["out (a :: word 8) within 8KB handles Jam", "word", "support.type"],
  ['stream log to "std_out";', "stream", "storage"],
  ["for i = 1 to 3 instantiate T as Cell{i};", "instantiate", "keyword"],
  // Words of full Hume remain ordinary names elsewhere.
  ["stream xs = xs ;", "stream", "entity.name.function"],
  ["replicate n x = [] ;", "replicate", "entity.name.function"],
  ["in (timeout :: Int, out :: Int)", "timeout", "meta.name"],
  ["in (timeout :: Int, out :: Int)", "out", "meta.name"],
] as const;

for (const [line, text, scope] of CASES) {
  void test(`in ${line}, ${text} is ${scope}`, async () => {
    const tokens = (await grammar)?.tokenizeLine(line, INITIAL).tokens;
    const token = tokens?.find(({ startIndex, endIndex }) => line.slice(startIndex, endIndex) === text);
    assert.equal(token?.scopes.at(-1)?.slice(0, scope.length), scope);
  });
}
