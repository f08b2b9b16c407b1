import type { Primitive } from "kumiki";
import { html, nothing } from "lit";
import { X } from "lucide";
import { setOperator, updateEach, updatePrimitive } from "../../commands/primitives.ts";
import { type Entry, indexOf, labelOf, lineOf } from "../../document/tree.ts";
import type { Workspace } from "../../workspace.ts";
import { checkbox, choice } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { numberRow } from "../controls/number-row.ts";
import { operatorKinds } from "./kinds.ts";

export function operatorRow(selection: Primitive[], workspace: Workspace) {
  const [first, ...others] = selection.map(({ op = "add" }) => op);
  return html`<div class="row">
    <span>Operator</span>
    ${choice(
      "Operator",
      operatorKinds,
      others.every((op) => op === first) ? first : undefined,
      (op) => workspace.notices.attempt(() => setOperator(workspace, selection, op)),
    )}
  </div>`;
}

/** When a primitive acts, and on what. */
export function reachFields(entry: Entry, workspace: Workspace) {
  const { primitive } = entry;
  const { priority = 0, only, op, keepContact = false } = primitive;
  const setContact = (keep: boolean) =>
    workspace.notices.attempt(() =>
      updateEach(workspace, [primitive], () => ({ keepContact: keep || null })),
    );
  return html`<section>
    <details ?open=${priority !== 0 || only !== undefined || keepContact}>
      <summary class="quiet">Priority and reach</summary>
      <div class="folded">
        ${numberRow({
          label: "Priority",
          values: [priority],
          unit: "higher acts later",
          set: (to) => updatePrimitive(workspace, primitive, () => ({ priority: to || null })),
        })}
        ${localRow(entry, workspace)}
        ${op === "intersect" ? checkbox("Keep what only touches", keepContact, setContact) : nothing}
      </div>
    </details>
  </section>`;
}

/** The primitives that a local Boolean is confined to. */
function localRow(entry: Entry, workspace: Workspace) {
  const { primitive } = entry;
  const { only } = primitive;
  const index = indexOf(workspace.editor.document);
  const change = (revise: (ids: string[]) => string[]) =>
    workspace.notices.attempt(() =>
      updatePrimitive(workspace, primitive, (now) => {
        const ids = revise(now.only ?? []);
        return { only: ids.length > 0 ? ids : null };
      }),
    );
  const add = ({ target }: Event) => {
    const select = target as HTMLSelectElement;
    const { value } = select;
    select.value = "";
    return change((ids) => [...ids, value]);
  };
  const offered = [...index.values()].filter(
    (it) =>
      it.siblings === entry.siblings &&
      !lineOf(it).includes(primitive) &&
      !only?.includes(it.primitive.id),
  );
  const chip = (id: string) => {
    const name = labelOf(index.get(id)?.primitive ?? ({ id } as Primitive));
    return html`<button class="outlined" aria-label="Do not act on ${name}" @click=${() => change((ids) => ids.filter((it) => it !== id))}>
      <span class="clipped">${name}</span>${icon(X)}
    </button>`;
  };
  return html`<div class="row">
    <span>Acts on</span>
    <div class="chips">
      ${only?.map(chip)}
      <select aria-label="Act only on" @change=${add}>
        <option value="">${only ? (only.length > 0 ? "Also on…" : "Nothing") : "All before it"}</option>
        ${offered.map(({ primitive: it }) => html`<option value=${it.id}>${only ? "" : "Only "}${labelOf(it)}</option>`)}
      </select>
    </div>
  </div>`;
}
