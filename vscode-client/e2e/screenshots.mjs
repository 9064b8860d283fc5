// npm run screenshots -- FILE...   Saves each file, beside its box cost view, in target/screenshots in three themes.
import { basename, join, resolve } from "node:path";
import { extensionFolder, withEditor } from "./editor.mjs";

const THEMES = [
  { name: "light", theme: "Light Modern", marker: "vscode-light" },
  { name: "dark", theme: "Dark Modern", marker: "vscode-dark" },
  { name: "contrast", theme: "Default High Contrast", marker: "vscode-high-contrast" },
];
const settings = { "workbench.activityBar.location": "hidden", "breadcrumbs.enabled": false };

// npm runs scripts in the package's folder, and leaves the user's own in INIT_CWD.
const files = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? ".", file));
if (files.length === 0) {
  console.error("Usage: npm run screenshots -- FILE.hume...");
  process.exit(2);
}

await withEditor({ files, settings }, async (workbench) => {
  const { page, view } = workbench;
  await workbench.command("View: Toggle Primary Side Bar Visibility");
  for (const file of files) {
    await workbench.open(basename(file));
    await workbench.total.click();
    await workbench.boxes.first().waitFor();
    for (const { name, theme, marker } of THEMES) {
      await workbench.setSettings({ "workbench.colorTheme": theme });
      await view.locator(`body.${marker}`).waitFor();
      await workbench.line(/≤/).waitFor();
      await page.mouse.move(0, 0);
      const path = join(extensionFolder, `target/screenshots/${basename(file, ".hume")}-${name}.png`);
      await page.screenshot({ path });
      console.log(path);
    }
    await workbench.command("View: Close All Editors");
    await workbench.total.waitFor({ state: "hidden" });
  }
});
