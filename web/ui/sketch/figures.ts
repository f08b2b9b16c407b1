/** How dimensions are drawn, in the sketch's coordinates. */

import type { Sketch, SketchConstraint, Vec2 } from "kumiki";
import { endPlaces, ringOf } from "../../sketch/profile/curves.ts";
import { armsOf } from "../../sketch/profile/dimensions.ts";
import {
  angleOf,
  cross,
  distance,
  dot,
  heading,
  leftOf,
  middle,
  minus,
  plus,
  scaled,
  TURN,
  toward,
  turnBetween,
} from "../../sketch/vec2.ts";

export interface Figure {
  /** The middle of what is measured. */
  anchor: Vec2;
  /** Unless the user has moved it, the label stands off from `foot` along `outward`. */
  foot: Vec2;
  outward: Vec2;
  /** For a label at a place: the lines, and each arrow's tip and direction. */
  drawn(label: Vec2): { lines: Vec2[][]; arrows: [Vec2, Vec2][] };
}

/** Which side of a place a label should go to: 1 for that of the direction, or -1. */
export type SideChooser = (at: Vec2, direction: Vec2) => number;

const ARC_PIECES = 16;

function linearFigure(a: Vec2, b: Vec2, along: Vec2, sideOf: SideChooser): Figure {
  const anchor = middle(a, b);
  const outward = scaled(leftOf(along), sideOf(anchor, leftOf(along)));
  const clearance = Math.abs(dot(minus(a, anchor), outward));
  return {
    anchor,
    foot: plus(anchor, outward, clearance),
    outward,
    drawn(label) {
      const [from, to] = [a, b].map((end) => plus(end, outward, dot(minus(label, end), outward)));
      return {
        lines: [[a, from, label, to, b]],
        arrows: [
          [from, toward(to, from)],
          [to, toward(from, to)],
        ],
      };
    },
  };
}

function radialFigure(sketch: Sketch, curve: number, sideOf: SideChooser): Figure {
  const { centre, radius, start, sweep } = ringOf(sketch, sketch.curves[curve]);
  const spoke = heading(sweep < TURN ? start + sweep / 2 : TURN / 8);
  const foot = plus(centre, spoke, radius);
  // The label of a fillet stands in the open, on the side of its centre.
  const inward = sweep < TURN / 2.5 && sideOf(foot, spoke) < 0;
  return {
    anchor: centre,
    foot,
    outward: inward ? scaled(spoke, -1) : spoke,
    drawn(label) {
      const way = toward(centre, label);
      const rim = plus(centre, way, sweep < TURN / 2 && dot(way, spoke) < 0 ? -radius : radius);
      return { lines: [[rim, label]], arrows: [[rim, toward(label, rim)]] };
    },
  };
}

function angularFigure(sketch: Sketch, lines: number[]): Figure {
  const arms = armsOf(sketch, lines);
  const [first, second] = arms.map(([from, to]) => toward(from, to));
  const [[a], [b]] = arms;
  const sine = cross(first, second);
  const anchor =
    Math.abs(sine) < 1e-6 ? middle(a, b) : plus(a, first, cross(minus(b, a), second) / sine);
  const [start, sweep] = [angleOf(first), turnBetween(first, second)];
  const outward = heading(start + sweep / 2);
  const reach = Math.min(...arms.map(([, to]) => distance(anchor, to))) / 4;
  return {
    anchor,
    foot: plus(anchor, outward, reach),
    outward,
    drawn(label) {
      const arc = Array.from({ length: ARC_PIECES + 1 }, (_, at) =>
        plus(anchor, heading(start + (sweep * at) / ARC_PIECES), distance(anchor, label)),
      );
      const [from, to] = [arc[0], arc[ARC_PIECES]];
      return {
        lines: [[a, ...arc, b]],
        arrows: [
          [from, toward(arc[1], from)],
          [to, toward(arc[ARC_PIECES - 1], to)],
        ],
      };
    },
  };
}

export function figureOf(
  sketch: Sketch,
  { type, points = [], curves = [] }: SketchConstraint,
  sideOf: SideChooser,
): Figure {
  if (type === "radius") return radialFigure(sketch, curves[0], sideOf);
  if (type === "angle") return angularFigure(sketch, curves);
  const [a, b, c, d] = [
    ...curves.flatMap((line) => endPlaces(sketch, line)),
    ...points.map((point) => sketch.points[point]),
  ];
  if (!c)
    return linearFigure(
      a,
      b,
      type === "width" ? [1, 0] : type === "height" ? [0, 1] : toward(a, b),
      sideOf,
    );
  const [from, across] = [d ? middle(c, d) : c, leftOf(toward(a, b))];
  return linearFigure(from, plus(from, across, dot(minus(a, from), across)), across, sideOf);
}
