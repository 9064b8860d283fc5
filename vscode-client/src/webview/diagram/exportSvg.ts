import { svg } from "../dom";
import type { Model } from "../model/entries";
import { drawNetwork } from "./drawing";
import type { Layout } from "./layout";

const PAINT = ["fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray"];
const TYPE = ["fill", "font-family", "font-size", "font-weight", "text-anchor"];

/** The whole diagram as a file that needs no style sheet: the theme's colours are written into each shape. */
export function exportSvg(model: Model, layout: Layout): string {
  const { width, height } = layout;
  const picture = svg(
    "svg",
    { class: "network", width, height, viewBox: `0 0 ${String(width)} ${String(height)}` },
    svg("rect", { class: "paper", width, height }),
    drawNetwork(model, layout),
  );
  picture.querySelectorAll(".halo, .reach, .large").forEach((aid) => {
    aid.remove();
  });
  // Only elements in the document have computed styles. All are read before any is written, to compute them once.
  document.body.append(picture);
  const looks = [...picture.querySelectorAll("rect, path, circle, text")].flatMap((shape) => {
    const style = getComputedStyle(shape);
    return (shape.tagName === "text" ? TYPE : PAINT).map((name) => ({
      shape,
      name,
      value: style.getPropertyValue(name),
    }));
  });
  picture.remove();
  for (const { shape, name, value } of looks) {
    shape.setAttribute(name, value);
  }
  for (const element of picture.querySelectorAll("*")) {
    for (const name of ["class", "role", "tabindex"]) {
      element.removeAttribute(name);
    }
  }
  return `${new XMLSerializer().serializeToString(picture)}\n`;
}
