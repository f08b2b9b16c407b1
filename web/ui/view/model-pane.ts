import "./axes.ts";
import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { commands } from "../../commands/commands.ts";
import { addShape } from "../../commands/primitives.ts";
import { selectingPointer } from "../../commands/selecting.ts";
import { type StarterName, starters } from "../../document/starters.ts";
import type { Workspace } from "../../workspace.ts";
import { commandButton, commandButtons, iconButton } from "../controls/buttons.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { kindOf } from "../model/kinds.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import { CanvasInput } from "./canvas-input.ts";
import styles from "./model-pane.css?inline";

/** The 3D view, with the tools that float over it. */
@customElement("kumiki-model-pane")
export class ModelPane extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  #wasSketching = false;

  protected override watches({ editor, shell }: Workspace) {
    return [editor, shell];
  }

  protected override firstUpdated(): void {
    Object.assign(this.workspace.viewport.canvas, {
      tabIndex: 0,
      role: "application",
      ariaLabel: "3D view. The arrow keys orbit; plus and minus zoom.",
    });
    new CanvasInput(this.workspace, selectingPointer(this.workspace));
  }

  protected override updated(): void {
    // The button that began or ended a sketch is gone, and the focus would be lost with it.
    const { shell, viewport } = this.workspace;
    const sketching = shell.mode?.pointer?.drags ?? false;
    if (sketching !== this.#wasSketching) viewport.canvas.focus();
    this.#wasSketching = sketching;
  }

  override render() {
    const { workspace } = this;
    const { editor, shell, viewport } = workspace;
    const views = [commands.corner, commands.front, commands.top, commands.right];
    // Before the first example has opened, the model is empty too, but has no history.
    const empty = editor.document.primitives.length === 0 && editor.canStep(-1);
    return html`
      ${this.#toolbar()}
      <div class=${shell.mode ? "pointing" : ""}>${viewport.canvas}</div>
      <div class="overlays">
        ${shell.extensions.map((extension) => extension.overlay?.())} ${shell.mode?.overlay?.()}
      </div>
      <kumiki-axes .workspace=${workspace}></kumiki-axes>
      ${
        empty && !shell.mode
          ? html`<p class="card empty quiet">
              <strong>An empty model</strong>
              Sketch a profile, add a shape, or drop a DXF drawing here.
            </p>`
          : nothing
      }
      <div class="card views" role="group" aria-label="View">
        ${views.map((view) => commandButton(view, workspace))}
        <hr />
        ${commandButton(commands.fit, workspace, { bare: true })}
      </div>
    `;
  }

  #toolbar() {
    const { mode } = this.workspace.shell;
    if (mode) return mode.toolbar && html`<div class="card shapes">${mode.toolbar()}</div>`;
    return html`<div class="card shapes" role="group" aria-label="Add">
      ${commandButtons("create", this.workspace)}
      <hr />
      ${(Object.keys(starters) as StarterName[]).map((name) =>
        iconButton(`Add ${name}`, kindOf(name, this.workspace.shell).icon, () =>
          this.attempt((workspace) => addShape(workspace, name)),
        ),
      )}
      ${(["shapes", "modify", "inspect", "workspace"] as const).map((place) => commandButtons(place, this.workspace, { bare: true }))}
    </div>`;
  }
}
