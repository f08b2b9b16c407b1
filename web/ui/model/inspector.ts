import type { Primitive } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { ArrowDown, ArrowUp, Trash2 } from "lucide";
import { commands } from "../../commands/commands.ts";
import { setOperator, updatePrimitive } from "../../commands/primitives.ts";
import { labelOf, lineage } from "../../document/tree.ts";
import { colorOf } from "../../viewport/colors.ts";
import type { Workspace } from "../../workspace.ts";
import { choice, commandButton } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import styles from "./inspector.css?inline";
import { operatorKinds, shapeKinds } from "./kinds.ts";
import { placementFields } from "./placement-fields.ts";
import { fact, pointFields, shapeFields } from "./shape-fields.ts";

/** The numbers of the selected primitive. */
@customElement("kumiki-inspector")
export class Inspector extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  protected override watches({ editor, sketcher }: Workspace) {
    return [editor, sketcher];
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
        ${placementFields(selected, workspace)} ${pointFields(selected, workspace)}
      `,
    );
  }

  #heading({ shape }: Primitive) {
    const button = (command: keyof typeof commands, node: typeof Trash2) =>
      commandButton(commands[command], this.workspace, { icon: node, bare: true });
    return html`<div class="line">
      ${icon(shapeKinds[shape].icon)}
      <h2 class="spacer">${shapeKinds[shape].label}</h2>
      ${button("moveUp", ArrowUp)}${button("moveDown", ArrowDown)}${button("remove", Trash2)}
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
