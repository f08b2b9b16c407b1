import { Hand } from "lucide";
import type { Extension } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import type { ClayDraft, ClayMode } from "./mode.ts";
import { Repair } from "./repair.ts";
import type { Studio } from "./studio.ts";

/** The clay workspace, and the repair of meshes that the exact kernel refuses. */
export function clayExtension(workspace: Workspace): Extension {
  const repair = new Repair(workspace);
  let mode: ClayMode | undefined;

  async function enter(start: (studio: Studio) => Promise<void>): Promise<void> {
    const { ClayMode } = await import("./mode.ts");
    mode ??= new ClayMode(workspace);
    await mode.enter(start);
  }

  return {
    commands: [
      {
        label: "Clay",
        icon: Hand,
        place: "workspace",
        description: "Shapes the model roughly, as voxels.",
        run: () => enter((studio) => studio.begin()),
      },
    ],
    openers: [
      {
        noun: "clay",
        extensions: [".clay", ".kvox"],
        async open([file, other]) {
          if (other) throw new Error(`${file.name}: open a clay file by itself`);
          await enter((studio) => studio.open(file));
        },
      },
    ],
    resume: {
      "clay-1"(data) {
        const { history, replaces } = data as ClayDraft;
        return enter((studio) => studio.resume(history, replaces));
      },
    },
    remedies: (error, files) => repair.remedies(error, files),
    overlay: () => repair.overlay(),
  };
}
