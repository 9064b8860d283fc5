// A real VS Code (code-server in Chromium) with the packaged extension, in a folder of its own.
import { execFileSync, spawn } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { codeServerCommand } from "./codeServer.mjs";
import { PATIENCE_MS, Workbench } from "./workbench.mjs";

export const extensionFolder = fileURLToPath(new URL("..", import.meta.url));

const QUIET_SETTINGS = {
  "[jsonc]": { "editor.autoClosingBrackets": "never", "editor.autoClosingQuotes": "never" },
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "files.autoSave": "off",
  "security.workspace.trust.banner": "never",
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "workbench.editor.useModal": "off",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};
const CHROMIUM_FLAGS = ["gpu", "quic", "background-networking", "component-update", "sync"];

/** Calls `use` with a Workbench and its folder, an untrusted workspace with copies of `files`, then cleans up. */
export async function withEditor({ files, settings = {}, workspaceSettings = {} }, use) {
  const [program, ...firstArguments] = codeServerCommand();
  const home = mkdtempSync(join(tmpdir(), "hume-e2e-"));
  const workspace = join(home, "hume");
  let server;
  let browser;
  const cleanUp = () => {
    // The whole group, which holds the extension host and Java.
    if (server?.exitCode === null) process.kill(-server.pid, "SIGKILL");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once("exit", cleanUp);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

  try {
    const userSettings = { ...QUIET_SETTINGS, ...settings };
    writeSettings(join(home, "data/User"), userSettings);
    writeSettings(join(workspace, ".vscode"), workspaceSettings);
    for (const file of files) copyFileSync(file, join(workspace, basename(file)));
    writeFileSync(join(home, "config.yaml"), "auth: none\nbind-addr: 127.0.0.1:0\n");

    const vsix = join(home, "hume.vsix");
    execFileSync("npm", ["run", "--silent", "package", "--", "--out", vsix], { cwd: extensionFolder });
    const folders = ["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "installed")];
    const codeServer = [...firstArguments, "--config", "config.yaml", ...folders];
    const options = { cwd: home, env: { ...process.env, HOME: home, EXTENSIONS_GALLERY: "{}" } };
    execFileSync(program, [...codeServer, "--install-extension", vsix], options);
    const offline = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    server = spawn(program, [...codeServer, ...offline], { ...options, detached: true });
    const address = await listeningAddress(server);

    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: CHROMIUM_FLAGS.map((flag) => `--disable-${flag}`),
    });
    const page = await browser.newPage({ viewport: { width: 1600, height: 960 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(`${address}?folder=${encodeURIComponent(workspace)}`);
    try {
      await use(new Workbench(page, userSettings), workspace);
    } catch (error) {
      const path = join(extensionFolder, "target/e2e-failure.png");
      await page.screenshot({ path });
      console.error(`The window at the time of the failure: ${path}`);
      throw error;
    }
  } finally {
    await browser?.close();
    process.off("exit", cleanUp);
    cleanUp();
  }
}

function writeSettings(folder, settings) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "settings.json"), JSON.stringify(settings));
}

function listeningAddress(server) {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      const address = /listening on (http:\S+)\s/.exec(output)?.[1];
      if (address) resolve(address);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.once("error", reject);
    server.once("exit", () => reject(new Error(`code-server ended:\n${output}`)));
  });
}
