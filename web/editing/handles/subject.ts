import type { Vec3 } from "kumiki";
import type { Matrix4 } from "three";
import type { Edit } from "../../document/edits.ts";
import type { Workspace } from "../../workspace.ts";
import type { GhostView } from "../ghost-view.ts";
import { type Grip, gripOf } from "./grip.ts";

/** What handles act on. */
export interface Subject {
  /** Undefined while there is nothing to take hold of. */
  grip(): Grip | undefined;
  /** Values of which one changes whenever the subject does. They are compared by identity. */
  state(): unknown[];
  subscribe(listener: () => void): unknown;
  /** For each direction, the places along it to snap to. */
  levels(directions: Vec3[]): Promise<number[][]>;
  /** Carries the subject's picture along with a drag, or puts it back. */
  carry(motion: Matrix4 | undefined): void;
  preview(edit: Edit | undefined): unknown;
  edit(edit: Edit): unknown;
}

const DRAG_NOTE = "It snaps to steps and to the model's faces. Alt frees it; Esc takes it back.";

/** The selected primitives. */
export function selectionSubject(workspace: Workspace, view: GhostView): Subject {
  const { editor, ghosts } = workspace;
  const ids = () => editor.selection.map(({ id }) => id);
  return {
    grip: () => gripOf(workspace),
    state: () => [editor.document, ids().join()],
    subscribe: (listener) => [editor, ghosts].map((store) => store.subscribe(listener)),
    levels: (directions) => editor.peek("levels", { directions, without: ids() }),
    carry: (motion) => view.carry(motion),
    preview: (edit) => editor.preview(edit, DRAG_NOTE),
    edit: (edit) => editor.edit(() => edit),
  };
}
