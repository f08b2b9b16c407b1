import { ArrowDown, ArrowUp, FilePlus, FolderOpen, Redo2, Save, Trash2, Undo2 } from "lucide";
import type { Command, Place } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { download } from "./download.ts";
import { chooseFiles, newModel, openFiles } from "./open.ts";
import { movePrimitive, removePrimitives } from "./primitives.ts";

/** The places whose commands are off while a mode is on. */
const MODELLING: (Place | undefined)[] = [
  "create",
  "cut",
  "shapes",
  "modify",
  "workspace",
  "selection",
];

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
    async run({ autosave, editor, shell, viewport }) {
      if (shell.mode?.history) return shell.mode.history.step(steps);
      const { source } = editor;
      // The step may lead to another model, and this one must be kept as it is.
      autosave.flush();
      await editor.step(steps);
      if (editor.source !== source) viewport.reset();
    },
  };
}

function moving(steps: -1 | 1): Pick<Command, "place" | "enabled" | "run"> {
  return {
    place: "selection",
    enabled({ editor }) {
      const [entry, other] = editor.selectedEntries;
      return !other && entry?.siblings[entry.index + steps] !== undefined;
    },
    run: (workspace) => movePrimitive(workspace, workspace.editor.selection[0].id, steps),
  };
}

/** Backs out of the innermost thing that is going on. */
function backOut({ editor, shell, tasks }: Workspace): unknown {
  if (tasks.slow) return tasks.cancel();
  if (shell.mode) return shell.mode.back ? shell.mode.back() : shell.leave();
  if (editor.previewed) return editor.preview(undefined);
  if (editor.selection.length > 0) return editor.select(undefined);
  const panel = shell.panels.at(-1);
  return panel && shell.toggle(panel, false);
}

export const commands = {
  new: {
    label: "New",
    description: "An empty model. Undo brings this one back.",
    icon: FilePlus,
    place: "file",
    run: newModel,
  },
  open: {
    label: "Open",
    description: "A model, a mesh or a drawing. It may also be dropped on the page.",
    icon: FolderOpen,
    place: "file",
    keys: ["Control+O"],
    run: open,
  },
  save: {
    label: "Save",
    description: "Downloads the model file.",
    icon: Save,
    place: "file",
    keys: ["Control+S"],
    run: save,
  },
  undo: { label: "Undo", icon: Undo2, keys: ["Control+Z"], ...historyStep(-1) },
  redo: { label: "Redo", icon: Redo2, keys: ["Control+Shift+Z", "Control+Y"], ...historyStep(1) },
  moveUp: {
    label: "Move up",
    icon: ArrowUp,
    keys: ["Alt+ArrowUp"],
    ...moving(-1),
  },
  moveDown: {
    label: "Move down",
    icon: ArrowDown,
    keys: ["Alt+ArrowDown"],
    ...moving(1),
  },
  remove: {
    label: "Remove",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    place: "selection",
    enabled: ({ editor }) => editor.selection.length > 0,
    run: (workspace) => removePrimitives(workspace, workspace.editor.selection),
  },
  selectAll: {
    label: "Select all",
    keys: ["Control+A"],
    enabled: ({ shell }) => !shell.mode,
    run: ({ editor }) => editor.select(editor.document.primitives.map(({ id }) => id)),
  },
  back: { label: "Cancel", keys: ["Escape"], run: backOut },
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
