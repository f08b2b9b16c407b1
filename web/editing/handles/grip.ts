import type { Primitive } from "kumiki";
import { Box3, type Matrix4, Vector3 } from "three";
import type { Edit } from "../../document/edits.ts";
import { movedInModel, transformChange } from "../../document/motion.ts";
import { worldMatrix } from "../../document/placement.ts";
import { ownBox } from "../../document/resizing.ts";
import { type Entry, lineOf } from "../../document/tree.ts";
import type { Workspace } from "../../workspace.ts";

/** A primitive's box in its own coordinates, and the map from those to the model's. */
export interface OwnFrame {
  primitive: Primitive;
  box: Box3;
  matrix: Matrix4;
}

/** The selection as it stood when it was taken hold of. */
export interface Grip {
  entries: Entry[];
  box: Box3;
  centre: Vector3;
  /** If just one primitive is selected. */
  own?: OwnFrame;
}

/** Undefined if nothing with a shape is selected, or its ghost has yet to come. */
export function gripOf({ editor, ghosts }: Workspace): Grip | undefined {
  const entries = editor.selectedEntries;
  const box = new Box3();
  const frames: OwnFrame[] = [];
  for (const entry of entries) {
    const ghost = ghosts.of(entry);
    if (!ghost) return undefined;
    if (!ghost.bounds || !ghost.ownBounds) continue;
    const { primitive } = entry;
    const own = {
      primitive,
      box: ownBox(primitive, ghost.ownBounds),
      matrix: worldMatrix(lineOf(entry)),
    };
    frames.push(own);
    box.union(
      isSquare(own.matrix)
        ? own.box.clone().applyMatrix4(own.matrix)
        : new Box3().setFromArray(ghost.bounds.flat()),
    );
  }
  if (box.isEmpty()) return undefined;
  const own = entries.length === 1 ? frames[0] : undefined;
  const centre = own
    ? own.box.getCenter(new Vector3()).applyMatrix4(own.matrix)
    : box.getCenter(new Vector3());
  return { entries, box, centre, own };
}

/** Whether a map takes axes to axes. */
function isSquare({ elements }: Matrix4): boolean {
  return elements.slice(0, 12).filter((value) => Math.abs(value) > 1e-12).length === 3;
}

/** The edit that moves, turns or mirrors some primitives, in the model's coordinates. */
export function motionEdit(entries: Entry[], motion: Matrix4): Edit {
  const edits = entries.map(
    (entry): Edit => ({
      kind: "update",
      id: entry.primitive.id,
      changes: transformChange(movedInModel(lineOf(entry), motion)),
    }),
  );
  return { kind: "all", edits };
}
