// Finds code-server, or installs conda-forge's build of it (430 MB) once, in a cache that all checkouts share.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const VERSION = "4.114.0";

/** The program that starts code-server, followed by its first arguments. */
export function codeServerCommand() {
  if (process.env.CODE_SERVER) return [process.env.CODE_SERVER];
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const folder = join(cache, "hume-e2e", `code-server-${VERSION}`);
  // Written last, so that an interrupted install is never taken for a good one.
  const complete = join(folder, "complete");
  if (!existsSync(complete)) {
    install(folder);
    writeFileSync(complete, "");
  }
  // The package's own launcher takes whichever Node is on the path, and splits arguments at spaces.
  return [join(folder, "bin/node"), join(folder, "share/code-server/out/node/entry.js")];
}

function install(folder) {
  console.log(`Installing code-server in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  const source = ["--override-channels", "--channel", "conda-forge", `code-server=${VERSION}`];
  const { error, status } = spawnSync("micromamba", ["create", "--yes", "--quiet", "--prefix", folder, ...source], {
    stdio: "inherit",
  });
  if (status !== 0) {
    const cause = error ? `micromamba could not be started (${error.code})` : "micromamba failed";
    throw new Error(`code-server was not installed: ${cause}. Set CODE_SERVER to use a code-server of your own.`);
  }
}
