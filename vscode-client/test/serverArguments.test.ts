import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { test } from "node:test";
import { serverArguments } from "../src/serverArguments";

/** The flags of a real JVM that is given the server's options, and no server. */
function flags(...options: string[]): string {
  const args = serverArguments(path.resolve("../packaging"), options);
  const probe = ["-XX:-DisplayVMOutputToStderr", "-XX:+PrintCommandLineFlags", "--version"];
  return execFileSync("java", [...args.slice(0, args.indexOf("-jar")), ...probe], { encoding: "utf8" });
}

void test("Java gets the launcher's options", () => {
  assert.match(flags(), /-XX:TieredStopAtLevel=1 .*-XX:\+UseSerialGC/);
});

void test("the user's options win, even over the collector", () => {
  assert.match(flags("-XX:+UseG1GC", "-XX:TieredStopAtLevel=4"), /-XX:TieredStopAtLevel=4 .*-XX:\+UseG1GC/);
});
