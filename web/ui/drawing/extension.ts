import "./drawing-pane.ts";
import { html } from "lit";
import { DraftingCompass } from "lucide";
import type { Extension } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { Desk } from "./desk.ts";
import { Links } from "./links.ts";

/** A DWG file is taken so that the engine can say what to do with it. */
const EXTENSIONS = [".dxf", ".svg", ".pdf", ".png", ".jpg", ".jpeg", ".dwg"];

export function drawingExtension(workspace: Workspace): Extension {
  const desk = new Desk(workspace);
  const links = new Links(workspace, desk);
  desk.subscribe(() => workspace.shell.refresh());

  return {
    openers: [{ noun: "drawings", extensions: EXTENSIONS, open: (files) => desk.open(files) }],
    commands: [
      {
        label: "Drawing",
        icon: DraftingCompass,
        description: "Show or hide the drawing.",
        place: "top",
        shown: () => desk.shown !== undefined,
        pressed: () => !desk.hidden,
        run: () => desk.toggle(),
      },
    ],
    hover: (pointer) => void links.pointAtSolid(pointer).catch(() => links.pointAtStrokes([])),
    pane() {
      if (!desk.shown || desk.hidden) return undefined;
      return html`<kumiki-drawing-pane .workspace=${workspace} .desk=${desk} .links=${links}></kumiki-drawing-pane>`;
    },
  };
}
