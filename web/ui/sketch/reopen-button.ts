import { html } from "lit";
import type { Command } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "../controls/icon.ts";

/** The inspector's way back into a sketch. */
export function reopenButton(command: Command, workspace: Workspace) {
  const run = () => workspace.notices.attempt(() => command.run(workspace));
  return html`<button class="outlined" aria-label=${command.label} data-tip="Or double-click the solid." @click=${run}>
    ${command.icon && icon(command.icon)}${command.label}
  </button>`;
}
