/** Circles and rectangles as loops of a profile, and back. */

import type { ProfilePoint, Vec2 } from "kumiki";
import { clean } from "./numbers.ts";

export type Loop = ProfilePoint[];

export interface Circle {
  centre: Vec2;
  diameter: number;
}

export interface Rectangle {
  /** The lower left one. */
  corner: Vec2;
  size: Vec2;
}

export function circleLoop({ centre: [x, y], diameter }: Circle): Loop {
  return [
    [clean(x + diameter / 2), y, 1],
    [clean(x - diameter / 2), y, 1],
  ];
}

export function rectangleLoop({ corner: [left, bottom], size }: Rectangle): Loop {
  const right = clean(left + size[0]);
  const top = clean(bottom + size[1]);
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

export function rectangleBetween(a: ProfilePoint, b: ProfilePoint): Rectangle {
  return {
    corner: [Math.min(a[0], b[0]), Math.min(a[1], b[1])],
    size: [clean(Math.abs(a[0] - b[0])), clean(Math.abs(a[1] - b[1]))],
  };
}

export function asCircle(loop: Loop): Circle | undefined {
  if (loop.length !== 2) return undefined;
  const [a, b] = loop;
  if (Math.abs(a[2] ?? 0) !== 1 || a[2] !== b[2]) return undefined;
  return {
    centre: [clean((a[0] + b[0]) / 2), clean((a[1] + b[1]) / 2)],
    diameter: clean(Math.hypot(a[0] - b[0], a[1] - b[1])),
  };
}

export function asRectangle(loop: Loop): Rectangle | undefined {
  if (loop.length !== 4 || loop.some((point) => point[2])) return undefined;
  const [a, b, c, d] = loop;
  const alternates = (i: 0 | 1, j: 0 | 1) =>
    a[i] === b[i] && b[j] === c[j] && c[i] === d[i] && d[j] === a[j];
  return alternates(0, 1) || alternates(1, 0) ? rectangleBetween(a, c) : undefined;
}
