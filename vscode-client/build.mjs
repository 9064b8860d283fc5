// Fills dist/ with the extension and the server that Maven has built.
import { build } from "esbuild";
import { copyFile } from "node:fs/promises";

await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
await build({
  entryPoints: [
    { in: "src/webview/main.ts", out: "webview" },
    { in: "src/webview/style.css", out: "webview" },
  ],
  outdir: "dist",
  bundle: true,
  minify: true,
  target: "es2022",
});
await copyFile("../server/target/hume.jar", "dist/hume.jar");
