import type { Extension } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";

export function fieldExtension(_workspace: Workspace): Extension {
  return {};
}
