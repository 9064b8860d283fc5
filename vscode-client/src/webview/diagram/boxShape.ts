// Where the parts of one box lie. Names and wiring decide this, never figures, so an edit to a rule moves nothing.
import type { Box, Port, Wire } from "../../costs";
import { boxOf } from "../model/entries";
import type { Point, Rectangle, Size } from "./geometry";

export type Direction = "RIGHT" | "DOWN";

export interface PortShape {
  readonly name: string;
  /** On the edge of the card. */
  readonly at: Point;
  readonly label: Point & { readonly anchor: "start" | "middle" | "end" };
}

/** A wire's label is a tag at its output, so it cannot be taken for another's, however the wire loops or forks. */
export interface OutputShape extends PortShape {
  readonly tag: Rectangle;
  /** Where the wire leaves the tag. */
  readonly exit: Point;
}

export interface BoxShape extends Size {
  readonly card: Rectangle;
  readonly heading: Rectangle;
  readonly inputs: readonly PortShape[];
  readonly outputs: readonly OutputShape[];
}

const TAG = { width: 136, height: 36 };
const TAG_GAP = 8;
const STEM = 14;
const HEADING = 42;
const PORT_STRIP = 20;
const PADDING = 10;
const NARROWEST = 172;
const PORT_CHARACTER = 6.7;
const TITLE_CHARACTER = 8.5;

export function boxShape(box: Box, wires: readonly Wire[], direction: Direction): BoxShape {
  // The ports of a box's own loops come first, in pairs, so that the loops nest and cross no other wire.
  const loops = wires.flatMap(({ from, to }) =>
    boxOf(from) === box.name
      ? to.filter((reader) => boxOf(reader) === box.name).flatMap((reader) => [from, reader])
      : [],
  );
  const rank = (port: string) => {
    const place = loops.indexOf(`${box.name}.${port}`);
    return place < 0 ? loops.length : place;
  };
  const named = (side: Port["direction"]) =>
    box.ports
      .filter((port) => port.direction === side)
      .map(({ name }) => name)
      .sort((first, second) => rank(first) - rank(second));
  const least = Math.max(NARROWEST, box.name.length * TITLE_CHARACTER + 2 * PADDING + 24);
  return (direction === "RIGHT" ? across : down)(named("in"), named("out"), least);
}

function across(inputs: string[], outputs: string[], least: number): BoxShape {
  const width = Math.max(least, widest(inputs) + widest(outputs) + 4 * PADDING);
  const body = Math.max(inputs.length * (PORT_STRIP + 2) + PADDING, outputs.length * (TAG.height + TAG_GAP));
  const row = (index: number, count: number) => Math.round(HEADING + (body * (index + 0.5)) / count);
  return {
    width: width + STEM + TAG.width,
    height: HEADING + body,
    card: { x: 0, y: 0, width, height: HEADING + body },
    heading: { x: 0, y: 0, width, height: HEADING },
    inputs: inputs.map((name, index) => {
      const y = row(index, inputs.length);
      return { name, at: { x: 0, y }, label: { x: PADDING, y: y + 4, anchor: "start" } };
    }),
    outputs: outputs.map((name, index) => {
      const y = row(index, outputs.length);
      return {
        name,
        at: { x: width, y },
        label: { x: width - PADDING, y: y + 4, anchor: "end" },
        tag: { x: width + STEM, y: y - TAG.height / 2, ...TAG },
        exit: { x: width + STEM + TAG.width, y },
      };
    }),
  };
}

function down(inputs: string[], outputs: string[], least: number): BoxShape {
  const width = Math.max(
    least,
    inputs.length * (widest(inputs) + PADDING),
    outputs.length * Math.max(TAG.width + TAG_GAP, widest(outputs) + PADDING),
  );
  const height = HEADING + 2 * PORT_STRIP;
  const column = (index: number, count: number) => Math.round((width * (index + 0.5)) / count);
  return {
    width,
    height: height + STEM + TAG.height,
    card: { x: 0, y: 0, width, height },
    heading: { x: 0, y: PORT_STRIP, width, height: HEADING },
    inputs: inputs.map((name, index) => {
      const x = column(index, inputs.length);
      return { name, at: { x, y: 0 }, label: { x, y: 15, anchor: "middle" } };
    }),
    outputs: outputs.map((name, index) => {
      const x = column(index, outputs.length);
      return {
        name,
        at: { x, y: height },
        label: { x, y: height - 7, anchor: "middle" },
        tag: { x: x - TAG.width / 2, y: height + STEM, ...TAG },
        exit: { x, y: height + STEM + TAG.height },
      };
    }),
  };
}

function widest(names: string[]): number {
  return Math.max(0, ...names.map((name) => name.length)) * PORT_CHARACTER;
}
