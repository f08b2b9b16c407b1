import type { Pointer, PointerHandler } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";

/** What the pointer does on the view while no mode is on. */
export function selectingPointer(workspace: Workspace): PointerHandler {
  const { editor, shell } = workspace;
  const hover = (pointer?: Pointer) => {
    for (const extension of shell.extensions) extension.hover?.(pointer);
  };
  return {
    move: hover,
    leave: hover,
    click: async ({ ray }) => editor.select((await editor.pick(ray))?.primitive),
  };
}
