import type { ToPage, ToPanel } from "../view/messages";
import { Page } from "./page";

declare function acquireVsCodeApi(): { postMessage(message: ToPanel): void };

const editor = acquireVsCodeApi();
const page = new Page((message) => {
  editor.postMessage(message);
});
document.body.append(page.element);
window.addEventListener("message", (event: MessageEvent<ToPage>) => {
  page.receive(event.data);
});
window.addEventListener("keydown", ({ key }) => {
  if (key === "Escape") {
    page.select(undefined);
  }
});
editor.postMessage({ kind: "ready" });
