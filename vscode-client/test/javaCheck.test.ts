import assert from "node:assert/strict";
import { test } from "node:test";
import { javaProblem, majorVersion } from "../src/javaCheck";
import { serverCommand } from "../src/serverCommand";

void test("reads old and new version numbers", () => {
  assert.equal(majorVersion('java version "1.8.0_392"'), 8);
  assert.equal(majorVersion('Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "17.0.15" 2025-04-15'), 17);
  assert.equal(majorVersion('openjdk version "25-ea"'), 25);
  assert.equal(majorVersion("something else"), undefined);
});

void test("a missing Java is named, with what to do", async () => {
  assert.match((await javaProblem("./no-such-java")) ?? "", /no-such-java.*hume\.java\.home/);
});

void test("the Java that builds the project will do", async () => {
  const { command } = serverCommand("hume.jar", { home: "", options: [] }, process);
  assert.equal(await javaProblem(command), undefined);
});
