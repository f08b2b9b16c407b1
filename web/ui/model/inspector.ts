import type { Primitive } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { setOperator, updatePrimitive } from "../../commands/primitives.ts";
import { labelOf, lineage } from "../../document/tree.ts";
import { colorOf } from "../../viewport/colors.ts";
import type { Workspace } from "../../workspace.ts";
import { choice, commandButtons } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import styles from "./inspector.css?inline";
import { kindOf, operatorKinds } from "./kinds.ts";
import { placementFields } from "./placement-fields.ts";
import { fact, pointFields, shapeFields } from "./shape-fields.ts";

/** The numbers of the selected primitive. */
@customElement("kumiki-inspector")
export class Inspector extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  protected override watches({ editor, shell }: Workspace) {
    return [editor, shell];
  }

  override render() {
    const { workspace } = this;
    const { document, selected } = workspace.editor;
    const line = selected && lineage(document).get(selected.id);
    if (!selected || !line) return nothing;
    return keyed(
      selected.id,
      html`
        <section>
          ${this.#heading(selected)} ${this.#nameAndColor(line)}
          <div class="row">
            <span>Operator</span>
            ${choice("Operator", operatorKinds, selected.op ?? "add", (op) =>
              this.attempt(() => setOperator(workspace, selected, op)),
            )}
          </div>
          ${facts(selected)} ${shapeFields(line, workspace)}
        </section>
        ${placementFields(selected, workspace)} ${workspace.shell.extensions.map((extension) => extension.fields?.(selected))}
        ${pointFields(selected, workspace)}
      `,
    );
  }

  #heading({ shape }: Primitive) {
    const kind = kindOf(shape, this.workspace.shell);
    return html`<div class="line">
      ${icon(kind.icon)}
      <h2 class="spacer">${kind.label}</h2>
      ${commandButtons("selection", this.workspace, { bare: true })}
    </div>`;
  }

  #nameAndColor(line: Primitive[]) {
    const [primitive] = line;
    const set = (key: "name" | "color") => (event: Event) => {
      const input = event.target as HTMLInputElement;
      const value = input.value.trim();
      input.value = value || primitive.id;
      return this.attempt((workspace) =>
        updatePrimitive(workspace, primitive, () => ({ [key]: value || null })),
      );
    };
    const name = labelOf(primitive);
    return html`<div class="row">
      <label for="name">Name</label>
      <div class="line">
        <input
          id="name"
          class="text"
          autocomplete="off"
          value=${name}
          .value=${name}
          @change=${set("name")}
        />
        <input
          type="color"
          aria-label="Colour"
          title="Colour"
          .value="#${colorOf(line).getHexString()}"
          @change=${set("color")}
        />
      </div>
    </div>`;
  }
}

/** Keys that change how a primitive applies, and that only the file sets. */
function facts({ priority, only, keepContact }: Primitive) {
  return [
    priority ? fact("Priority", priority) : nothing,
    only ? fact("Only on", only.join(", ") || "nothing") : nothing,
    keepContact ? fact("Contact", "kept") : nothing,
  ];
}
