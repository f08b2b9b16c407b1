import type { Snap, Vec3 } from "kumiki";
import { Vector3 } from "three";
import { cleanPoint } from "../document/motion.ts";
import { snap } from "../document/numbers.ts";
import type { Pointer } from "../extension/types.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";

/** How near the pointer must come to a corner or an edge, in pixels. */
const REACH = { mouse: 8, other: 14 };

export function snapAt(
  { editor, viewport }: Workspace,
  { ray, event }: Pointer,
): Promise<Snap | undefined> {
  const pixels = REACH[event.pointerType === "touch" ? "other" : "mouse"];
  return editor.peek("snap", { ray, reach: pixels / viewport.rig.camera.zoom });
}

/** The nearest crossing of the grid on a plane. */
export function onGrid({ viewport }: Workspace, plane: Plane, point: Vec3): Vec3 {
  const { x, y } = plane.fromModel(new Vector3(...point));
  return cleanPoint(plane.toModel([snap(x, viewport.gridStep), snap(y, viewport.gridStep)]));
}

/** The crossing of the grid under the pointer: on the ground, or on the base plane that faces the eye. */
export function onBasePlane(workspace: Workspace, { ray }: Pointer): { point: Vec3; normal: Vec3 } {
  const [x, y, z] = ray.direction.map(Math.abs);
  const normal: Vec3 = z > 0.1 ? [0, 0, 1] : y > x ? [0, -1, 0] : [1, 0, 0];
  const plane = new Plane([0, 0, 0], normal);
  return {
    point: onGrid(workspace, plane, cleanPoint(plane.toModel(plane.meet(ray) ?? [0, 0]))),
    normal,
  };
}
