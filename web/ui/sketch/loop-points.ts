import type { Vec2 } from "kumiki";
import { asCircle, type Loop } from "../../document/loops.ts";

/** How many straight pieces stand for a circle on the screen. */
const CIRCLE_PIECES = 96;

/** The points to draw for one of the sketch tools' loops: a polygon's corners, or a circle. */
export function tracedPoints(loop: Loop): Vec2[] {
  const circle = asCircle(loop);
  if (!circle) return loop.map(([x, y]) => [x, y]);
  const [[x, y], radius] = [circle.centre, circle.diameter / 2];
  return Array.from({ length: CIRCLE_PIECES }, (_, piece) => {
    const angle = (2 * Math.PI * piece) / CIRCLE_PIECES;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** The points from which to draw lines along the sweep. */
export function cornerPoints(loop: Loop): Vec2[] {
  const points = tracedPoints(loop);
  return asCircle(loop) ? points.filter((_, piece) => piece % (CIRCLE_PIECES / 8) === 0) : points;
}
