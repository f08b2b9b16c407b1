/** Where the handles stand on the screen. */

import type { Vec2 } from "kumiki";
import { MathUtils, Vector2, Vector3 } from "three";
import { unitAxis } from "../../document/motion.ts";
import type { CameraRig } from "../../viewport/camera-rig.ts";
import type { Grip, OwnFrame } from "./grip.ts";
import { type Handle, moveHandle, resizeHandle, sideOf, turnHandle } from "./handle.ts";

/** In pixels. */
const ARROW = { length: 38, head: 12, gap: 14, nearest: 26, farthest: 330, inside: 70 };
const RING = { nearest: 54, farthest: 120 };
const LEAST_SIDE_DISTANCE = 9;

/** An axis or a plane that is seen shorter than this part of itself has no handle. */
const LEAST_FORESHORTENING = 0.2;

export interface PlacedHandle {
  handle: Handle;
  kind: "move" | "turn" | "resize";
  /** The model's axis that gives it its colour. */
  axis?: number;
  /** Where its number is shown. */
  at: Vec2;
  /** SVG paths: a line, and what is filled. */
  line?: string;
  solid: string;
  /** It lies on the far side of the selection. */
  behind?: boolean;
}

export function layOut(grip: Grip, rig: CameraRig): PlacedHandle[] {
  const axes = [0, 1, 2];
  const { own } = grip;
  const sides = own
    ? axes.flatMap((axis) =>
        [-1 as const, 1 as const].map((side) => knob(grip, own, rig, axis, side)),
      )
    : [];
  const all = [
    ...axes.map((axis) => arc(grip, rig, axis)),
    ...axes.map((axis) => arrow(grip, rig, axis)),
    ...sides,
  ];
  return all.filter((placed) => placed !== undefined);
}

/** The plane in which dragging the selection itself moves it: across its own Z, if that shows. */
export function slidingAxes({ own }: Grip, rig: CameraRig): number[] {
  const sight = rig.direction.toArray().map(Math.abs);
  const round = own && ("height" in own.primitive || "profile" in own.primitive);
  const ownZ = round ? unitAxis(2).transformDirection(own.matrix).toArray() : [0, 0, 1];
  const upright = ownZ.findIndex(
    (part, axis) => Math.abs(part) > 0.999 && sight[axis] > LEAST_FORESHORTENING,
  );
  const normal = upright < 0 ? sight.indexOf(Math.max(...sight)) : upright;
  return [0, 1, 2].filter((axis) => axis !== normal);
}

const pixelOf = (rig: CameraRig, point: Vector3) => new Vector2(...rig.project(point));
const path = (points: Vector2[]) =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

function head(tip: Vector2, way: Vector2, length: number): string {
  const base = tip.clone().addScaledVector(way, -length);
  const wing = new Vector2(-way.y, way.x).multiplyScalar(0.42 * length);
  return `${path([tip, base.clone().add(wing), base.clone().sub(wing)])}Z`;
}

/** It stands just outside the selection, unless that is far off or out of sight. */
function arrow(grip: Grip, rig: CameraRig, axis: number): PlacedHandle | undefined {
  const centre = pixelOf(rig, grip.centre);
  const way = pixelOf(rig, unitAxis(axis).add(grip.centre)).sub(centre);
  if (way.length() < LEAST_FORESHORTENING * rig.camera.zoom) return undefined;
  const outside =
    way.length() * (grip.box.max.getComponent(axis) - grip.centre.getComponent(axis)) + ARROW.gap;
  way.normalize();
  const { x, y } = centre.clone().addScaledVector(way, outside + ARROW.length);
  const inSight = Math.min(x, y, 2 * rig.camera.right - x, 2 * rig.camera.top - y) > 0;
  const start =
    outside < ARROW.farthest && inSight ? Math.max(outside, ARROW.nearest) : ARROW.inside;
  const at = (distance: number) => centre.clone().addScaledVector(way, start + distance);
  return {
    handle: moveHandle(grip, [axis]),
    kind: "move",
    axis,
    at: at(ARROW.length).toArray(),
    line: path([at(0), at(ARROW.length - 4)]),
    solid: head(at(ARROW.length), way, ARROW.head),
  };
}

/** It lies in the quarter of its plane that is nearest the eye, clear of the axes. */
function arc(grip: Grip, rig: CameraRig, axis: number): PlacedHandle | undefined {
  const { direction, camera } = rig;
  if (Math.abs(direction.getComponent(axis)) < LEAST_FORESHORTENING) return undefined;
  const reach = 0.5 * camera.zoom * grip.box.getSize(new Vector3()).length();
  const radius = MathUtils.clamp(reach + ARROW.gap, RING.nearest, RING.farthest) / camera.zoom;
  const [u, v] = [1, 2]
    .map((next) => unitAxis((axis + next) % 3))
    .map((it) => (it.dot(direction) > 1e-3 ? it.negate() : it));
  const points = Array.from({ length: 9 }, (_, step) => {
    const angle = MathUtils.degToRad(27 + 4.5 * step);
    const offset = u.clone().multiplyScalar(Math.cos(angle)).addScaledVector(v, Math.sin(angle));
    return pixelOf(rig, offset.multiplyScalar(radius).add(grip.centre));
  });
  const tip = (end: number, inner: number) => {
    const way = points[end].clone().sub(points[inner]).normalize();
    return head(points[end].clone().addScaledVector(way, 5), way, 8);
  };
  return {
    handle: turnHandle(grip, axis),
    kind: "turn",
    axis,
    at: points[4].toArray(),
    line: path(points),
    solid: tip(0, 1) + tip(8, 7),
  };
}

function knob(
  grip: Grip,
  own: OwnFrame,
  rig: CameraRig,
  axis: number,
  side: -1 | 1,
): PlacedHandle | undefined {
  const handle = resizeHandle(own, axis, side);
  const at = pixelOf(rig, sideOf(own, axis, side).applyMatrix4(own.matrix));
  const facing = handle?.directions[0].dot(rig.direction) ?? 1;
  const endOn = 1 - facing ** 2 < LEAST_FORESHORTENING ** 2;
  const behind = facing > 1e-3;
  // Of two that would overlap, the nearer one is kept.
  const crowded =
    at.distanceTo(pixelOf(rig, grip.centre)) < LEAST_SIDE_DISTANCE &&
    (behind || (facing > -1e-3 && side < 0));
  if (!handle || endOn || crowded) return undefined;
  return {
    handle,
    kind: "resize",
    at: at.toArray(),
    solid: `${path([at])}m-4.5 -4.5h9v9h-9z`,
    behind,
  };
}
