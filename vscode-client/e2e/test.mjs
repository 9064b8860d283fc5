// Uses the packaged extension in a real VS Code. Each step ends by waiting for something that must appear.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extensionFolder, withEditor } from "./editor.mjs";

const example = join(extensionFolder, "../examples/greenhouse.hume");
const lines = readFileSync(example, "utf8").split("\n");

/** The line and column, from 1, at which `text` first stands in the example. */
function placeOf(text) {
  const index = lines.findIndex((line) => line.includes(text));
  if (index < 0) throw new Error(`The example no longer holds: ${text}`);
  return [index + 1, lines[index].indexOf(text) + 1];
}

async function step(name, action) {
  process.stdout.write(`${name} ... `);
  await action();
  console.log("ok");
}

// If a workspace could choose the Java or its options, the server would not start.
const workspaceSettings = { "hume.java.home": "/no/java/here", "hume.java.options": ["--no-such-option"] };

await withEditor({ files: [example], workspaceSettings }, async (workbench, folder) => {
  const { page, editor, total, view } = workbench;
  const totalSays = (text) => total.filter({ hasText: text }).waitFor();
  const portHint = workbench.line(/^out\s\(window'.*heap/);

  await step("an example opens in Restricted Mode, with its total in the status bar", async () => {
    await workbench.open("greenhouse.hume");
    await page.locator(".statusbar", { hasText: "Restricted Mode" }).waitFor();
    await totalSays(/stack ≤ \d+, heap ≤ \d+ words/);
  });

  await step("ports have hints, shown in full", async () => {
    await workbench.line(/^out\s\(window'[^…]*heap[^…]*average[^…]*heap[^…]*$/).waitFor();
  });

  await step("a setting turns those hints off and on", async () => {
    await workbench.setSettings({ "hume.inlayHints.portBounds": false });
    await workbench.line(/^sum\s\[\].*stack/).waitFor();
    await workbench.line(/^out\s\(window'[^≤]*$/).waitFor();
    await workbench.setSettings({});
    await portHint.waitFor();
  });

  await step("a hover gives a function's bounds", async () => {
    await workbench.goTo(...placeOf("newest 5"));
    await workbench.repeatUntil(page.locator(".monaco-hover", { hasText: /newest.*stack.*heap/s }), async () => {
      await page.keyboard.press("Control+K");
      await page.keyboard.press("Control+I");
    });
    await page.keyboard.press("Escape");
  });

  const wire = (name) => `[data-wire="${name}"]`;
  const row = (name) => view.locator(`[data-row="${name}"]`);

  await step("a code lens opens the view, which draws the network", async () => {
    await editor.locator(".codelens-decoration a").first().click();
    await view.locator('[data-box="thermostat"]').waitFor();
    await view.locator(`${wire("smoother.window'")}:not([data-heap="unbounded"])`).waitFor();
  });

  await step("a click in the view goes to the source", async () => {
    await view.locator('[data-tab="wire"]').click();
    await row("thermostat.notice").click();
    await workbench.cursorOn(placeOf("notice ::")[0]).waitFor();
  });

  await step("a profile puts measured peaks beside the bounds", async () => {
    await view.getByRole("button", { name: "Profile" }).click();
    await row("smoother.window'").locator("[data-peak]").first().waitFor();
  });

  await step("an edit that makes a wire unbounded gives a warning, and changes the view and the total", async () => {
    await workbench.goTo(...placeOf("newest 5"));
    for (let left = "newest 5 ".length; left > 0; left--) await page.keyboard.press("Delete");
    await editor.locator(".squiggly-warning").first().waitFor({ state: "attached" });
    await view.locator(`${wire("smoother.window'")}[data-heap="unbounded"]`).waitFor();
    await totalSays("no heap bound");
  });

  await step("the unbounded wire leads to its port, and the view keeps the keyboard", async () => {
    await row("smoother.window'").click();
    await workbench.cursorOn(placeOf("window' ::")[0]).waitFor();
    await page.locator(".editor-group-container.active .tab.active", { hasText: "Box costs" }).waitFor();
  });

  await step("a missing Java is reported plainly, and a restarted server has the unsaved text", async () => {
    await workbench.setMachineSettings({ "hume.java.home": "/no/java/here" });
    await page.locator(".notification-toast", { hasText: /needs Java 17.*\/no\/java\/here/ }).waitFor();
    await totalSays(/^\s*Hume\s*$/);
    await workbench.setMachineSettings({});
    await totalSays("no heap bound");
  });

  await step("a module that changes on disk changes the view and the total, and drops old peaks", async () => {
    const peak = row("sender.sent").locator("[data-peak]").first();
    const saveModule = (list) => writeFileSync(join(folder, "Burst.hume"), `burst x = ${list} ;\n`);
    saveModule("[x]");
    writeFileSync(
      join(folder, "sender.hume"),
      "import Burst;\nbox sender in (x :: Int) out (sent :: [Int]) match (x) -> (burst x) ;\n",
    );
    await workbench.open("sender.hume");
    await totalSays("heap ≤ 4 words");
    await row("sender.sent").locator('[data-resource="heap"][data-words="4"]').waitFor();
    await view.getByRole("button", { name: "Profile" }).click();
    await peak.waitFor();
    saveModule("[x, x, x]");
    await row("sender.sent").locator('[data-resource="heap"][data-words="10"]').waitFor();
    await totalSays("heap ≤ 10 words");
    await peak.waitFor({ state: "detached" });
  });

  await step("the log shows how the server was started", async () => {
    await workbench.command("Hume: Show Log");
    await page
      .locator(".panel .view-line", { hasText: /Starting\s.*java/ })
      .first()
      .waitFor();
  });
});
