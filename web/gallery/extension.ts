import "./gallery.ts";
import { html, nothing } from "lit";
import { LayoutGrid } from "lucide";
import type { Extension } from "../extension/types.ts";
import { dialog } from "../ui/controls/dialog.ts";
import type { Workspace } from "../workspace.ts";

/** The examples, and the user's own models that the browser has kept. */
export function galleryExtension(workspace: Workspace): Extension {
  let open = false;
  const show = (shown: boolean) => {
    open = shown;
    workspace.shell.refresh();
  };
  const close = () => show(false);
  return {
    commands: [
      {
        label: "Gallery",
        icon: LayoutGrid,
        place: "top",
        description: "Examples, and your unsaved models.",
        run: () => show(true),
      },
    ],
    overlay: () =>
      open
        ? dialog(
            "Gallery",
            html`<kumiki-gallery .workspace=${workspace} @chosen=${close}></kumiki-gallery>`,
            close,
          )
        : nothing,
  };
}
