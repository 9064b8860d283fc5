// Fills dist/ with the extension and the server: the jar given as an argument, or else the one Maven has built.
import { build } from "esbuild";
import { copyFile, cp, readdir, readFile, rm, writeFile } from "node:fs/promises";

await rm("dist", { recursive: true, force: true });
const extension = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
const page = await build({
  entryPoints: [
    { in: "src/webview/main.ts", out: "webview" },
    { in: "src/webview/style.css", out: "webview" },
  ],
  outdir: "dist",
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  define: { ELK_WORKER_SCRIPT: JSON.stringify(await readFile("node_modules/elkjs/lib/elk-worker.min.js", "utf8")) },
});
await copyFile(process.argv[2] ?? "../server/target/hume.jar", "dist/hume.jar");
await copyFile("../packaging/jvm.options", "dist/jvm.options");
// Diagnostics link to the manual, and the manual to the examples.
await cp("../docs", "dist/docs", { recursive: true, filter: (file) => !file.endsWith("images") });
await cp("../examples", "dist/examples", { recursive: true });

// The licences of the bundled packages must travel with their code.
const inputs = Object.keys({ ...extension.metafile.inputs, ...page.metafile.inputs });
const folders = new Set(inputs.flatMap((input) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
let licences = `${await readFile("../packaging/third-party-licences.txt", "utf8")}\n`;
for (const folder of [...folders].sort()) {
  for (const file of (await readdir(folder)).filter((name) => /^licen[cs]e/i.test(name))) {
    licences += `==== ${folder.replace(/.*node_modules\//, "")} ====\n\n${await readFile(`${folder}/${file}`, "utf8")}\n`;
  }
}
await writeFile("dist/third-party-licences.txt", licences);
