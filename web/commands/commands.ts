import type { Workspace } from "../workspace.ts";
import { chooseFiles, newModel, openFiles } from "./open.ts";
import { movePrimitive, removePrimitive } from "./primitives.ts";
import { exportStl, saveModel } from "./save.ts";

/** Something that both a button and a key can do. */
export interface Command {
  label: string;
  /** As in `aria-keyshortcuts`. "Control" also stands for a Mac's Command key. */
  keys?: string[];
  enabled?(workspace: Workspace): boolean;
  run(workspace: Workspace): unknown;
}

async function open(workspace: Workspace): Promise<void> {
  const files = await chooseFiles();
  if (files.length > 0) await openFiles(workspace, files);
}

/** While a sketch is open, undo and redo step through the sketch. */
function historyStep(label: string, keys: string[], steps: -1 | 1): Command {
  return {
    label,
    keys,
    enabled: ({ editor, sketcher, tasks }) =>
      sketcher.sketch?.canStep(steps) ?? (editor.canStep(steps) || tasks.slow !== undefined),
    async run({ editor, sketcher, viewport }) {
      if (sketcher.sketch) return sketcher.sketch.step(steps);
      const { source } = editor;
      await editor.step(steps);
      if (editor.source !== source) viewport.reset();
    },
  };
}

function onSelected(
  label: string,
  keys: string[],
  act: (workspace: Workspace, id: string) => unknown,
): Command {
  return {
    label,
    keys,
    enabled: ({ editor, sketcher }) => editor.selected !== undefined && !sketcher.active,
    run: (workspace) => workspace.editor.selected && act(workspace, workspace.editor.selected.id),
  };
}

/** Backs out of the innermost thing that is going on. Drawn shapes are never thrown away. */
function backOut({ editor, sketcher, tasks }: Workspace): void {
  const { sketch } = sketcher;
  if (tasks.slow) tasks.cancel();
  else if (sketch?.pending.length) sketch.dropPending();
  else if (sketch?.loops.length) return;
  else if (sketcher.active) sketcher.stop();
  else editor.select(undefined);
}

export const commands = {
  new: { label: "New", run: newModel },
  open: { label: "Open", keys: ["Control+O"], run: open },
  save: { label: "Save", keys: ["Control+S"], run: saveModel },
  exportStl: { label: "Export STL", keys: ["Control+E"], run: exportStl },
  undo: historyStep("Undo", ["Control+Z"], -1),
  redo: historyStep("Redo", ["Control+Shift+Z", "Control+Y"], 1),
  sketch: {
    label: "Sketch",
    keys: ["S"],
    enabled: ({ sketcher }) => !sketcher.active,
    run({ editor, sketcher }) {
      editor.select(undefined);
      sketcher.choose();
    },
  },
  remove: onSelected("Remove", ["Delete", "Backspace"], removePrimitive),
  moveUp: onSelected("Move up", ["Alt+ArrowUp"], (space, id) => movePrimitive(space, id, -1)),
  moveDown: onSelected("Move down", ["Alt+ArrowDown"], (space, id) => movePrimitive(space, id, 1)),
  back: { label: "Cancel", keys: ["Escape"], run: backOut },
  fit: { label: "Fit", keys: ["F"], run: ({ viewport }) => viewport.fit() },
  front: { label: "Front", keys: ["1"], run: ({ viewport }) => viewport.lookFrom([0, -1, 0]) },
  top: { label: "Top", keys: ["2"], run: ({ viewport }) => viewport.lookFrom([0, 0, 1]) },
  right: { label: "Right", keys: ["3"], run: ({ viewport }) => viewport.lookFrom([1, 0, 0]) },
  corner: { label: "3D", keys: ["0"], run: ({ viewport }) => viewport.lookFromCorner() },
} satisfies Record<string, Command>;

export function isEnabled(command: Command, workspace: Workspace): boolean {
  return command.enabled?.(workspace) ?? true;
}

export function runCommand(command: Command, workspace: Workspace): Promise<void> {
  return workspace.notices.attempt(() => command.run(workspace));
}
