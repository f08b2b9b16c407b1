import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { IconNode } from "lucide";
import { isEnabled, isShown, runCommand } from "../../commands/commands.ts";
import type { Command, Place } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "./icon.ts";

/** A button that shows an icon alone. Its label is its tooltip. */
export function iconButton(label: string, node: IconNode, click: () => unknown): TemplateResult {
  return html`<button class="bare" aria-label=${label} data-tip @click=${click}>${icon(node)}</button>`;
}

/** A button for a command, with its description and shortcut in the tooltip. */
export function commandButton(
  command: Command,
  workspace: Workspace,
  look: { bare?: boolean } = {},
): TemplateResult {
  const { label, description = "", keys } = command;
  const bare = look.bare && command.icon;
  return html`<button
    class=${bare ? "bare" : ""}
    aria-label=${label}
    aria-keyshortcuts=${keys?.join(" ") ?? nothing}
    data-tip=${description}
    aria-pressed=${command.pressed?.(workspace) ?? nothing}
    ?disabled=${!isEnabled(command, workspace)}
    @click=${() => runCommand(command, workspace)}
  >
    ${command.icon && icon(command.icon)}${bare ? nothing : html`<span>${label}</span>`}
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

/** Buttons side by side, of which one is chosen. */
export function choice<Value extends string>(
  label: string,
  options: Record<Value, { label: string }>,
  chosen: Value | undefined,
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

const AXES: Record<string, { label: string }> = {
  0: { label: "X" },
  1: { label: "Y" },
  2: { label: "Z" },
};

/** A row of a panel that chooses X, Y or Z. */
export function axisChoice(
  label: string,
  axis: number | undefined,
  choose: (axis: number) => unknown,
): TemplateResult {
  return html`<div class="row">
    <span>${label}</span>${choice(label, AXES, axis?.toString(), (to) => choose(Number(to)))}
  </div>`;
}

export function checkbox(
  label: string,
  checked: boolean,
  change: (checked: boolean) => unknown,
): TemplateResult {
  const onChange = ({ target }: Event) => change((target as HTMLInputElement).checked);
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${onChange} />${label}
  </label>`;
}
