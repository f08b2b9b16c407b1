import type { Vec2 } from "kumiki";

export const DEGREE = Math.PI / 180;
export const TURN = 2 * Math.PI;

export const plus = (a: Vec2, b: Vec2, times = 1): Vec2 => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
];
export const minus = (a: Vec2, b: Vec2): Vec2 => plus(a, b, -1);
export const scaled = ([x, y]: Vec2, factor: number): Vec2 => [x * factor, y * factor];
export const middle = (a: Vec2, b: Vec2): Vec2 => scaled(plus(a, b), 0.5);
export const dot = (a: Vec2, b: Vec2) => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Vec2, b: Vec2) => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Vec2, b: Vec2) => Math.hypot(...minus(a, b));
export const leftOf = ([x, y]: Vec2): Vec2 => [-y, x];
export const heading = (radians: number): Vec2 => [Math.cos(radians), Math.sin(radians)];
export const angleOf = ([x, y]: Vec2) => Math.atan2(y, x);

/** From `a` to `b`, within half a turn either way. */
export const turnBetween = (a: Vec2, b: Vec2) => Math.atan2(cross(a, b), dot(a, b));

/** The unit vector from one place to another. Along X if they are one. */
export function toward(from: Vec2, to: Vec2): Vec2 {
  const size = distance(from, to);
  return size > 0 ? scaled(minus(to, from), 1 / size) : [1, 0];
}

export function distanceToSegment(at: Vec2, from: Vec2, to: Vec2): number {
  const way = toward(from, to);
  const along = Math.min(Math.max(dot(minus(at, from), way), 0), distance(from, to));
  return distance(at, plus(from, way, along));
}

/** The lower left and upper right corners. */
export function boundsOf(places: Vec2[]): [Vec2, Vec2] {
  const corner = (pick: typeof Math.min) =>
    places.reduce((a, b): Vec2 => [pick(a[0], b[0]), pick(a[1], b[1])], places[0] ?? [0, 0]);
  return [corner(Math.min), corner(Math.max)];
}

/** To nine decimals, as the engine keeps a sketch. */
export const tidied = (value: number) => Number(value.toFixed(9)) + 0;
export const tidiedPlace = ([x, y]: Vec2): Vec2 => [tidied(x), tidied(y)];
