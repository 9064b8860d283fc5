import type { Box, Position } from "../costs";

/** The name of the box whose declaration holds the position. */
export function boxAt(boxes: readonly Box[], position: Position): string | undefined {
  return boxes.find(({ extent }) => inOrder(extent.start, position) && inOrder(position, extent.end))?.name;
}

function inOrder(first: Position, second: Position): boolean {
  return first.line < second.line || (first.line === second.line && first.character <= second.character);
}
