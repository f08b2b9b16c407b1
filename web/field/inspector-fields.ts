import type { PrimitiveChanges } from "kumiki";
import { html, nothing } from "lit";
import { updatePrimitive } from "../commands/primitives.ts";
import { patched } from "../document/edits.ts";
import { numberRow } from "../ui/controls/number-row.ts";
import type { Workspace } from "../workspace.ts";
import { type Derived, draftOf, kinds, sizeOf } from "./kinds.ts";
import { shapingFields } from "./shaping-fields.ts";
import type { ShapingMode } from "./shaping-mode.ts";
import type { Warnings } from "./warnings.ts";
import { unwrapping } from "./wrapping.ts";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The name and the value of the row that says where it acts. */
function reachOf(primitive: Derived): [string, string] | undefined {
  if (primitive.shape === "shell") return ["Open", counted(primitive.open?.length ?? 0, "face")];
  if (primitive.shape !== "round") return undefined;
  const { edges, region } = primitive;
  return ["Edges", edges ? `${edges.length} chosen` : region ? "In a region" : "All"];
}

/** The inspector's section for a derived primitive. A slider previews, and refines when let go. */
export function inspectorFields(workspace: Workspace, mode: ShapingMode, warnings: Warnings) {
  const { editor, notices, shell } = workspace;
  /** A slider's range must not follow the result that it changes, so this is kept. */
  let scale = { id: "", size: 0 };
  let sliding: PrimitiveChanges = {};

  return (stored: Derived) => {
    const { id } = stored;
    if (scale.id !== id) scale = { id, size: sizeOf(editor.measures.bounds) };
    const primitive = patched(stored, sliding) as Derived;
    const attempt = (action: () => unknown) => notices.attempt(action);
    const slide = (changes: PrimitiveChanges) => {
      sliding = changes;
      shell.refresh();
      const draft = draftOf(patched(stored, changes) as Derived, scale.size);
      return attempt(() =>
        editor.preview(
          { kind: "update", id, changes: { ...changes, ...draft } },
          "A quick preview",
        ),
      );
    };
    const set = (changes: PrimitiveChanges) =>
      editor
        .edit(() => ({ kind: "update", id, changes }), `Refining the ${primitive.shape}`)
        .finally(() => {
          sliding = {};
          shell.refresh();
        });
    const reach = reachOf(primitive);
    return html`<section>
      ${shapingFields(primitive, scale.size, { slide, set, attempt })}
      ${reach ? html`<div class="row"><span>${reach[0]}</span><div class="line"><span class="spacer">${reach[1]}</span><button class="outlined" @click=${() => attempt(() => mode.reopen(stored))}>Choose…</button></div></div>` : nothing}
      ${numberRow({
        label: "Tolerance",
        values: [primitive.tolerance ?? 0],
        unit: primitive.tolerance ? "mm" : "automatic",
        set: (to) => updatePrimitive(workspace, stored, () => ({ tolerance: to || null })),
      })}
      ${warnings.rowsFor(id)}
      <button class="outlined" data-tip="Keeps its members as they were." @click=${() => attempt(() => editor.edit(() => unwrapping(stored)))}>
        Take the ${kinds[primitive.shape].label.toLowerCase()} off
      </button>
    </section>`;
  };
}
