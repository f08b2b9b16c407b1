import { html, nothing, type TemplateResult } from "lit";
import type { IconNode } from "lucide";
import { isEnabled, isShown, runCommand } from "../../commands/commands.ts";
import type { Command, Place } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "./icon.ts";

/** A button that shows an icon alone. Its label is its tooltip. */
export function iconButton(label: string, node: IconNode, click: () => unknown): TemplateResult {
  return html`<button class="bare" aria-label=${label} title=${label} @click=${click}>
    ${icon(node)}
  </button>`;
}

/** A button for a command, with its shortcut in the tooltip. */
export function commandButton(
  command: Command,
  workspace: Workspace,
  look: { bare?: boolean } = {},
): TemplateResult {
  const { label, keys } = command;
  return html`<button
    class=${look.bare ? "bare" : ""}
    aria-label=${label}
    aria-keyshortcuts=${keys?.join(" ") ?? nothing}
    title=${keys ? `${label} (${keyCap(keys[0])})` : label}
    aria-pressed=${command.pressed?.(workspace) ?? nothing}
    ?disabled=${!isEnabled(command, workspace)}
    @click=${() => runCommand(command, workspace)}
  >
    ${command.icon && icon(command.icon)}${look.bare ? nothing : html`<span>${label}</span>`}
  </button>`;
}

/** The buttons of all commands that stand in a place. */
export function commandButtons(place: Place, workspace: Workspace, look?: { bare?: boolean }) {
  return workspace.shell
    .commandsAt(place)
    .map((command) =>
      isShown(command, workspace) ? commandButton(command, workspace, look) : nothing,
    );
}

function keyCap(chord: string): string {
  const control = navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl+";
  return chord.replace("Control+", control).replace("Arrow", "");
}

/** Buttons side by side, of which one is chosen. */
export function choice<Value extends string>(
  label: string,
  options: Record<Value, { label: string }>,
  chosen: Value,
  choose: (value: Value) => unknown,
): TemplateResult {
  return html`<div class="choice" role="group" aria-label=${label}>
    ${(Object.keys(options) as Value[]).map(
      (value) =>
        html`<button
          aria-pressed=${value === chosen}
          @click=${() => value === chosen || choose(value)}
        >
          ${options[value].label}
        </button>`,
    )}
  </div>`;
}
