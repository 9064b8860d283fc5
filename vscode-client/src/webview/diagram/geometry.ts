export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Point, Size {}

const CORNER_RADIUS = 8;

/** An SVG path through the points, with round corners so that a turn is not taken for a crossing. */
export function roundedPath(points: readonly Point[]): string {
  const steps = points.map((point, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    if (previous === undefined || next === undefined) {
      return `${previous ? "L" : "M"}${written(point)}`;
    }
    const radius = Math.min(CORNER_RADIUS, distance(point, previous) / 2, distance(point, next) / 2);
    return `L${written(towards(point, previous, radius))}Q${written(point)} ${written(towards(point, next, radius))}`;
  });
  return steps.join("");
}

export function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function distance(first: Point, second: Point): number {
  return Math.hypot(first.x - second.x, first.y - second.y);
}

export function centre({ x, y, width, height }: Rectangle): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function written({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

/** A wire's thickness. The square root keeps light wires apart when one is very heavy. */
export function thickness(heap: number | null, heaviest: number): number {
  return 1.25 + 4.25 * (heap === null ? 0.7 : Math.sqrt(heap / Math.max(heaviest, 1)));
}
