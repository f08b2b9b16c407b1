import type { Ray } from "../engine/protocol.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";

/** Selects the primitive that made the face under the pointer. */
export async function selectAt({ editor }: Workspace, ray: Ray): Promise<void> {
  editor.select((await editor.pick(ray))?.primitive);
}

/** Starts a sketch on the face under the pointer, or on the ground where there is none. */
export async function sketchAt({ editor, sketcher }: Workspace, ray: Ray): Promise<void> {
  const hit = await editor.pick(ray);
  if (!sketcher.choosing) return;
  if (!hit) {
    sketcher.begin(Plane.ground(), "base plane");
  } else if (hit.flat) {
    sketcher.begin(new Plane(hit.point, hit.normal), "face");
  } else {
    throw new Error("That face is curved. A sketch needs a flat face or a base plane.");
  }
}
