/** What each handle makes of a drag, or of a typed number. */

import { MathUtils, Matrix4, Vector3 } from "three";
import type { Edit } from "../../document/edits.ts";
import { turning, unitAxis } from "../../document/motion.ts";
import { clean, requirePositive, snap } from "../../document/numbers.ts";
import { resized, resizingOf } from "../../document/resizing.ts";
import type { Ray } from "../../engine/protocol.ts";
import { type Grip, motionEdit, type OwnFrame } from "./grip.ts";
import type { Snapping } from "./snapping.ts";

export interface Handle {
  label: string;
  unit: string;
  /** A name for each value, if there are several. */
  tags?: string[];
  /** The values that change nothing. */
  rest: number[];
  /** Along these it snaps to the model. */
  directions: Vector3[];
  dragged(from: Ray, to: Ray, snapping: Snapping): number[];
  /** The edit, and what it does to the selection's points. */
  outcome(values: number[]): { edit: Edit; motion: Matrix4 };
}

const NAMES = ["X", "Y", "Z"];

/** How far along a line lies its point that is nearest to a ray. */
function along({ origin, direction }: Ray, point: Vector3, axis: Vector3): number {
  const across = axis.clone().projectOnPlane(new Vector3(...direction));
  return new Vector3(...origin).sub(point).dot(across) / across.lengthSq();
}

/** Where a ray meets a plane, from a point of that plane. */
function within({ origin, direction }: Ray, point: Vector3, normal: Vector3): Vector3 {
  const [from, way] = [new Vector3(...origin).sub(point), new Vector3(...direction)];
  return from.addScaledVector(way, -from.dot(normal) / way.dot(normal));
}

/** Moves along one of the model's axes, or in the plane of two. */
export function moveHandle({ entries, box, centre }: Grip, axes: number[]): Handle {
  const directions = axes.map(unitAxis);
  const place = (ray: Ray) =>
    axes.length === 1
      ? directions[0].clone().multiplyScalar(along(ray, centre, directions[0]))
      : within(ray, centre, directions[0].clone().cross(directions[1]));
  return {
    label: axes.length === 1 ? `Move along ${NAMES[axes[0]]}` : "Move",
    unit: "mm",
    tags: axes.length > 1 ? axes.map((axis) => NAMES[axis]) : undefined,
    rest: axes.map(() => 0),
    directions,
    dragged(from, to, snapping) {
      const shift = place(to).sub(place(from));
      return axes.map((axis, at) =>
        snapping.shift(
          at,
          [centre, box.min, box.max].map((mark) => mark.getComponent(axis)),
          shift.getComponent(axis),
        ),
      );
    },
    outcome(values) {
      const shift = values.reduce(
        (sum, value, at) => sum.addScaledVector(directions[at], value),
        new Vector3(),
      );
      const motion = new Matrix4().setPosition(shift);
      return { edit: motionEdit(entries, motion), motion };
    },
  };
}

export function turnHandle({ entries, centre }: Grip, axis: number): Handle {
  const normal = unitAxis(axis);
  return {
    label: `Turn about ${NAMES[axis]}`,
    unit: "°",
    rest: [0],
    directions: [],
    dragged(from, to, snapping) {
      const [a, b] = [within(from, centre, normal), within(to, centre, normal)];
      return [
        snapping.turn(MathUtils.radToDeg(Math.atan2(a.clone().cross(b).dot(normal), a.dot(b)))),
      ];
    },
    outcome([degrees]) {
      const motion = turning(axis, degrees, centre);
      return { edit: motionEdit(entries, motion), motion };
    },
  };
}

/** The middle of one side of a primitive's box, in its own coordinates. */
export function sideOf({ box }: OwnFrame, axis: number, side: -1 | 1): Vector3 {
  return box
    .getCenter(new Vector3())
    .setComponent(axis, (side < 0 ? box.min : box.max).getComponent(axis));
}

/** Pulls one side of the box. The opposite side stays, or else the axis of a round shape. */
export function resizeHandle(own: OwnFrame, axis: number, side: -1 | 1): Handle | undefined {
  const { primitive, box, matrix } = own;
  const resizing = resizingOf(primitive, axis);
  const [pulled, opposite] = [sideOf(own, axis, side), sideOf(own, axis, -side as -1 | 1)];
  const point = pulled.clone().applyMatrix4(matrix);
  const outward = point.clone().sub(opposite.clone().applyMatrix4(matrix));
  const size = clean(outward.length());
  if (!resizing || size === 0) return undefined;
  outward.normalize();
  const bothWays = resizing.axes.length > 1;
  const fixed = bothWays ? new Vector3() : opposite;
  const growth = bothWays
    ? box.getSize(new Vector3()).getComponent(axis) / Math.abs(pulled.getComponent(axis))
    : 1;
  if (!Number.isFinite(growth)) return undefined;
  return {
    label: resizing.label,
    unit: "mm",
    rest: [size],
    directions: [outward],
    dragged(from, to, snapping) {
      const pull = along(to, point, outward) - along(from, point, outward);
      const caught = bothWays ? undefined : snapping.catch(0, [point.dot(outward)], pull);
      const next =
        caught === undefined ? snap(size + growth * pull, snapping.step) : clean(size + caught);
      return [next > 0 ? next : Math.min(size, snapping.step)];
    },
    outcome([value]) {
      const { changes, map } = resized(
        primitive,
        resizing,
        requirePositive(value, resizing.label) / size,
        fixed,
      );
      const motion = matrix.clone().multiply(map).multiply(matrix.clone().invert());
      return { edit: { kind: "update", id: primitive.id, changes }, motion };
    },
  };
}
