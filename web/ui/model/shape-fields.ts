import type { Primitive, PrimitiveChanges, Vec3 } from "kumiki";
import { html, nothing } from "lit";
import { updatePrimitive } from "../../commands/primitives.ts";
import { withItem } from "../../document/numbers.ts";
import type { Workspace } from "../../workspace.ts";
import { numberRow } from "../controls/number-row.ts";

export const AXES = ["X", "Y", "Z"];

/** Longer lists of points are not shown as fields. */
const MOST_POINTS = 64;

const DEFAULT_SEGMENTS = 48;

/** The fields for a shape's own numbers. `lineage` is the primitive, then the groups around it. */
export function shapeFields(lineage: Primitive[], workspace: Workspace): unknown {
  const [primitive] = lineage;
  const update = <Kind extends Primitive>(it: Kind, change: (now: Kind) => PrimitiveChanges) =>
    updatePrimitive(workspace, it, change);
  const scalar = (label: string, key: keyof PrimitiveChanges, value: number, unit = "mm") =>
    numberRow({
      label,
      values: [value],
      unit,
      set: (to) => update(primitive, () => ({ [key]: to })),
    });
  const segments = lineage.find((it) => it.segments)?.segments ?? DEFAULT_SEGMENTS;
  const sides = scalar("Sides", "segments", segments, "per circle");

  switch (primitive.shape) {
    case "box":
    case "wedge":
    case "tetrahedron":
      return vectorRow("Size", primitive.size, (revise) =>
        update(primitive, ({ size }) => ({ size: revise(size) })),
      );
    case "cylinder":
    case "cone":
      return [
        scalar("Radius", "radius", primitive.radius),
        primitive.shape === "cone"
          ? scalar("Top radius", "topRadius", primitive.topRadius ?? 0)
          : nothing,
        scalar("Height", "height", primitive.height),
        sides,
      ];
    case "sphere":
      return [scalar("Radius", "radius", primitive.radius), sides];
    case "torus":
      return [
        scalar("Radius", "radius", primitive.radius),
        scalar("Tube radius", "tubeRadius", primitive.tubeRadius),
        sides,
      ];
    case "extrude": {
      const curved = primitive.profile.some((loop) => loop.some((point) => point[2]));
      return [scalar("Height", "height", primitive.height), curved ? sides : nothing];
    }
    case "revolve":
      return [scalar("Angle", "angle", primitive.angle ?? 360, "°"), sides];
    case "mesh":
    case "sheet":
      return [fact("Vertices", primitive.vertices.length), fact("Faces", primitive.faces.length)];
    case "point":
      return vectorRow("At", primitive.at, (revise) =>
        update(primitive, ({ at }) => ({ at: revise(at) })),
      );
    default:
      return nothing;
  }
}

/** The sections for a shape's points. They can be long, so they come last. */
export function pointFields(primitive: Primitive, workspace: Workspace): unknown {
  if (primitive.shape === "wire") {
    return pointList("Point", primitive.points, (revise) =>
      updatePrimitive(workspace, primitive, ({ points }) => ({ points: revise(points) })),
    );
  }
  // A vertex can move by itself only if no face would bend or leave its true surface.
  if ("faces" in primitive && !primitive.surfaces?.length && primitive.faces.every(isTriangle)) {
    return pointList("Vertex", primitive.vertices, (revise) =>
      updatePrimitive(workspace, primitive, ({ vertices }) => ({ vertices: revise(vertices) })),
    );
  }
  return nothing;
}

export type Change<Value> = (revise: (now: Value) => Value) => unknown;

export function vectorRow(label: string, values: Vec3, change: Change<Vec3>, unit = "mm") {
  return numberRow({
    label,
    values,
    tags: AXES,
    unit,
    set: (value, axis) => change((now) => withItem(now, axis, value)),
  });
}

function pointList(noun: string, points: Vec3[], change: Change<Vec3[]>) {
  if (points.length > MOST_POINTS) return nothing;
  return html`<section>
    ${points.map((point, index) =>
      vectorRow(`${noun} ${index + 1}`, point, (revise) =>
        change((now) => withItem(now, index, revise(now[index]))),
      ),
    )}
  </section>`;
}

function isTriangle(face: number[]): boolean {
  return face.length === 3;
}

/** A row that cannot be edited. */
export function fact(label: string, value: string | number) {
  return html`<p class="row"><span>${label}</span><span>${value}</span></p>`;
}
