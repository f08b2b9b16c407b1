import "../sketch/sketch-overlay.ts";
import "./axes.ts";
import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { Maximize, PencilRuler } from "lucide";
import { commands } from "../../commands/commands.ts";
import { addShape } from "../../commands/primitives.ts";
import { type StarterName, starters } from "../../document/starters.ts";
import type { Workspace } from "../../workspace.ts";
import { commandButton, iconButton } from "../controls/buttons.ts";
import { controlStyles } from "../controls/styles.ts";
import { shapeKinds } from "../model/kinds.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import { CanvasInput } from "./canvas-input.ts";
import styles from "./model-pane.css?inline";

/** The 3D view, with the tools that float over it. */
@customElement("kumiki-model-pane")
export class ModelPane extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  #wasSketching = false;

  protected override watches({ editor, sketcher }: Workspace) {
    return [editor, sketcher];
  }

  protected override firstUpdated(): void {
    Object.assign(this.workspace.viewport.canvas, {
      tabIndex: 0,
      role: "application",
      ariaLabel: "3D view. The arrow keys orbit; plus and minus zoom.",
    });
    new CanvasInput(this.workspace);
  }

  protected override updated(): void {
    // The button that began or ended a sketch is gone, and the focus would be lost with it.
    const { sketcher, viewport } = this.workspace;
    const sketching = sketcher.sketch !== undefined;
    if (sketching !== this.#wasSketching) viewport.canvas.focus();
    this.#wasSketching = sketching;
  }

  override render() {
    const { workspace } = this;
    const { editor, sketcher, viewport } = workspace;
    const views = [commands.corner, commands.front, commands.top, commands.right];
    // Before the first example has opened, the model is empty too, but has no history.
    const empty = editor.document.primitives.length === 0 && editor.canStep(-1);
    return html`
      ${sketcher.active ? nothing : this.#shapeTools()}
      <div class=${sketcher.active ? "pointing" : ""}>${viewport.canvas}</div>
      <kumiki-sketch-overlay .workspace=${workspace}></kumiki-sketch-overlay>
      <kumiki-axes .workspace=${workspace}></kumiki-axes>
      ${
        empty && !sketcher.active
          ? html`<p class="card empty quiet">
              <strong>An empty model</strong>
              Sketch a profile, add a shape, or drop a DXF drawing here.
            </p>`
          : nothing
      }
      <div class="card views" role="group" aria-label="View">
        ${views.map((view) => commandButton(view, workspace))}
        <hr />
        ${commandButton(commands.fit, workspace, { icon: Maximize, bare: true })}
      </div>
    `;
  }

  #shapeTools() {
    return html`<div class="card shapes" role="group" aria-label="Add">
      ${commandButton(commands.sketch, this.workspace, { icon: PencilRuler })}
      <hr />
      ${(Object.keys(starters) as StarterName[]).map((name) =>
        iconButton(`Add ${name}`, shapeKinds[name].icon, () =>
          this.attempt((workspace) => addShape(workspace, name)),
        ),
      )}
    </div>`;
  }
}
