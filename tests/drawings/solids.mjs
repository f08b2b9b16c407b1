// The vocabulary in which the parts are written.
import { draw, makeBox, makeCylinder } from "replicad";

export const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const box = makeBox;
export const rod = (radius, length, base, axis = Z) => makeCylinder(radius, length, base, axis);
export const join = (first, ...rest) => rest.reduce((sum, next) => sum.fuse(next), first);
export const cut = (first, ...rest) => rest.reduce((left, next) => left.cut(next), first);

export function outline([first, ...rest]) {
  return rest.reduce((pen, point) => pen.lineTo(point), draw(first)).close();
}

/** A plan, raised from `low` to `high`. */
export const prism = (plan, low, high) => plan.sketchOnPlane("XY", low).extrude(high - low);

/** The solid that (radius, z) corners sweep about Z. */
export const turned = (corners) => outline(corners).sketchOnPlane("XZ").revolve(Z);

export function polar(radius, degrees) {
  const angle = (degrees * Math.PI) / 180;
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

export const around = (count, make) =>
  Array.from({ length: count }, (_, i) => make((360 * i) / count));

export const corners = (x, y) => [
  [x, y],
  [-x, y],
  [-x, -y],
  [x, -y],
];

/** A block centred on Z that stands on z = `low`. */
export const slab = (x, y, low, high) => box([-x, -y, low], [x, y, high]);
