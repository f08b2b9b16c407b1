import { Download } from "lucide";
import { download } from "../commands/download.ts";
import type { Extension } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";

async function exportStl({ editor }: Workspace): Promise<void> {
  const bytes = await editor.ask("export", "stl", "Writing the file");
  download(bytes, `${editor.source.name}.stl`, "model/stl");
}

export function exchangeExtension(_workspace: Workspace): Extension {
  return {
    commands: [
      { label: "Export STL", icon: Download, place: "file", keys: ["Control+E"], run: exportStl },
    ],
  };
}
