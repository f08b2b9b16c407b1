import type { Operator } from "kumiki";
import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { Eye, EyeOff, Trash2 } from "lucide";
import { removePrimitive, setOperator, toggleSuppressed } from "../../commands/primitives.ts";
import { type Entry, labelOf } from "../../document/tree.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "../controls/icon.ts";
import { operatorKinds, shapeKinds } from "./kinds.ts";

export const rowStyles = css`
  li {
    display: flex; align-items: center; height: 30px; padding: 0 2px 0 4px; border-radius: 6px;
    content-visibility: auto; contain-intrinsic-height: 30px;
  }
  li:hover { background: var(--hover); }
  li:has([aria-current="true"]) { background: var(--accent-wash); }
  li button:hover:enabled { background: none; }
  .indent { flex: none; width: 7px; height: 100%; margin-left: 10px; border-left: 1px solid var(--line); }
  .name { flex: 1; justify-content: start; gap: 8px; min-width: 0; padding: 0 8px; }
  .name .icon { color: var(--quiet); }
  .suppressed .name span { color: var(--quiet); text-decoration: line-through; }
  .operator {
    position: relative; display: grid; flex: none; place-items: center; width: 22px; height: 22px;
    border: 1px solid var(--line); border-radius: 5px; background: var(--field); color: var(--good);
  }
  .operator.subtract { color: var(--danger); }
  .operator.intersect { color: var(--warning); }
  .operator:has(:focus-visible) { outline: 2px solid var(--accent); }
  .operator .icon { width: 14px; height: 14px; stroke-width: 2.25; }
  .operator select { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer; }
  .operator option { color: var(--text); }
  .action { color: var(--quiet); opacity: 0; }
  .action:hover { color: var(--text); }
  li:is(:hover, :focus-within, :has([aria-current="true"])) .action,
  .suppressed .action.eye { opacity: 1; }
  @media (hover: none) { .action { opacity: 1; } }
`;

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
      ${icon(shapeKinds[primitive.shape].icon)}<span class="clipped">${label}</span>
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
