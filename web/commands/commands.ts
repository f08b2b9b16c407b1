import {
  ArrowDown,
  ArrowUp,
  FilePlus,
  FolderOpen,
  Maximize,
  Redo2,
  Save,
  Trash2,
  Undo2,
} from "lucide";
import type { Command, Place } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { download } from "./download.ts";
import { chooseFiles, newModel, openFiles } from "./open.ts";
import { movePrimitive, removePrimitive } from "./primitives.ts";

/** The places whose commands are off while a mode is on. */
const MODELLING: (Place | undefined)[] = ["create", "shapes", "modify", "workspace", "selection"];

async function open(workspace: Workspace): Promise<void> {
  const files = await chooseFiles(workspace.shell.openers.flatMap(({ extensions }) => extensions));
  if (files.length > 0) await openFiles(workspace, files);
}

async function save({ editor }: Workspace): Promise<void> {
  const bytes = await editor.ask("text", null, "Writing the file");
  download(bytes, `${editor.source.name}.kumiki.json`, "application/json");
  editor.markSaved();
}

function historyStep(steps: -1 | 1): Pick<Command, "enabled" | "run"> {
  return {
    enabled: ({ editor, shell, tasks }) =>
      shell.mode?.history?.canStep(steps) ?? (editor.canStep(steps) || tasks.slow !== undefined),
    async run({ editor, shell, viewport }) {
      if (shell.mode?.history) return shell.mode.history.step(steps);
      const { source } = editor;
      await editor.step(steps);
      if (editor.source !== source) viewport.reset();
    },
  };
}

function onSelected(act: (workspace: Workspace, id: string) => unknown) {
  return {
    place: "selection",
    enabled: ({ editor }) => editor.selected !== undefined,
    run: (workspace) => workspace.editor.selected && act(workspace, workspace.editor.selected.id),
  } satisfies Partial<Command>;
}

/** Backs out of the innermost thing that is going on. */
function backOut({ editor, shell, tasks }: Workspace): unknown {
  if (tasks.slow) return tasks.cancel();
  if (shell.mode) return shell.mode.back ? shell.mode.back() : shell.leave();
  return editor.select(undefined);
}

export const commands = {
  new: { label: "New", icon: FilePlus, place: "file", run: newModel },
  open: { label: "Open", icon: FolderOpen, place: "file", keys: ["Control+O"], run: open },
  save: { label: "Save", icon: Save, place: "file", keys: ["Control+S"], run: save },
  undo: { label: "Undo", icon: Undo2, keys: ["Control+Z"], ...historyStep(-1) },
  redo: { label: "Redo", icon: Redo2, keys: ["Control+Shift+Z", "Control+Y"], ...historyStep(1) },
  moveUp: {
    label: "Move up",
    icon: ArrowUp,
    keys: ["Alt+ArrowUp"],
    ...onSelected((space, id) => movePrimitive(space, id, -1)),
  },
  moveDown: {
    label: "Move down",
    icon: ArrowDown,
    keys: ["Alt+ArrowDown"],
    ...onSelected((space, id) => movePrimitive(space, id, 1)),
  },
  remove: {
    label: "Remove",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    ...onSelected(removePrimitive),
  },
  back: { label: "Cancel", keys: ["Escape"], run: backOut },
  fit: { label: "Fit", icon: Maximize, keys: ["F"], run: ({ viewport }) => viewport.fit() },
  front: { label: "Front", keys: ["1"], run: ({ viewport }) => viewport.lookFrom([0, -1, 0]) },
  top: { label: "Top", keys: ["2"], run: ({ viewport }) => viewport.lookFrom([0, 0, 1]) },
  right: { label: "Right", keys: ["3"], run: ({ viewport }) => viewport.lookFrom([1, 0, 0]) },
  corner: { label: "3D", keys: ["0"], run: ({ viewport }) => viewport.lookFromCorner() },
} satisfies Record<string, Command>;

export function isShown(command: Command, workspace: Workspace): boolean {
  return command.shown?.(workspace) ?? true;
}

export function isEnabled(command: Command, workspace: Workspace): boolean {
  const { mode } = workspace.shell;
  if (mode && !mode.commands?.includes(command) && MODELLING.includes(command.place)) return false;
  return isShown(command, workspace) && (command.enabled?.(workspace) ?? true);
}

export function runCommand(command: Command, workspace: Workspace): Promise<void> {
  return workspace.notices.attempt(() => command.run(workspace));
}
