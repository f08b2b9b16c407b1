import type { Extension } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";

export function classroomExtension(_workspace: Workspace): Extension {
  return {};
}
