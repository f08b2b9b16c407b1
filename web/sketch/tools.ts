import type { Vec2 } from "kumiki";
import { circleLoop, type Loop, rectangleBetween, rectangleLoop } from "../document/loops.ts";
import { clean, formatNumber, snap } from "../document/numbers.ts";

export interface Dimension {
  at: Vec2;
  text: string;
}

/** A way to draw a loop from points that the user places one by one. */
export interface Tool {
  label: string;
  /** What to do next, when so many points are placed. */
  hint(placed: number): string;
  /** The point that the pointer stands for. `reach` is how near counts as "on", in mm. */
  aim(placed: Vec2[], pointer: Vec2, grid: { step: number; reach: number }): Vec2;
  /** The outline so far, through at least two points. */
  outline(points: Vec2[]): Loop;
  dimensions(points: Vec2[]): Dimension[];
  /** Whether `next` can follow the placed points, and whether it ends the loop. */
  judge(placed: Vec2[], next: Vec2): "refuse" | "continue" | "close";
}

const distance = (a: Vec2, b: Vec2) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const middle = (a: Vec2, b: Vec2): Vec2 => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const onGrid = ([x, y]: Vec2, step: number): Vec2 => [snap(x, step), snap(y, step)];
const length = (value: number) => formatNumber(value, 3);

const rectangle: Tool = {
  label: "Rectangle",
  hint: (placed) => (placed ? "Click the opposite corner." : "Click a corner of the rectangle."),
  aim: (_placed, pointer, { step }) => onGrid(pointer, step),
  outline: ([a, b]) => rectangleLoop(rectangleBetween(a, b)),
  dimensions([a, b]) {
    const [width, height] = rectangleBetween(a, b).size;
    return [
      { at: middle(a, [b[0], a[1]]), text: length(width) },
      { at: middle(a, [a[0], b[1]]), text: length(height) },
    ];
  },
  judge([first], next) {
    if (!first) return "continue";
    return first[0] === next[0] || first[1] === next[1] ? "refuse" : "close";
  },
};

const circle: Tool = {
  label: "Circle",
  hint: (placed) => (placed ? "Click to set the diameter." : "Click the centre of the circle."),
  aim([centre], pointer, { step }) {
    if (!centre) return onGrid(pointer, step);
    const reached = distance(centre, pointer);
    if (reached === 0) return centre;
    const scale = snap(reached, step / 2) / reached;
    return pointer.map((value, axis) => centre[axis] + (value - centre[axis]) * scale) as Vec2;
  },
  outline: ([centre, rim]) => circleLoop({ centre, diameter: clean(2 * distance(centre, rim)) }),
  dimensions: ([centre, rim]) => [
    {
      at: [centre[0], centre[1] + distance(centre, rim)],
      text: `Ø ${length(2 * distance(centre, rim))}`,
    },
  ],
  judge([centre], next) {
    if (!centre) return "continue";
    return distance(centre, next) === 0 ? "refuse" : "close";
  },
};

const polygon: Tool = {
  label: "Polygon",
  hint: (placed) =>
    placed < 3
      ? `Click the ${placed ? "next" : "first"} corner of the polygon.`
      : "Click the next corner, or the first one to close the polygon.",
  aim: (placed, pointer, { step, reach }) =>
    placed.length >= 3 && distance(placed[0], pointer) < reach ? placed[0] : onGrid(pointer, step),
  outline: (points) =>
    points.filter((point, index) => index === 0 || distance(point, points[0]) > 0),
  dimensions(points) {
    const [from, to] = points.slice(-2);
    return [{ at: middle(from, to), text: length(distance(from, to)) }];
  },
  judge(placed, next) {
    const repeated = placed.findIndex((point) => distance(point, next) === 0);
    if (repeated < 0) return "continue";
    return repeated === 0 && placed.length >= 3 ? "close" : "refuse";
  },
};

export const tools = { rectangle, circle, polygon };
export type ToolName = keyof typeof tools;
