import { runCommand } from "../commands/commands.ts";
import { indexOf } from "../document/tree.ts";
import type { Ray } from "../engine/protocol.ts";
import type { Pointer, PointerHandler } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { depthOf } from "./ghost-view.ts";
import type { Dragging } from "./handles/dragging.ts";
import { moveHandle } from "./handles/handle.ts";
import { slidingAxes } from "./handles/layout.ts";
import { snapAt } from "./snap-at.ts";

/** What the pointer does on the view while no mode is on: it selects, and slides the selection. */
export function selectingPointer(workspace: Workspace, dragging: Dragging): PointerHandler {
  const { editor, ghosts, shell, viewport } = workspace;
  const hover = (pointer?: Pointer) => {
    for (const extension of shell.extensions) extension.hover?.(pointer);
  };
  const onSelection = ({ ray }: Pointer) =>
    dragging.grip?.entries.some((entry) => Number.isFinite(depthOf(ray, ghosts.of(entry)))) ??
    false;
  /** Where the selection was pressed, until the press turns out to be a drag. */
  let pressed: Pointer | undefined;

  return {
    cursor: "default",
    grabs: onSelection,
    down(pointer) {
      dragging.cancel();
      pressed = onSelection(pointer) ? pointer : undefined;
    },
    move(pointer, dragged) {
      const { grip } = dragging;
      if (pressed && dragged && grip) {
        dragging.take(
          moveHandle(grip, slidingAxes(grip, viewport.rig)),
          pressed.ray,
          pressed.pixel,
        );
        pressed = undefined;
      }
      if (dragging.hold?.drag)
        return dragging.dragTo(pointer.ray, pointer.pixel, pointer.event.altKey);
      return hover(pointer);
    },
    up() {
      pressed = undefined;
      return dragging.release();
    },
    cancel() {
      pressed = undefined;
      dragging.cancel();
    },
    leave: hover,
    async click(pointer) {
      const { shiftKey, ctrlKey, metaKey } = pointer.event;
      const id = await primitiveAt(workspace, pointer);
      if (!(shiftKey || ctrlKey || metaKey)) editor.select(id);
      else if (id !== undefined) editor.toggleSelected(id);
    },
    doubleClick: async (pointer) => reopen(workspace, await primitiveAt(workspace, pointer)),
  };
}

/** A wire or point near the pointer, or the maker of the face under it, or else a cutter's ghost. */
async function primitiveAt(workspace: Workspace, pointer: Pointer): Promise<string | undefined> {
  const [snap, hit] = await Promise.all([
    snapAt(workspace, pointer),
    workspace.editor.pick(pointer.ray),
  ]);
  return snap?.loose ? snap.primitive : (hit?.primitive ?? cutterAt(workspace, pointer.ray));
}

function cutterAt({ ghosts }: Workspace, ray: Ray): string | undefined {
  const met = ghosts.cutters.map((entry) => ({
    id: entry.primitive.id,
    depth: depthOf(ray, ghosts.of(entry)),
  }));
  return met.filter(({ depth }) => Number.isFinite(depth)).sort((a, b) => a.depth - b.depth)[0]?.id;
}

/** Does what a double click on a primitive does. Returns whether there is such a thing. */
export function reopen(workspace: Workspace, id: string | undefined): boolean {
  const entry = id === undefined ? undefined : indexOf(workspace.editor.document).get(id);
  const [command] = workspace.shell.extensions.flatMap(
    (it) => (entry && it.reopen?.(entry.primitive)) ?? [],
  );
  if (command) void runCommand(command, workspace);
  return command !== undefined;
}
