import { checkedInteger, refuse } from "../arguments.js";
import type { Vec3 } from "../document.js";
import { ask } from "../engine.js";
import { KumikiError } from "../error.js";
import type { Reply } from "../kumiki-engine.js";
import type { FieldHandle } from "./engine.js";
import type { Field, OctreeOptions, OffsetFigure } from "./types.js";

const longest = 100_000;
const deepest = { 2: 20, 3: 10 };
const usualDepth = { 2: 9, 3: 6 };

const handles = new WeakMap<object, () => FieldHandle>();
const forgotten = new FinalizationRegistry<FieldHandle>((handle) => handle.delete());

/** What a radius function threw. It must not unwind the engine, so it waits here. */
let thrown: { error: unknown } | undefined;

function query<Value>(call: () => Reply<Value>): Value {
  try {
    return ask(call);
  } catch (error) {
    throw thrown ? thrown.error : error;
  } finally {
    thrown = undefined;
  }
}

function between(name: string, value: number, least: number, most = longest): number {
  const sound = typeof value === "number" && value >= least && value <= most;
  return sound ? value : refuse(name, `a number from ${least} to ${most}`, value);
}

function positive(name: string, value: number): number {
  return value === 0 ? refuse(name, "greater than 0", value) : between(name, value, 0);
}

/** Takes over a field that lives in the engine's memory. */
export function wrapField<Point extends number[]>(owned: FieldHandle): Field<Point> {
  const dimension = owned.dimension();
  let disposed = false;
  const live = () => {
    if (disposed) throw new KumikiError("disposed", "this field has been disposed of");
    return owned;
  };
  const derive = (make: (own: FieldHandle) => Reply<FieldHandle>) =>
    wrapField<Point>(ask(() => make(live())));
  const outward = (point: Vec3) => point.slice(0, dimension) as Point;
  const inward = (name: string, point: Point): Vec3 => {
    if (point?.length !== dimension || !point.every(Number.isFinite)) {
      refuse(name, `${dimension === 2 ? "two" : "three"} finite numbers`, point);
    }
    const [x = 0, y = 0, z = 0] = point;
    return [x, y, z];
  };
  const sizes = (name: string, size: Point, scale: number) =>
    inward(name, size).map((x, axis) => (axis < dimension ? positive(name, x) * scale : 0)) as Vec3;

  const combine = (op: number) => (other: Field<Point>) => {
    const theirs = handles.get(other) ?? refuse("the other operand", "a field", other);
    return derive((own) => own.combine(op, theirs()));
  };

  const offsetBy = (figure: OffsetFigure<Point>) => {
    const expected = "an object with box, ellipsoid, or a function as radius";
    if (!(figure instanceof Object)) refuse("the figure", expected, figure);
    if ("box" in figure) return derive((own) => own.offsetByBox(sizes("box", figure.box, 0.5)));
    if ("ellipsoid" in figure) {
      return derive((own) => own.offsetByEllipsoid(sizes("ellipsoid", figure.ellipsoid, 1)));
    }
    const { radius, max, slope = 1 } = figure;
    if (typeof radius !== "function") refuse("the figure", expected, figure);
    const radiusAt = (...point: Vec3) => {
      try {
        const value = radius(outward(point));
        if (!Number.isFinite(value))
          refuse(`the radius at ${outward(point)}`, "a finite number", value);
        return Math.min(Math.max(value, 0), max);
      } catch (error) {
        thrown = { error };
        return Number.NaN;
      }
    };
    return derive((own) =>
      own.offsetVarying(radiusAt, positive("max", max), between("slope", slope, 0)),
    );
  };

  const tree = ({ depth = usualDepth[dimension], root }: OctreeOptions<Point> = {}) =>
    [
      checkedInteger("depth", depth, 0, deepest[dimension]),
      root && {
        centre: inward("the root's centre", root.centre),
        size: positive("the root's size", root.size),
      },
    ] as const;

  const bounds = owned.bounds();
  const field: Field<Point> = {
    dimension,
    bounds: bounds && [outward(bounds[0]), outward(bounds[1])],
    at(point) {
      const sample = query(() => live().at(inward("the point", point)));
      return { ...sample, nearest: sample.nearest && outward(sample.nearest) };
    },
    distances(coordinates) {
      const sound =
        coordinates?.length % dimension === 0 &&
        Array.prototype.every.call(coordinates, Number.isFinite);
      if (!sound) refuse("the coordinates", `finite numbers, ${dimension} to a point`, coordinates);
      return query(() => live().distances(Float64Array.from(coordinates)));
    },
    union: combine(0),
    subtract: combine(1),
    intersect: combine(2),
    complement: () => derive((own) => own.complement()),
    offset: (distance) => derive((own) => own.offset(between("distance", distance, -longest))),
    offsetBy,
    fillet: (convex, concave) =>
      derive((own) => own.fillet(between("convex", convex, 0), between("concave", concave, 0))),
    skin: (thickness) => derive((own) => own.skin(positive("thickness", thickness))),
    hull: (radius) => derive((own) => own.fillet(0, positive("radius", radius))),
    convexResidual: (radius) => derive((own) => own.convexResidual(positive("radius", radius))),
    concaveResidual: (radius) => derive((own) => own.concaveResidual(positive("radius", radius))),
    octree: (options) => query(() => live().octree(...tree(options))),
    massProperties(options) {
      const mass = query(() => live().massProperties(...tree(options)));
      return { ...mass, centroid: outward(mass.centroid) };
    },
    dispose() {
      if (forgotten.unregister(live)) owned.delete();
      disposed = true;
    },
  };
  handles.set(field, live);
  // Each method holds `live`, so one that is kept apart from the field keeps the handle too.
  forgotten.register(live, owned, live);
  return field;
}
