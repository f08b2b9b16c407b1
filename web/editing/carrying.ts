import type { StarterName } from "../document/starters.ts";
import type { Pointer } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import type { Workspace } from "../workspace.ts";
import { dropShape, shapeAt } from "./placing.ts";

/** Follows a press on a shape's button. Over the view the shape shows in its place, and letting go adds it. */
export function carryShape(workspace: Workspace, name: StarterName, press: PointerEvent): void {
  const { editor, notices, shell, viewport } = workspace;
  if (press.button !== 0 || shell.mode) return;
  const carrying = new AbortController();
  const { signal } = carrying;

  function onView(event: PointerEvent): Pointer | undefined {
    const { clientWidth, clientHeight } = viewport.canvas;
    const pixel = viewport.pixelOf(event);
    const inside =
      pixel[0] >= 0 && pixel[1] >= 0 && pixel[0] < clientWidth && pixel[1] < clientHeight;
    return inside ? { pixel, ray: viewport.rayThrough(pixel), event } : undefined;
  }

  const show = latest(async (pointer: Pointer | undefined) => {
    const primitive = pointer && (await shapeAt(workspace, name, pointer));
    const [ghost] = primitive
      ? await editor.peek("ghosts", [{ id: primitive.id, alone: primitive }])
      : [];
    workspace.ghosts.propose(signal.aborted ? undefined : ghost);
  });

  function end(event: PointerEvent): void {
    carrying.abort();
    workspace.ghosts.propose(undefined);
    const pointer = event.type === "pointerup" && onView(event);
    if (pointer)
      void notices.attempt(() => dropShape(workspace, name, pointer), {
        at: [event.clientX, event.clientY],
      });
  }

  addEventListener("pointermove", (event) => notices.watch(() => show(onView(event))), { signal });
  addEventListener("pointerup", end, { signal });
  addEventListener("pointercancel", end, { signal });
}
