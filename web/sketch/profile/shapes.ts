/** The shapes that can be drawn: their steps, and the curves and constraints that they leave. */

import type { Sketch, Vec2 } from "kumiki";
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
  tidied,
  toward,
  turnBetween,
} from "../vec2.ts";
import type { Builder, Spot } from "./builder.ts";
import { curvesEndingAt, onwardFrom } from "./curves.ts";
import {
  bendStep,
  centreOffset,
  cornerStep,
  diameterStep,
  lineStep,
  placeStep,
  polygonStep,
  type Step,
  slotWidthStep,
} from "./steps.ts";

export interface Shape {
  steps: Step[];
  /** Gives the point from which the next one starts, if they form a chain. */
  build(builder: Builder, spots: Spot[], options: { sides: number }): number | undefined;
  /** A place within reach of the pointer that suits the curves which the shape starts on. */
  attract?(sketch: Sketch, spots: Spot[], pointer: Vec2, reach: number): Vec2 | undefined;
}

/** The directions in which the curves that end at a spot would go on. */
function onwardAt(sketch: Sketch, { snap }: Spot): Vec2[] {
  const point = snap?.point;
  if (point === undefined) return [];
  return curvesEndingAt(sketch, point).map((curve) =>
    onwardFrom(sketch, sketch.curves[curve], point),
  );
}

const line: Shape = {
  steps: [
    placeStep("Click where the line starts."),
    lineStep("Click the next corner, or type the length and press Enter. Esc ends the chain."),
  ],
  build(builder, [from, to]) {
    const [start, end] = [builder.pointAt(from), builder.pointAt(to)];
    const curve = builder.line(start, end);
    builder.offerSquare(curve);
    builder.offerJoints(curve);
    builder.offerSize(curve, to.typed[0]);
    return to.snap?.point === undefined ? end : undefined;
  },
  attract(sketch, [from], pointer, reach) {
    const way = minus(pointer, from.at);
    const slanted = onwardAt(sketch, from).filter(([x, y]) => Math.abs(x * y) > 1e-6);
    const along = slanted
      .flatMap((it) => [it, leftOf(it)])
      .find((it) => Math.abs(cross(it, way)) < reach / 2);
    return along && plus(from.at, along, dot(along, way));
  },
};

const arc: Shape = {
  steps: [
    placeStep("Click where the arc starts."),
    lineStep("Click where the arc ends."),
    bendStep,
  ],
  build(builder, [from, to, on]) {
    const left = leftOf(toward(from.at, to.at));
    const [start, end] = [builder.pointAt(from), builder.pointAt(to)];
    const centre = builder.point(
      plus(middle(from.at, to.at), left, centreOffset([from.at, to.at], on.at)),
    );
    const clockwise = dot(minus(on.at, from.at), left) > 0;
    const curve = builder.curve({
      type: "arc",
      points: clockwise ? [centre, end, start] : [centre, start, end],
    });
    builder.offerJoints(curve);
    builder.offerSize(curve, on.typed[0]);
    if (to.typed[0])
      builder.offers.push({ type: "distance", points: [start, end], value: to.typed[0] });
    return undefined;
  },
  /** To an arc that is tangent at an end, or else to half a circle. */
  attract(sketch, [from, to], pointer, reach) {
    if (!to) return undefined;
    const way = toward(from.at, to.at);
    const turns = [
      ...onwardAt(sketch, from).map((onward) => turnBetween(way, onward)),
      ...onwardAt(sketch, to).map((onward) => -turnBetween(scaled(way, -1), onward)),
      TURN / 4,
      -TURN / 4,
    ];
    const mid = middle(from.at, to.at);
    const crests = turns.map((turn) =>
      plus(mid, leftOf(way), (Math.tan(turn / 2) * distance(from.at, to.at)) / 2),
    );
    return crests.find((crest) => {
      const centre = plus(mid, leftOf(way), centreOffset([from.at, to.at], crest));
      const sameSide = dot(minus(crest, mid), minus(pointer, mid)) > 0;
      return sameSide && Math.abs(distance(centre, pointer) - distance(centre, crest)) < reach;
    });
  },
};

