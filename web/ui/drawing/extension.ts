import "./drawing-pane.ts";
import { html } from "lit";
import { DraftingCompass } from "lucide";
import { readFile, replaceModel } from "../../commands/open.ts";
import type { NamedFile } from "../../engine/protocol.ts";
import { callAside } from "../../engine/worker-link.ts";
import type { Extension } from "../../extension/types.ts";
import type { Source } from "../../state/editor.ts";
import type { Workspace } from "../../workspace.ts";
import type { SourceDrawing } from "./drawing-pane.ts";

const VIEW_NAMES = [/front/i, /top/i, /right/i];

export function drawingExtension(workspace: Workspace): Extension {
  const { editor, shell } = workspace;
  const drawings = new WeakMap<Source, SourceDrawing>();
  let hidden = false;
  const toggle = () => {
    hidden = !hidden;
    shell.refresh();
  };

  function open(files: File[]): Promise<void> {
    const label = `Finding the solid in ${files.map(({ name }) => name).join(", ")}`;
    return replaceModel(workspace, label, async (signal) => {
      const read = await Promise.all(files.map(readFile));
      const views = read.length > 1 ? inViewOrder(read) : read;
      const title = views.map(({ name }) => name).join(", ");
      const report = await callAside("reconstruct", views, { signal });
      if (report.solutions.length === 0) {
        throw new Error([`${title}: no solid has these views`, ...report.warnings].join("; "));
      }
      const source = { name: views[0].name.replace(/\.[^.]*$/, "") };
      drawings.set(source, { title, report });
      hidden = false;
      return { load: { kind: "load", document: report.solutions[0].document }, source };
    });
  }

  return {
    openers: [{ noun: "drawings", extensions: [".dxf", ".svg"], open }],
    commands: [
      {
        label: "Drawing",
        icon: DraftingCompass,
        description: "Show or hide the drawing.",
        place: "top",
        shown: () => drawings.has(editor.source),
        pressed: () => !hidden,
        run: toggle,
      },
    ],
    pane() {
      const drawing = drawings.get(editor.source);
      if (!drawing || hidden) return undefined;
      return html`<kumiki-drawing-pane .drawing=${drawing} @close=${toggle}></kumiki-drawing-pane>`;
    },
  };
}

/** Dropped files come in no order, so their names must say which view each one is. */
function inViewOrder(files: NamedFile[]): NamedFile[] {
  const views = VIEW_NAMES.slice(0, files.length).flatMap((view) =>
    files.filter(({ name }) => view.test(name)),
  );
  if (views.length !== files.length || new Set(views).size !== files.length) {
    throw new Error(
      'To open a file for each view, put "front", "top" and "right" in their names. ' +
        "Otherwise open one drawing at a time.",
    );
  }
  return views;
}
