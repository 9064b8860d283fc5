// Makes the .vsix from a bare checkout. Arguments go on to `vsce package`.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync } from "node:fs";

function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { stdio: "inherit" });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

const vsce = "node_modules/@vscode/vsce/vsce";
if (!existsSync(vsce)) run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
// The launcher rebuilds its jar if, and only if, the sources have changed.
run("bash", "../hume", "--version");
run(process.execPath, "build.mjs", "../target/launcher/hume.jar");
copyFileSync("../LICENSE", "LICENSE");
run(process.execPath, vsce, "package", "--no-dependencies", "--allow-missing-repository", ...process.argv.slice(2));
