/** The ways into drawing faces: anew, or from a mesh of the model. */

import type { Primitive } from "kumiki";
import { PenTool } from "lucide";
import { worldMatrix } from "../../document/placement.ts";
import { indexOf, lineOf } from "../../document/tree.ts";
import type { Command } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { openFaces } from "./mode.ts";
import { placed } from "./placing.ts";
import { actOf } from "./session.ts";

/** The engine's limit. */
const MOST_FACES = 1000;

export async function drawFaces(workspace: Workspace): Promise<void> {
  await openFaces(workspace, { acts: [actOf({ kind: "start" })] });
  workspace.viewport.lookFrom([0, 0, 1]);
}

/** A mesh that knows true surfaces would lose them. */
export function canRedraw(primitive: Primitive): boolean {
  return (
    primitive.shape === "mesh" && primitive.faces.length <= MOST_FACES && !("surfaces" in primitive)
  );
}

async function redraw(workspace: Workspace, id: string): Promise<void> {
  const entry = indexOf(workspace.editor.document).get(id);
  if (entry?.primitive.shape !== "mesh") return;
  const start = actOf({
    kind: "start",
    faces: placed(entry.primitive, worldMatrix(lineOf(entry))),
  });
  await openFaces(workspace, { acts: [start], made: { id, by: start.id } });
}

export function redrawCommand({ id }: Primitive): Command {
  return { label: "Edit faces", icon: PenTool, run: (workspace) => redraw(workspace, id) };
}
