import assert from "node:assert/strict";
import { test } from "node:test";
import { serverArguments } from "../src/serverArguments";

void test("the user's options go to Java, and may replace the collector", () => {
  const args = serverArguments("/a b/h.jar", ["-XX:+UseG1GC"]);
  assert.deepEqual(args.slice(-4), ["-XX:+UseG1GC", "-jar", "/a b/h.jar", "lsp"]);
  assert.ok(!args.includes("-XX:+UseSerialGC"));
});
