import type { Operator } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { live } from "lit/directives/live.js";
import { Eye, EyeOff, Trash2 } from "lucide";
import { removePrimitive, setOperator, toggleSuppressed } from "../../commands/primitives.ts";
import { type Entry, labelOf } from "../../document/tree.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "../controls/icon.ts";
import { kindOf, operatorKinds } from "./kinds.ts";
import styles from "./primitive-row.css?inline";

export const rowStyles = unsafeCSS(styles);

export interface RowState {
  selected: boolean;
  /** Tab stops at one row only; the arrow keys reach the others. */
  tabbable: boolean;
}

export function primitiveRow({ primitive, groups }: Entry, row: RowState, workspace: Workspace) {
  const { id, op = "add", suppressed = false } = primitive;
  const label = labelOf(primitive);
  const tabindex = row.tabbable ? 0 : -1;
  const attempt = (action: () => unknown) => workspace.notices.attempt(action);
  const choose = async ({ target }: Event) => {
    const select = target as HTMLSelectElement;
    const chosen = select.value as Operator;
    // The list shows the new operator when the engine has accepted it.
    select.value = op;
    await attempt(() => setOperator(workspace, primitive, chosen));
  };

  return html`<li class=${suppressed ? "suppressed" : ""} data-id=${id} draggable="true">
    ${groups.map(() => html`<span class="indent"></span>`)}
    <span class="operator ${op}" title="${operatorKinds[op].label}: click to change">
      ${icon(operatorKinds[op].icon)}
      <select aria-label="Operator of ${label}" tabindex=${tabindex} @change=${choose}>
        ${Object.entries(operatorKinds).map(
          ([value, kind]) =>
            html`<option value=${value} .selected=${live(value === op)}>${kind.label}</option>`,
        )}
      </select>
    </span>
    <button
      class="name"
      tabindex=${tabindex}
      aria-current=${row.selected ? "true" : nothing}
      @click=${() => workspace.editor.select(id)}
    >
      ${icon(kindOf(primitive.shape, workspace.shell).icon)}<span class="clipped">${label}</span>
    </button>
    <button
      class="bare action eye"
      tabindex=${tabindex}
      aria-label="${suppressed ? "Restore" : "Suppress"} ${label}"
      title=${suppressed ? "Restore" : "Suppress: leave out of the result"}
      @click=${() => attempt(() => toggleSuppressed(workspace, primitive))}
    >
      ${icon(suppressed ? EyeOff : Eye)}
    </button>
    <button
      class="bare action"
      tabindex=${tabindex}
      aria-label="Remove ${label}"
      title="Remove (Delete)"
      @click=${() => attempt(() => removePrimitive(workspace, id))}
    >
      ${icon(Trash2)}
    </button>
  </li>`;
}
