import assert from "node:assert/strict";
import { test } from "node:test";
import { serverCommand, type Host } from "../src/serverCommand";

const linux: Host = { platform: "linux", env: { JAVA_HOME: "/opt/jdk" } };
const defaults = { home: "", options: [] };

void test("the setting comes before JAVA_HOME, and that before the PATH", () => {
  assert.equal(serverCommand("h.jar", { ...defaults, home: "/my jdk/" }, linux).command, "/my jdk/bin/java");
  assert.equal(serverCommand("h.jar", defaults, linux).command, "/opt/jdk/bin/java");
  assert.equal(serverCommand("h.jar", defaults, { ...linux, env: { JAVA_HOME: "" } }).command, "java");
});

void test("Windows has its own paths", () => {
  const windows: Host = { platform: "win32", env: { JAVA_HOME: "C:\\Program Files\\jdk" } };
  assert.equal(serverCommand("h.jar", defaults, windows).command, "C:\\Program Files\\jdk\\bin\\java.exe");
});

void test("the user's options go to Java, and may replace the collector", () => {
  const { args } = serverCommand("/a b/h.jar", { home: "", options: ["-XX:+UseG1GC"] }, linux);
  assert.deepEqual(args.slice(-4), ["-XX:+UseG1GC", "-jar", "/a b/h.jar", "lsp"]);
  assert.ok(!args.includes("-XX:+UseSerialGC"));
});
