import "./export-form.ts";
import { html, nothing } from "lit";
import { Download, FileBox } from "lucide";
import { chooseFiles } from "../commands/open.ts";
import { Refusal } from "../engine/worker-link.ts";
import type { Extension } from "../extension/types.ts";
import { dialog } from "../ui/controls/dialog.ts";
import type { Workspace } from "../workspace.ts";
import type { Preference } from "./export-form.ts";
import { importFiles, meshExtensions } from "./importing.ts";
import { downloadExport, targets } from "./targets.ts";

async function exportStl({ editor }: Workspace): Promise<void> {
  const { name } = editor.source;
  downloadExport(
    await editor.ask("export", { format: "stl", name }, "Writing the file"),
    name,
    "stl",
  );
}

/** The export dialog, and files of other programs as primitives. */
export function exchangeExtension(workspace: Workspace): Extension {
  const preference: Preference = { target: targets[0], choices: {} };
  let open = false;
  /** How the latest files were to be taken, for a remedy to try again. */
  let add = false;

  function show(shown: boolean): void {
    open = shown;
    workspace.shell.refresh();
  }

  function take(files: File[], intoModel: boolean): Promise<void> {
    add = intoModel;
    return importFiles(workspace, files, { add });
  }

  async function addMesh(): Promise<void> {
    const files = await chooseFiles(meshExtensions);
    if (files.length > 0) await workspace.notices.attempt(() => take(files, true), { files });
  }

  const close = () => show(false);
  const form = () =>
    html`<kumiki-export-form .workspace=${workspace} .preference=${preference} @done=${close}></kumiki-export-form>`;

  return {
    commands: [
      {
        label: "Export",
        icon: Download,
        place: "file",
        keys: ["Control+E"],
        description: "For a slicer or a CAD program, or as a drawing.",
        run: () => show(true),
      },
      {
        label: "Export STL",
        icon: Download,
        place: "share",
        description: "A file for any slicer, at once.",
        run: exportStl,
      },
      {
        label: "Mesh from a file",
        icon: FileBox,
        place: "shapes",
        description: "STL, 3MF, OBJ, VRML or faceted STEP.",
        run: addMesh,
      },
    ],
    openers: [{ noun: "meshes", extensions: meshExtensions, open: (files) => take(files, false) }],
    overlay: () => (open ? dialog("Export", form(), close) : nothing),
    remedies: (error, files) =>
      error instanceof Refusal && error.code === "open-mesh" && files.length > 0
        ? [
            {
              label: "Import as sheets",
              run: () => importFiles(workspace, files, { add, sheets: true }),
            },
          ]
        : [],
  };
}
