import { movePrimitive } from "../../commands/primitives.ts";
import { type Entry, indexOf } from "../../document/tree.ts";
import type { Workspace } from "../../workspace.ts";

export function rowOf({ target }: Event): HTMLElement | null {
  return target instanceof Element ? target.closest("li") : null;
}

export function entryAt(event: Event, { editor }: Workspace): Entry | undefined {
  const id = rowOf(event)?.dataset.id;
  return id === undefined ? undefined : indexOf(editor.document).get(id);
}

/** Lets a row be dragged to another place among its siblings. */
export function reorderByDragging(list: HTMLElement, workspace: Workspace): void {
  let dragged: Entry | undefined;

  /** How far the dragged primitive would move if it were dropped here. */
  function stepsTo(event: DragEvent): number {
    const target = entryAt(event, workspace);
    return target && target.siblings === dragged?.siblings ? target.index - dragged.index : 0;
  }

  list.addEventListener("dragstart", (event) => {
    dragged = entryAt(event, workspace);
    event.dataTransfer?.setData("application/x-kumiki-primitive", dragged?.primitive.id ?? "");
  });
  list.addEventListener("dragover", (event) => {
    const steps = stepsTo(event);
    if (steps === 0) return;
    event.preventDefault();
    rowOf(event)?.setAttribute("data-drop", steps < 0 ? "before" : "after");
  });
  list.addEventListener("dragleave", (event) => rowOf(event)?.removeAttribute("data-drop"));
  list.addEventListener("drop", (event) => {
    const [id, steps] = [dragged?.primitive.id, stepsTo(event)];
    if (id !== undefined) void workspace.notices.attempt(() => movePrimitive(workspace, id, steps));
  });
  list.addEventListener("dragend", () => {
    dragged = undefined;
    for (const row of list.querySelectorAll("li")) row.removeAttribute("data-drop");
  });
}
