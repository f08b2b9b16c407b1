import { Code, GraduationCap, LayoutTemplate, Sigma } from "lucide";
import type { Extension } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { EmbedDialog } from "./app/embed-dialog.ts";
import { topologyPanel } from "./app/topology-panel.ts";

export function classroomExtension(workspace: Workspace): Extension {
  const embedding = new EmbedDialog(workspace);
  const { panel, hover } = topologyPanel(workspace);
  const visit = (page: string) => () => open(`${page}/index.html`, "_blank", "noopener");
  return {
    hover,
    overlay: () => embedding.render(),
    commands: [
      {
        label: "Copy embed code",
        icon: Code,
        description: "Put this model, live, in any web page.",
        place: "share",
        run: () => embedding.copy(),
      },
      {
        label: "Topology",
        icon: Sigma,
        description: "The Euler-Poincaré formula, and what each term counts.",
        place: "inspect",
        keys: ["T"],
        run: ({ shell }) => shell.toggle(panel),
        pressed: ({ shell }) => shell.isOpen(panel),
      },
      {
        label: "Classroom",
        icon: GraduationCap,
        description: "Lessons in topology, and the Euler playground.",
        place: "help",
        run: visit("classroom"),
      },
      {
        label: "Live embeds",
        icon: LayoutTemplate,
        description: "Examples of models in a web page.",
        place: "help",
        run: visit("embeds"),
      },
    ],
  };
}
