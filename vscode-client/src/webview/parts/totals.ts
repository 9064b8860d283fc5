import type { Resource } from "../../costs";
import { type Child, html } from "../dom";
import { type Model, statusOf } from "../model/entries";
import { BYTES_PER_WORD, counted, formatWords, setAside } from "../../figures";
import { changeMark, notes } from "./figureView";

export function totals({ costs, total }: Model): HTMLElement[] {
  const words = setAside(costs.total);
  const resource = (name: Resource, label: string, hint: string) => {
    const figure = total[name];
    const remarks = notes(figure);
    const amount = [
      formatWords(figure.words),
      figure.words !== null && html("small", {}, " words"),
      changeMark(figure),
    ];
    return tile(name, label, statusOf(figure), amount, remarks.length > 0 ? remarks : [hint]);
  };
  const unbounded = costs.wires.filter(({ stack, heap }) => stack === null || heap === null).length;
  return [
    words === null
      ? tile(
          "set-aside",
          "Set aside",
          "unbounded",
          ["no bound"],
          [unbounded > 0 && `for ${counted(unbounded, "wire")}`],
        )
      : tile(
          "set-aside",
          "Set aside",
          "bounded",
          [formatWords(words * BYTES_PER_WORD), html("small", {}, " bytes")],
          [`${counted(words, "word")} = stack + 2 × heap`],
        ),
    resource("stack", "Stack", "deepest wire"),
    resource("heap", "Heap", "all wires"),
  ];
}

function tile(name: string, label: string, status: string, amount: Child[], remarks: Child[]): HTMLElement {
  return html(
    "div",
    { class: "total", "data-total": name, "data-status": status, title: `A word is ${String(BYTES_PER_WORD)} bytes` },
    html("h2", {}, label),
    html("p", { class: "amount" }, ...amount),
    html("p", { class: "remarks" }, ...remarks),
  );
}
