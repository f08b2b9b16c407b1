/** Putting a new shape down where the user points. */

import type { Primitive, Vec3 } from "kumiki";
import { Box3, Matrix4, Vector3 } from "three";
import { starterSize } from "../commands/primitives.ts";
import { patched } from "../document/edits.ts";
import { moved, transformChange } from "../document/motion.ts";
import { clean, roundUpNicely } from "../document/numbers.ts";
import { type StarterName, starters } from "../document/starters.ts";
import { freeId } from "../document/tree.ts";
import type { Mode, Pointer } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import { CUTTER_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";
import { modeBar } from "./mode-bar.ts";
import { onBasePlane, onGrid, snapAt } from "./snap-at.ts";

interface Seat {
  point: Vec3;
  normal: Vec3;
}

/** The place under the pointer on a face: the centre of a rim that is near, or else on the grid. */
async function seatOnFace(workspace: Workspace, pointer: Pointer): Promise<Seat | undefined> {
  const [hit, snap] = await Promise.all([
    workspace.editor.pick(pointer.ray),
    snapAt(workspace, pointer),
  ]);
  if (!hit?.flat) return hit;
  const plane = new Plane(hit.point, hit.normal);
  const inPlane = snap?.centre && Math.abs(plane.fromModel(new Vector3(...snap.centre)).z) < 1e-6;
  return {
    point: (inPlane && snap.centre) || onGrid(workspace, plane, hit.point),
    normal: hit.normal,
  };
}

/** The transform that stands a shape on a seat, with its point `foot` there. */
function standing({ point, normal }: Seat, foot: Vector3) {
  const frame = new Plane(point, normal).matrix.clone().setPosition(...point);
  return transformChange(
    moved([], frame.multiply(new Matrix4().setPosition(foot.clone().negate()))),
  );
}

/** A new shape that stands on the face under the pointer, or else on the ground. */
export async function shapeAt(
  workspace: Workspace,
  name: StarterName,
  pointer: Pointer,
): Promise<Primitive> {
  const { editor } = workspace;
  const seat = (await seatOnFace(workspace, pointer)) ?? onBasePlane(workspace, pointer);
  const size = starterSize(editor.measures);
  const { shape, low } = starters[name](size);
  const middle = "size" in shape ? size / 2 : 0;
  return patched(
    { id: freeId(editor.document, name), ...shape },
    standing(seat, new Vector3(middle, middle, low[2])),
  );
}

export async function dropShape(
  workspace: Workspace,
  name: StarterName,
  pointer: Pointer,
): Promise<void> {
  const shape = await shapeAt(workspace, name, pointer);
  await workspace.editor.edit((document) => ({
    kind: "add",
    primitive: { ...shape, id: freeId(document, name) },
  }));
}

/** A hole through the wall that is clicked. */
export function holeMode(workspace: Workspace): Mode {
  const { editor, shell, viewport } = workspace;
  const marker = new Highlight(viewport, { color: CUTTER_COLOR, width: 2 });
  const radius = () => roundUpNicely(starterSize(editor.measures) / 4) / 2;
  const aim = latest(async (pointer: Pointer | undefined) => {
    const seat = pointer && (await seatOnFace(workspace, pointer));
    marker.show(
      seat && shell.mode === mode ? { segments: rim(seat, radius()), points: seat.point } : {},
    );
  });
  const mode: Mode = {
    hint: () =>
      "Click the face where the hole goes. Near a round edge, it takes that edge's centre.",
    toolbar: () => modeBar(workspace, "Hole", "Click a face."),
    pointer: {
      move: aim,
      leave: () => aim(undefined),
      async click(pointer) {
        const seat = await seatOnFace(workspace, pointer);
        if (!seat) throw new Error("A hole needs a face. Click on the model.");
        const height = await wallDepth(workspace, seat);
        await editor.edit((document) => {
          const hole: Primitive = {
            id: freeId(document, "hole"),
            op: "subtract",
            shape: "cylinder",
            radius: radius(),
            height,
          };
          const inward = { point: seat.point, normal: seat.normal.map((part) => -part) as Vec3 };
          // On a curved face it starts outside, or a sliver would cover its mouth.
          const lead = "flat" in seat ? radius() : 0;
          const changes = {
            height: clean(height + 2 * lead),
            ...standing(inward, new Vector3(0, 0, lead)),
          };
          return { kind: "add", primitive: patched(hole, changes) };
        });
        shell.leave();
      },
    },
    left: () => marker.show(),
  };
  return mode;
}

/** How thick the material under a seat is, or else the model. */
async function wallDepth({ editor }: Workspace, { point, normal }: Seat): Promise<number> {
  const direction = new Vector3(...normal).negate();
  const inside = new Vector3(...point).addScaledVector(direction, 1e-4);
  const exit = await editor.pick({ origin: inside.toArray(), direction: direction.toArray() });
  const leaves = exit && direction.dot(new Vector3(...exit.normal)) > 0;
  if (leaves) return clean(new Vector3(...exit.point).distanceTo(new Vector3(...point)));
  return (
    Math.ceil(
      new Box3()
        .setFromArray((editor.measures.bounds ?? []).flat())
        .getSize(new Vector3())
        .length(),
    ) || 1
  );
}

function rim({ point, normal }: Seat, radius: number): number[] {
  const frame = new Plane(point, normal).matrix.clone().setPosition(...point);
  const at = (step: number) =>
    new Vector3().setFromCylindricalCoords(radius, (step * Math.PI) / 24, 0);
  const corners = Array.from({ length: 96 }, (_, index) => at((index + 1) >> 1));
  return corners.flatMap(({ x, z }) => new Vector3(x, z, 0).applyMatrix4(frame).toArray());
}
