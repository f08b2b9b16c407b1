import type { Extension } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { commands } from "./commands.ts";
import { modelOpener } from "./open.ts";
import { framingViews, standardViews } from "./views.ts";

/** Model files, history and the standard views. */
export function coreExtension(workspace: Workspace): Extension {
  return {
    commands: [...Object.values(commands), ...framingViews, ...standardViews],
    openers: [modelOpener(workspace)],
  };
}
