import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { findJava, javaCandidates, majorVersion, type Host } from "../src/findJava";

const linux: Host = { platform: "linux", env: { JAVA_HOME: "/opt/jdk" } };
const executables = (home: string, host: Host) => javaCandidates(home, host).map(({ executable }) => executable);
const missing = { executable: "./no-such-java", origin: "JAVA_HOME" };

void test("the setting stands alone; without it, JAVA_HOME comes before the PATH", () => {
  assert.deepEqual(executables("/my jdk/", linux), ["/my jdk/bin/java"]);
  assert.deepEqual(executables("", linux), ["/opt/jdk/bin/java", "java"]);
  assert.deepEqual(executables(" ", { ...linux, env: { JAVA_HOME: "" } }), ["java"]);
});

void test("Windows has its own paths", () => {
  assert.deepEqual(executables("C:\\My jdk", { platform: "win32", env: {} }), ["C:\\My jdk\\bin\\java.exe"]);
});

void test("reads old and new version numbers", () => {
  assert.equal(majorVersion('java version "1.8.0_392"'), 8);
  assert.equal(majorVersion('Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "17.0.15" 2025-04-15'), 17);
  assert.equal(majorVersion('openjdk version "25-ea"'), 25);
  assert.equal(majorVersion("something else"), undefined);
});

void test("a missing Java is named, with what to do", async () => {
  const found = await findJava([missing], ".");
  assert.match("problem" in found ? found.problem : "", /hume\.java\.home.*no-such-java \(from JAVA_HOME\)/);
});

void test("an old Java is named, with its version", { skip: process.platform === "win32" }, async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "hume-java-"));
  context.after(() => {
    rmSync(folder, { recursive: true });
  });
  const executable = join(folder, "java");
  writeFileSync(executable, `#!/bin/sh\necho 'openjdk version "11.0.2"' >&2\n`, { mode: 0o755 });
  const found = await findJava([{ executable, origin: "the PATH" }], ".");
  assert.match("problem" in found ? found.problem : "", /Java 17 or newer.*\(from the PATH\) is Java 11\./);
});

void test("a bad candidate is passed over for the Java that builds the project", async () => {
  const good = javaCandidates("", process);
  assert.deepEqual(await findJava([missing, ...good], "."), { java: good[0]?.executable });
});
