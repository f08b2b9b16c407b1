import type { Sketch, SketchConstraint, SketchCurve, SketchSnap, Vec2 } from "kumiki";
import type { Typed } from "../typing.ts";
import { cross, distance, dot, tidied, tidiedPlace, toward } from "../vec2.ts";
import type { Revision } from "./calls.ts";
import { curvesEndingAt, endPlaces, endsOf, onwardFrom, ringOf, SAME_PLACE } from "./curves.ts";
import { AXIS_REACH, type Operands, type Part } from "./parts.ts";

/** A place that the user has given, by pointing or by typing. */
export interface Spot {
  at: Vec2;
  /** What lies there. */
  snap?: SketchSnap;
  typed: Typed;
  /** Both its coordinates were typed. */
  pinned?: boolean;
}

/** Directions are alike, or square, to this sine. */
const EXACT_TURN = 1e-7;

/** The length that an axis gets when it becomes a line of the sketch, in mm. */
const AXIS_STUB = 10;

/** Adds to a copy of a sketch. What it only infers, it offers: the engine keeps what is not redundant. */
export class Builder {
  readonly sketch: Sketch;
  readonly offers: SketchConstraint[] = [];

  constructor({ version, points, curves, constraints }: Sketch) {
    this.sketch = {
      version,
      points: [...points],
      curves: [...curves],
      constraints: [...constraints],
    };
  }

  get revision(): Revision {
    return { sketch: this.sketch, offers: this.offers };
  }

  point(at: Vec2): number {
    return this.sketch.points.push(tidiedPlace(at)) - 1;
  }

  curve(curve: SketchCurve): number {
    return this.sketch.curves.push(curve) - 1;
  }

  line(from: number, to: number, construction = false): number {
    return this.curve({ type: "line", points: [from, to], ...(construction && { construction }) });
  }

  constrain(...constraints: SketchConstraint[]): void {
    this.sketch.constraints.push(...constraints);
  }

  /** The point that is at a spot already, or a new one that stays on what it was put on. */
  pointAt({ at, snap, pinned }: Spot): number {
    if (snap?.point !== undefined) return snap.point;
    const points = [this.point(at)];
    if (pinned || snap?.kind === "origin" || (snap?.guide && snap.kind !== "curve")) {
      this.offers.push({ type: "fixed", points });
    }
    for (const curve of snap?.curves ?? []) {
      this.offers.push({
        type: snap?.kind === "midpoint" ? "midpoint" : "coincident",
        points,
        curves: [curve],
      });
    }
    return points[0];
  }

  /** Offers a typed size as a dimension. */
  offerSize(curve: number, typed: number | undefined, share = 1): void {
    const type = this.sketch.curves[curve].type === "line" ? "distance" : "radius";
    if (typed !== undefined) this.offers.push({ type, curves: [curve], value: typed * share });
  }

  /** Offers that a line stay horizontal or vertical. Returns whether it is either. */
  offerSquare(line: number): boolean {
    const [x, y] = toward(...(endPlaces(this.sketch, line) as [Vec2, Vec2]));
    if (Math.abs(x * y) > EXACT_TURN) return false;
    this.offers.push({
      type: Math.abs(x) > Math.abs(y) ? "horizontal" : "vertical",
      curves: [line],
    });
    return true;
  }

  /** Offers that a curve stay tangent or perpendicular to those at its ends, where it is. */
  offerJoints(index: number): void {
    const { sketch } = this;
    const curve = sketch.curves[index];
    for (const end of endsOf(curve)) {
      for (const other of curvesEndingAt(sketch, end).filter((it) => it !== index)) {
        const [a, b] = [curve, sketch.curves[other]].map((it) => onwardFrom(sketch, it, end));
        const straight = curve.type === "line" && sketch.curves[other].type === "line";
        if (Math.abs(straight ? dot(a, b) : cross(a, b)) > EXACT_TURN) continue;
        this.offers.push({ type: straight ? "perpendicular" : "tangent", curves: [other, index] });
      }
    }
  }

  /** The parts as operands. Those of the guides are copied in first, and held where they are. */
  adopt(parts: Part[], guides: Sketch): Operands {
    const operands: Operands = { points: [], curves: [] };
    for (const { kind, index, guide } of parts) {
      if (kind === "point")
        operands.points.push(guide ? this.#fixedPoint(guides.points[index]) : index);
      else operands.curves.push(guide ? this.#fixedCurve(guides, guides.curves[index]) : index);
    }
    return { points: [...new Set(operands.points)], curves: [...new Set(operands.curves)] };
  }

  /** Adds all of another sketch, and gives its curves' new indices. */
  append({ points, curves, constraints }: Sketch): number[] {
    const { sketch } = this;
    const [firstPoint, firstCurve] = [sketch.points.length, sketch.curves.length];
    const shifted = (indices: number[], by: number) => indices.map((index) => index + by);
    sketch.points = sketch.points.concat(points);
    sketch.constraints = sketch.constraints.concat(
      constraints.map((it) => ({
        ...it,
        ...(it.points && { points: shifted(it.points, firstPoint) }),
        ...(it.curves && { curves: shifted(it.curves, firstCurve) }),
      })),
    );
    return curves.map((it) =>
      this.curve({ ...it, points: shifted(it.points, firstPoint) } as SketchCurve),
    );
  }

  #fixedPoint(at: Vec2): number {
    const { points, constraints } = this.sketch;
    const held = constraints.flatMap((it) => (it.type === "fixed" && it.points) || []);
    const known = held.find((point) => distance(points[point], at) < SAME_PLACE);
    if (known !== undefined) return known;
    const point = this.point(at);
    this.constrain({ type: "fixed", points: [point] });
    return point;
  }

  #fixedCurve(guides: Sketch, guide: SketchCurve): number {
    const stub = (value: number) =>
      value === AXIS_REACH ? AXIS_STUB : value === -AXIS_REACH ? 0 : value;
    const points = guide.points.map((point) =>
      this.#fixedPoint(guides.points[point].map(stub) as Vec2),
    );
    const copy = { ...guide, points, construction: true } as SketchCurve;
    const radiusOf = (it: SketchCurve) => (it.type === "circle" ? it.radius : 0);
    const known = this.sketch.curves.findIndex(
      (it) =>
        it.type === copy.type &&
        it.points.join() === points.join() &&
        radiusOf(it) === radiusOf(copy),
    );
    if (known >= 0) return known;
    const curve = this.curve(copy);
    if (copy.type === "circle")
      this.constrain({
        type: "radius",
        curves: [curve],
        value: tidied(ringOf(guides, guide).radius),
      });
    return curve;
  }
}
