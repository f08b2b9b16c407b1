// The test shape of Tokumasu 5.1, by geometry alone: a cube of side 10 about the origin, with a
// ball of radius 6 on its corner (5, 5, 5).
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./support.mjs";

const { PI, abs, hypot, max, min, sqrt } = Math;

export const example = (name) =>
  JSON.parse(readFileSync(join(root, "examples/field", `${name}.kumiki.json`)));

export const ball = (r) => (4 / 3) * PI * r ** 3;

/** Of a cube that has grown by a radius, by Steiner's formula. */
export const grownCube = (side, r) =>
  side ** 3 + 6 * side ** 2 * r + 3 * side * PI * r ** 2 + ball(r);

export const VOLUME = 1000 + (7 / 8) * ball(6);

/** The true distance from a point outside. */
export function clearance(point) {
  const toCube = hypot(...point.map((x) => max(abs(x) - 5, 0)));
  return min(toCube, hypot(...point.map((x) => x - 5)) - 6);
}

/** The grown cube and the grown ball share an octant, three slabs, three edges and a corner. */
export function offsetVolume(r) {
  const reach = 6 + r;
  const slab = (PI / 4) * (reach ** 2 * r - r ** 3 / 3);
  const edge = (ball(reach) - ball(sqrt(reach ** 2 - r ** 2))) / 8;
  return grownCube(10, r) + ball(reach) - (ball(reach) / 8 + 3 * slab + 3 * edge + ball(r) / 8);
}

/** How far from the corner a ball touches the cube while it rests against the other ball. */
export const seat = (r) => sqrt((6 + r) ** 2 - r ** 2);

/**
 * By Pappus. The section under the rolling ball is a triangle less two sectors. It makes a quarter
 * turn on each of three faces, and another about each of three edges.
 */
export function concaveVolume(r) {
  const angle = Math.atan2(r, seat(r));
  const sector = ([x, y], radius, from, to) =>
    ((x + y) * radius ** 2 * (to - from)) / 2 +
    (radius ** 3 / 3) * (Math.sin(to) - Math.sin(from) + Math.cos(from) - Math.cos(to));
  const triangle = ((seat(r) * r) / 2) * ((2 * seat(r) + r) / 3);
  return (
    1.5 *
    PI *
    (triangle - sector([0, 0], 6, 0, angle) - sector([seat(r), r], r, PI + angle, 1.5 * PI))
  );
}

/** What rounding takes from the cube, if three edges are buried for some length from their corner. */
export function convexVolume(r, buried) {
  const corner = r ** 3 - ball(r) / 8;
  return 1000 - grownCube(10 - 2 * r, r) - corner - 3 * (1 - PI / 4) * r ** 2 * (buried - r);
}

/** Corners, the middles of sides and the middle of each triangle. */
export function samplesOn(triangles) {
  const mean = (...points) =>
    [0, 1, 2].map((k) => points.reduce((sum, p) => sum + p[k], 0) / points.length);
  return triangles.flatMap(([a, b, c]) => [a, mean(a, b), mean(b, c), mean(c, a), mean(a, b, c)]);
}

/** How far the triangles stray from the true offset, at most. */
export const offsetDeviation = (triangles, r) =>
  samplesOn(triangles).reduce((most, point) => max(most, abs(clearance(point) - r)), 0);
