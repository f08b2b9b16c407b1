import type { Vec3 } from "kumiki";
import { Vector3 } from "three";
import type { Pointer, PointerHandler } from "../../extension/types.ts";
import { reachInPixels } from "../reach.ts";
import { distanceToSegment } from "../vec2.ts";
import type { FacesSession, Skin } from "./session.ts";
import type { SkinView } from "./skin-view.ts";

type Edge = [Vec3, Vec3];

/** The open edge under the pointer; of several, the nearest to the viewer. */
function edgeUnder({ skin, workspace }: FacesSession, pointer: Pointer): Edge | undefined {
  const { rig } = workspace.viewport;
  const gap = ([from, to]: Edge) =>
    distanceToSegment(
      pointer.pixel,
      rig.project(new Vector3(...from)),
      rig.project(new Vector3(...to)),
    );
  const depth = ([from, to]: Edge) =>
    new Vector3(...from).add(new Vector3(...to)).dot(rig.direction);
  const near = skin.openEdges.filter((edge) => gap(edge) < reachInPixels(pointer));
  return near.sort((a, b) => Math.round(gap(a)) - Math.round(gap(b)) || depth(a) - depth(b))[0];
}

/** From where a face that is hinged on an edge stands square to the face that has it, and in front of that. */
function squareToWall({ faces }: Skin, edge: Edge): Vec3 | undefined {
  const [from, to] = edge.map((end) => new Vector3(...end));
  for (const { normal, loops } of faces) {
    const loop = loops.find((corners) =>
      edge.every((end) => corners.some((corner) => corner.join() === end.join())),
    );
    if (!loop) continue;
    const centre = loop
      .reduce((sum, corner) => sum.add(new Vector3(...corner)), new Vector3())
      .divideScalar(loop.length);
    const across = to
      .clone()
      .sub(from)
      .cross(new Vector3(...normal))
      .normalize();
    return across.multiplyScalar(across.dot(from.clone().sub(centre)) < 0 ? -1 : 1).toArray();
  }
  return undefined;
}

/** Turns the view square on to the face that is clicked, or to the wall that an open edge would get. */
export function looking(session: FacesSession, view: SkinView, done: () => void): PointerHandler {
  return {
    drags: true,
    cursor: "pointer",
    move: (pointer) => session.show({ edge: edgeUnder(session, pointer) }),
    click(pointer) {
      const edge = edgeUnder(session, pointer);
      const direction = edge
        ? squareToWall(session.skin, edge)
        : view.normalUnder(pointer.ray, session.skin);
      if (!direction) throw new Error("Click a face, or one of the blue edges.");
      session.workspace.viewport.lookFrom(direction);
      done();
    },
  };
}
