import { freeId } from "../document/tree.ts";
import { extrusionOf } from "../sketch/extrusion.ts";
import type { Sketcher } from "../sketch/sketcher.ts";
import type { Workspace } from "../workspace.ts";

/** A change of volume by a smaller fraction than this is only rounding. */
const VOLUME_NOISE = 1e-12;

/** Turns the open sketch into a primitive. If the engine refuses it, the sketch stays open. */
export async function extrudeSketch(workspace: Workspace, sketcher: Sketcher): Promise<void> {
  const { editor, notices } = workspace;
  const { sketch } = sketcher;
  if (!sketch) return;
  if (sketch.pending.length > 0) throw new Error("Finish the shape first, or drop it with Esc.");
  if (sketch.loops.length === 0) throw new Error("Draw a closed shape first.");

  const before = editor.measures.volume;
  await editor.edit((document) => {
    if (sketcher.sketch !== sketch) return undefined;
    const id = freeId(document, sketch.options.cut ? "cut" : "extrude");
    return { kind: "add", primitive: { id, ...extrusionOf(sketch, editor.measures.bounds) } };
  });
  sketcher.stop();
  workspace.viewport.reveal();

  if (Math.abs(editor.measures.volume - before) <= VOLUME_NOISE * before) {
    const text = sketch.options.cut
      ? "The cut misses the model, so it removes nothing."
      : "The extrusion lies inside the model, so it adds nothing.";
    notices.show({ kind: "note", text });
  }
}
