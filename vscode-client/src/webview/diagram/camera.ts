import { centre, distance, type Point, type Rectangle, type Size } from "./geometry";

/** A point of the diagram is on the screen at `point * scale + (x, y)`. */
export interface Camera extends Point {
  readonly scale: number;
}

const SMALLEST = 0.02;
const LARGEST = 4;
const LARGEST_FIT = 1.15;
/** Below this scale no text is drawn. */
export const READABLE = 0.25;
const MARGIN = 16;

export function fitted(content: Size, screen: Size): Camera {
  const scale = Math.max(SMALLEST, Math.min(LARGEST_FIT, screen.width / content.width, screen.height / content.height));
  return { scale, x: (screen.width - content.width * scale) / 2, y: (screen.height - content.height * scale) / 2 };
}

/** Keeps what is under `pivot` there. */
export function zoomed(camera: Camera, factor: number, pivot: Point): Camera {
  const scale = Math.min(LARGEST, Math.max(SMALLEST, camera.scale * factor));
  const ratio = scale / camera.scale;
  return { scale, x: pivot.x - (pivot.x - camera.x) * ratio, y: pivot.y - (pivot.y - camera.y) * ratio };
}

export function panned(camera: Camera, x: number, y: number): Camera {
  return { scale: camera.scale, x: camera.x + x, y: camera.y + y };
}

/** The same camera if the target is in sight, or else one that is centred on it. */
export function showing(camera: Camera, target: Rectangle, screen: Size): Camera {
  const { x, y } = onScreen(camera, centre(target));
  const inSight = x > MARGIN && y > MARGIN && x < screen.width - MARGIN && y < screen.height - MARGIN;
  return inSight ? camera : panned(camera, screen.width / 2 - x, screen.height / 2 - y);
}

/** As `showing`, but comes closer if text is too small to read. */
export function reading(camera: Camera, target: Rectangle, screen: Size): Camera {
  if (camera.scale >= READABLE) {
    return showing(camera, target, screen);
  }
  const { x, y } = centre(target);
  return { scale: 1, x: screen.width / 2 - x, y: screen.height / 2 - y };
}

/** After a new layout, keeps the box that was nearest the middle of the screen where it was. */
export function anchored(
  camera: Camera,
  screen: Size,
  before: ReadonlyMap<string, Rectangle>,
  after: ReadonlyMap<string, Rectangle>,
): Camera {
  const away = (box: Rectangle) => distance(onScreen(camera, centre(box)), centre({ x: 0, y: 0, ...screen }));
  for (const [name, was] of [...before].sort(([, first], [, second]) => away(first) - away(second))) {
    const now = after.get(name);
    if (now !== undefined) {
      return panned(camera, (was.x - now.x) * camera.scale, (was.y - now.y) * camera.scale);
    }
  }
  return camera;
}

function onScreen(camera: Camera, { x, y }: Point): Point {
  return { x: x * camera.scale + camera.x, y: y * camera.scale + camera.y };
}
