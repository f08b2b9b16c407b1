import { html } from "lit";
import { PencilRuler, PenTool } from "lucide";
import { Refusal } from "../engine/worker-link.ts";
import type { Command, Extension } from "../extension/types.ts";
import { reopenButton } from "../ui/sketch/reopen-button.ts";
import { SELECTION_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import type { Workspace } from "../workspace.ts";
import { FACES_DRAFT, openFaces } from "./faces/mode.ts";
import { canRedraw, drawFaces, redrawCommand } from "./faces/opening.ts";
import type { FacesWork } from "./faces/session.ts";
import { choosingMode, sketchFromFiles } from "./profile/choosing.ts";
import { sketchFields } from "./profile/fields.ts";
import { PROFILE_EXTENSIONS } from "./profile/importing.ts";
import { openSketch, PROFILE_DRAFT } from "./profile/mode.ts";
import { reopenCommand } from "./profile/reopening.ts";
import type { Work } from "./profile/session.ts";

const commandsWith = (marker: Highlight): Command[] => [
  {
    label: "Sketch",
    icon: PencilRuler,
    place: "create",
    description: "A profile with dimensions, to extrude or revolve.",
    keys: ["S"],
    run(workspace) {
      workspace.editor.select(undefined);
      workspace.shell.enter(choosingMode(workspace, marker));
    },
  },
  {
    label: "Draw faces",
    icon: PenTool,
    place: "create",
    description: "A solid, drawn edge by edge on the screen.",
    keys: ["D"],
    run: drawFaces,
  },
];

/** A drawing in which no views line up may be the outline of a flat part. */
function mayBeProfile(error: unknown, files: File[]): boolean {
  const drawn = ({ name }: File) =>
    PROFILE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(extension));
  return (
    error instanceof Refusal &&
    ["one-view", "empty-drawing"].includes(error.code) &&
    files.length === 1 &&
    drawn(files[0])
  );
}

/** Sketching: profiles with constraints, and solids that are drawn face by face. */
export function sketchExtension(workspace: Workspace): Extension {
  const profileFields = sketchFields(workspace);
  return {
    commands: commandsWith(new Highlight(workspace.viewport, { color: SELECTION_COLOR, width: 1 })),
    fields(primitive) {
      if ("profile" in primitive) return profileFields(primitive);
      return canRedraw(primitive)
        ? html`<section>${reopenButton(redrawCommand(primitive), workspace)}</section>`
        : undefined;
    },
    reopen(primitive) {
      if ("profile" in primitive) return reopenCommand(primitive);
      return canRedraw(primitive) ? redrawCommand(primitive) : undefined;
    },
    remedies: (error, files) =>
      mayBeProfile(error, files) && !workspace.shell.mode
        ? [{ label: "Use as a profile", run: () => sketchFromFiles(workspace, files) }]
        : [],
    resume: {
      [PROFILE_DRAFT]: (data) => openSketch(workspace, data as Work),
      [FACES_DRAFT]: (data) => openFaces(workspace, data as FacesWork),
    },
  };
}
