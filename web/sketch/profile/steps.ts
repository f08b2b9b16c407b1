/** The steps in which shapes are drawn. Each gives one place, which its numbers stand for. */

import type { Vec2 } from "kumiki";
import { formatNumber, snap } from "../../document/numbers.ts";
import { ANGLE_FIELD, type Field, lengthField, PLACE_FIELDS } from "../typing.ts";
import {
  angleOf,
  cross,
  DEGREE,
  distance,
  dot,
  heading,
  leftOf,
  middle,
  minus,
  plus,
  toward,
} from "../vec2.ts";

export interface Step {
  hint: string;
  fields: Field[];
  /** The numbers of a place, after the places of the earlier steps. */
  read(earlier: Vec2[], at: Vec2): number[];
  /** The place that has these numbers, on the side where the pointer is. */
  locate(earlier: Vec2[], values: number[], pointer: Vec2): Vec2;
  /** Rounds the numbers of a pointer that is on nothing, in place of putting it on the grid. */
  round?(values: number[], grid: number): number[];
  /** It draws a line, which snaps to horizontal and vertical. */
  ruled?: boolean;
}

const ANGLE_STEP = 15;

const roundSize = (size: number, grid: number) => Math.max(snap(size, grid), grid);

export function placeStep(hint: string): Step {
  return { hint, fields: PLACE_FIELDS, read: (_, at) => at, locate: (_, [x, y]) => [x, y] };
}

/** `times` is how much of the size lies between the two places. */
function spokeStep(hint: string, label: string, times: number): Step {
  return {
    hint,
    fields: [lengthField(label), ANGLE_FIELD],
    read: ([from], at) => [distance(from, at) / times, angleOf(minus(at, from)) / DEGREE],
    locate: ([from], [size, angle]) => plus(from, heading(angle * DEGREE), size * times),
  };
}

export function lineStep(hint: string): Step {
  return { ...spokeStep(hint, "Length", 1), ruled: true };
}

export const polygonStep: Step = {
  ...spokeStep("Click a corner, or type the diameter across the corners.", "Diameter", 0.5),
  round: ([size, angle], grid) => [roundSize(size, grid), snap(angle, ANGLE_STEP)],
};

export const cornerStep: Step = {
  hint: "Click the opposite corner, or type the width, Tab, the height, Enter.",
  fields: [lengthField("Width"), lengthField("Height")],
  read: ([from], at) => minus(at, from).map(Math.abs),
  locate: ([from], sizes, pointer) =>
    from.map((start, axis) => start + sizes[axis] * (pointer[axis] < start ? -1 : 1)) as Vec2,
};

export const diameterStep: Step = {
  hint: "Click the rim, or type the diameter and press Enter.",
  fields: [lengthField("Diameter")],
  read: ([centre], at) => [2 * distance(centre, at)],
  locate: ([centre], [diameter], pointer) => plus(centre, toward(centre, pointer), diameter / 2),
  round: ([size], grid) => [roundSize(size, grid)],
};

export const slotWidthStep: Step = {
  hint: "Click to set the width, or type it and press Enter.",
  fields: [lengthField("Width")],
  read: ([from, to], at) => [2 * Math.abs(cross(toward(from, to), minus(at, from)))],
  locate: ([from, to], [width]) => plus(to, leftOf(toward(from, to)), width / 2),
  round: ([size], grid) => [roundSize(size, grid)],
};

/** How far to the left of a chord lies the centre of the circle through its ends and a third place. */
export function centreOffset([from, to]: Vec2[], at: Vec2): number {
  return dot(minus(at, from), minus(at, to)) / (2 * cross(toward(from, to), minus(at, from)));
}

export const bendStep: Step = {
  hint: "Click a place on the arc, or type its radius and press Enter.",
  fields: [lengthField("Radius")],
  read: ([from, to], at) => [Math.hypot(distance(from, to) / 2, centreOffset([from, to], at))],
  locate([from, to], [radius], pointer) {
    const [half, left] = [distance(from, to) / 2, leftOf(toward(from, to))];
    if (radius < half - 1e-9)
      throw new Error(
        `An arc between those ends has a radius of ${formatNumber(half, 3)} mm or more.`,
      );
    const depth = Math.sqrt(Math.max(radius ** 2 - half ** 2, 0));
    const major = distance(pointer, middle(from, to)) > half;
    const side = dot(minus(pointer, from), left) < 0 ? -1 : 1;
    return plus(middle(from, to), left, side * (radius + (major ? depth : -depth)));
  },
};
