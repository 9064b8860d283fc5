import ELK from "elkjs/lib/elk-api.js";
import type { LayoutEngine } from "./layout";

/** The text of elkjs's worker script, which build.mjs puts here. A webview can start a worker only from a blob. */
declare const ELK_WORKER_SCRIPT: string;

/** ELK on a thread of its own, so that the page stays usable while hundreds of boxes are laid out. */
export function layoutThread(): LayoutEngine {
  const worker = new Worker(URL.createObjectURL(new Blob([ELK_WORKER_SCRIPT], { type: "text/javascript" })));
  const elk = new ELK({ workerFactory: () => worker, algorithms: ["layered"] });
  // ELK would wait for ever for a worker that has failed.
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener("error", ({ message }) => {
      reject(new Error(message || "its layout could not be started."));
    });
  });
  return (graph) => Promise.race([failure, elk.layout(graph)]);
}
