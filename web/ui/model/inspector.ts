import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { Boxes } from "lucide";
import { updateEach } from "../../commands/primitives.ts";
import { type Entry, labelOf, lineOf } from "../../document/tree.ts";
import { flip } from "../../editing/arranging.ts";
import { patternFields, patternNote } from "../../editing/pattern-fields.ts";
import { colorOf } from "../../viewport/colors.ts";
import type { Workspace } from "../../workspace.ts";
import { commandButtons } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import styles from "./inspector.css?inline";
import { kindOfPrimitive } from "./kinds.ts";
import { placementFields } from "./placement-fields.ts";
import { operatorRow, reachFields } from "./role-fields.ts";
import { AXES, pointFields, shapeFields } from "./shape-fields.ts";

/** The numbers of the selected primitive, or what several have in common. */
@customElement("kumiki-inspector")
export class Inspector extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  protected override watches({ editor, shell }: Workspace) {
    return [editor, shell];
  }

  override render() {
    const entries = this.workspace.editor.selectedEntries;
    if (entries.length === 0) return nothing;
    const ids = entries.map(({ primitive }) => primitive.id).join();
    return keyed(ids, entries.length === 1 ? this.#one(entries[0]) : this.#several(entries));
  }

  #one(entry: Entry) {
    const { workspace } = this;
    const { primitive } = entry;
    const { label, icon: node } = kindOfPrimitive(primitive, workspace.shell);
    const name = labelOf(primitive);
    return html`
      <section>
        <div class="line">
          ${icon(node)}
          <h2 class="spacer">${label}</h2>
          ${commandButtons("selection", workspace, { bare: true })}
        </div>
        ${patternNote(entry, workspace)}
        <div class="row">
          <label for="name">Name</label>
          <div class="line">
            <input id="name" type="text" class="text" autocomplete="off" value=${name} .value=${name} @change=${this.#rename} />
            ${this.#colorField(entry)}
          </div>
        </div>
        ${operatorRow([primitive], workspace)} ${shapeFields(lineOf(entry), workspace)} ${patternFields([primitive], workspace)}
      </section>
      ${workspace.shell.extensions.map((extension) => extension.fields?.(primitive))}
      <section>${placementFields(primitive, workspace)} ${this.#flipRow()}</section>
      ${reachFields(entry, workspace)} ${pointFields(primitive, workspace)}
    `;
  }

  #several(entries: Entry[]) {
    const { workspace } = this;
    const { selection } = workspace.editor;
    return html`<section>
      <div class="line">
        ${icon(Boxes)}
        <h2 class="spacer">${entries.length} selected</h2>
        ${commandButtons("selection", workspace, { bare: true })}
      </div>
      <div class="row"><span>Colour</span>${this.#colorField(entries[0])}</div>
      ${operatorRow(selection, workspace)} ${patternFields(selection, workspace)} ${this.#flipRow()}
    </section>`;
  }

  #colorField(entry: Entry) {
    const set = ({ target }: Event) => this.#update({ color: (target as HTMLInputElement).value });
    return html`<input type="color" aria-label="Colour" data-tip .value="#${colorOf(lineOf(entry)).getHexString()}" @change=${set} />`;
  }

  #flipRow() {
    return html`<div class="row">
      <span>Flip along</span>
      <div class="choice">
        ${AXES.map((name, axis) => html`<button aria-label="Flip along ${name}" @click=${() => this.attempt((it) => flip(it, axis))}>${name}</button>`)}
      </div>
    </div>`;
  }

  #rename({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const name = input.value.trim();
    input.value = name || (this.workspace.editor.selected?.id ?? "");
    return this.#update({ name: name || null });
  }

  #update(changes: { name?: string | null; color?: string }): Promise<void> {
    return this.attempt((workspace) =>
      updateEach(workspace, workspace.editor.selection, () => changes),
    );
  }
}