const rectangle: Shape = {
  steps: [placeStep("Click a corner of the rectangle, or drag it out."), cornerStep],
  build(builder, [from, to]) {
    const corners = [
      builder.pointAt(from),
      builder.point([to.at[0], from.at[1]]),
      builder.pointAt(to),
      builder.point([from.at[0], to.at[1]]),
    ];
    for (const [side, corner] of corners.entries()) {
      const curve = builder.line(corner, corners[(side + 1) % 4]);
      builder.constrain({ type: side % 2 ? "vertical" : "horizontal", curves: [curve] });
      builder.offerSize(curve, to.typed[side]);
    }
    return undefined;
  },
};

const circle: Shape = {
  steps: [placeStep("Click the centre of the circle."), diameterStep],
  build(builder, [centre, rim]) {
    const radius = tidied(distance(centre.at, rim.at));
    const curve = builder.curve({ type: "circle", points: [builder.pointAt(centre)], radius });
    builder.offerSize(curve, rim.typed[0], 0.5);
    const point = rim.snap?.point;
    if (point !== undefined)
      builder.offers.push({ type: "coincident", points: [point], curves: [curve] });
    return undefined;
  },
};

const polygon: Shape = {
  steps: [placeStep("Click the centre of the polygon."), polygonStep],
  build(builder, [centre, corner], { sides }) {
    const [radius, start] = [distance(centre.at, corner.at), angleOf(minus(corner.at, centre.at))];
    const rim = builder.curve({
      type: "circle",
      points: [builder.pointAt(centre)],
      radius: tidied(radius),
      construction: true,
    });
    const corners = Array.from({ length: sides }, (_, at) =>
      at === 0
        ? builder.pointAt(corner)
        : builder.point(plus(centre.at, heading(start + (at * TURN) / sides), radius)),
    );
    const lines = corners.map((point, at) => builder.line(point, corners[(at + 1) % sides]));
    for (const point of corners)
      builder.constrain({ type: "coincident", points: [point], curves: [rim] });
    for (const side of lines.slice(1))
      builder.constrain({ type: "equal", curves: [lines[0], side] });
    builder.offerSize(rim, corner.typed[0], 0.5);
    lines.some((side) => builder.offerSquare(side));
    return undefined;
  },
};

const slot: Shape = {
  steps: [
    placeStep("Click the centre of one end of the slot."),
    lineStep("Click the centre of the other end, or type the distance and press Enter."),
    slotWidthStep,
  ],
  build(builder, [from, to, side]) {
    const [width] = slotWidthStep.read([from.at, to.at], side.at);
    const beside = ({ at }: Spot, sign: number) =>
      builder.point(plus(at, leftOf(toward(from.at, to.at)), (sign * width) / 2));
    const [first, second] = [builder.pointAt(from), builder.pointAt(to)];
    const [a, b, c, d] = [beside(from, -1), beside(to, -1), beside(to, 1), beside(from, 1)];
    const spine = builder.line(first, second, true);
    const lines = [builder.line(a, b), builder.line(c, d)];
    const arcs = [
      builder.curve({ type: "arc", points: [second, b, c] }),
      builder.curve({ type: "arc", points: [first, d, a] }),
    ];
    for (const end of arcs)
      for (const flank of lines) builder.constrain({ type: "tangent", curves: [flank, end] });
    builder.constrain({ type: "equal", curves: arcs });
    builder.offerSquare(spine);
    builder.offerSize(spine, to.typed[0]);
    builder.offerSize(arcs[0], side.typed[0], 0.5);
    return undefined;
  },
};

export const shapes = { line, arc, rectangle, circle, polygon, slot };
