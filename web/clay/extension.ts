import type { Extension } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";

export function clayExtension(_workspace: Workspace): Extension {
  return {};
}
