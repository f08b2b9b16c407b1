import type { Operator, Primitive } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { live } from "lit/directives/live.js";
import { ChevronDown, ChevronRight, Eye, EyeOff, Trash2 } from "lucide";
import {
  removePrimitives,
  setOperator,
  toggleSuppressed,
  updatePrimitive,
} from "../../commands/primitives.ts";
import { type Entry, labelOf, lineOf } from "../../document/tree.ts";
import { colorOf } from "../../viewport/colors.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "../controls/icon.ts";
import { kindOfPrimitive, operatorKinds } from "./kinds.ts";
import styles from "./primitive-row.css?inline";

export const rowStyles = unsafeCSS(styles);

export interface RowState {
  selected: boolean;
  /** Tab stops at one row only; the arrow keys reach the others. */
  tabbable: boolean;
  /** It is left out of what the view shows, by a group or by the slider. */
  absent: boolean;
  renaming: boolean;
  /** Of a primitive that has members. */
  open?: boolean;
}

export interface RowActions {
  choose(id: string, event: MouseEvent): void;
  activate(id: string): void;
  fold(group: Primitive, open: boolean): void;
  renamed(): void;
}

export function primitiveRow(
  entry: Entry,
  row: RowState,
  actions: RowActions,
  workspace: Workspace,
) {
  const { primitive, groups } = entry;
  const { id, suppressed = false } = primitive;
  const label = labelOf(primitive);
  const tabindex = row.tabbable ? 0 : -1;
  const attempt = (action: () => unknown) => workspace.notices.attempt(action);
  const classes = [suppressed && "suppressed", row.absent && "absent"].filter(Boolean).join(" ");

  return html`<li class=${classes} data-id=${id} draggable=${!row.renaming}>
    ${groups.map(() => html`<span class="indent"></span>`)}
    ${operatorSelect(primitive, tabindex, workspace)}
    ${
      row.renaming
        ? nameField(primitive, actions, workspace)
        : html`<button
            class="name"
            tabindex=${tabindex}
            aria-current=${row.selected ? "true" : nothing}
            @click=${(event: MouseEvent) => actions.choose(id, event)}
            @dblclick=${() => actions.activate(id)}
          >
            ${icon(kindOfPrimitive(primitive, workspace.shell).icon)}<span class="clipped">${label}</span>${marks(entry)}
          </button>`
    }
    <button
      class="bare action eye"
      tabindex=${tabindex}
      aria-label="${suppressed ? "Restore" : "Suppress"} ${label}"
      data-tip=${suppressed ? "" : "It stays in the list, and is left out of the result."}
      @click=${() => attempt(() => toggleSuppressed(workspace, [primitive]))}
    >
      ${icon(suppressed ? EyeOff : Eye)}
    </button>
    <button class="bare action" tabindex=${tabindex} aria-label="Remove ${label}" data-tip @click=${() => attempt(() => removePrimitives(workspace, [primitive]))}>
      ${icon(Trash2)}
    </button>
    ${
      row.open === undefined
        ? nothing
        : html`<button class="bare fold" tabindex="-1" aria-label="Members of ${label}" aria-expanded=${row.open} @click=${() => actions.fold(primitive, !row.open)}>
            ${icon(row.open ? ChevronDown : ChevronRight)}
          </button>`
    }
  </li>`;
}

/** Signs of what is out of the ordinary: a colour, a priority, a local Boolean. */
function marks(entry: Entry) {
  const { color, priority, only } = entry.primitive;
  const words = [priority && `priority ${priority}`, only && "local"].filter(Boolean).join(", ");
  return [
    color
      ? html`<span class="swatch" .style=${`background: #${colorOf(lineOf(entry)).getHexString()}`}></span>`
      : nothing,
    words ? html`<span class="mark" aria-hidden="true" data-words=${words}></span>` : nothing,
  ];
}

function operatorSelect(primitive: Primitive, tabindex: number, workspace: Workspace) {
  const { op = "add" } = primitive;
  const choose = async ({ target }: Event) => {
    const select = target as HTMLSelectElement;
    const chosen = select.value as Operator;
    // The list shows the new operator when the engine has accepted it.
    select.value = op;
    await workspace.notices.attempt(() => setOperator(workspace, [primitive], chosen));
  };
  return html`<span class="operator ${op}" data-tip="${operatorKinds[op].label}. Click to change.">
    ${icon(operatorKinds[op].icon)}
    <select aria-label="Operator of ${labelOf(primitive)}" tabindex=${tabindex} @change=${choose}>
      ${Object.entries(operatorKinds).map(
        ([value, kind]) =>
          html`<option value=${value} .selected=${live(value === op)}>${kind.label}</option>`,
      )}
    </select>
  </span>`;
}

function nameField(primitive: Primitive, actions: RowActions, workspace: Workspace) {
  const label = labelOf(primitive);
  const finish = ({ target }: Event) => {
    const name = (target as HTMLInputElement).value.trim();
    actions.renamed();
    if (name === label) return;
    void workspace.notices.attempt(() =>
      updatePrimitive(workspace, primitive, () => ({ name: name || null })),
    );
  };
  const onKey = (event: KeyboardEvent) => {
    const input = event.target as HTMLInputElement;
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") input.value = label;
    input.closest("li")?.querySelector("select")?.focus();
  };
  return html`<input type="text" class="text" aria-label="New name" autocomplete="off" value=${label} @keydown=${onKey} @blur=${finish} />`;
}
