import "./axes.ts";
import "./view-cube.ts";
import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { View } from "lucide";
import { standardViews } from "../../commands/views.ts";
import type { Mode } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { commandButtons } from "../controls/buttons.ts";
import { focusedElement } from "../controls/floating.ts";
import { commandMenu } from "../controls/menu.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import { CanvasInput } from "./canvas-input.ts";
import styles from "./model-pane.css?inline";

/** The 3D view, with what floats over it. */
@customElement("kumiki-model-pane")
export class ModelPane extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  #lastMode?: Mode;
  #wasDrawing = false;

  protected override watches({ autosave, editor, ghosts, shell }: Workspace) {
    return [autosave, ghosts, editor, shell];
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
    // The button that began or ended a mode is gone, and the focus would be lost with it.
    const { shell, viewport } = this.workspace;
    const focus = () => viewport.canvas.focus({ focusVisible: false } as FocusOptions);
    const drawing = shell.mode?.pointer?.drags ?? false;
    if (drawing !== this.#wasDrawing) focus();
    else if (shell.mode !== this.#lastMode)
      requestAnimationFrame(() => focusedElement() ?? focus());
    [this.#lastMode, this.#wasDrawing] = [shell.mode, drawing];
  }

  override render() {
    const { workspace } = this;
    const { autosave, editor, shell, viewport } = workspace;
    const empty = editor.document.primitives.length === 0 && autosave.started && !shell.mode;
    const pointer = shell.mode?.pointer;
    viewport.canvas.style.cursor = pointer ? (pointer.cursor ?? "crosshair") : "";
    return html`
      ${viewport.canvas}
      <div class="overlays">
        ${shell.extensions.map((extension) => extension.overlay?.())} ${shell.mode?.overlay?.()}
      </div>
      <kumiki-axes .workspace=${workspace}></kumiki-axes>
      ${
        empty
          ? html`<p class="empty quiet">
              <strong>An empty model</strong>
              Sketch a profile, drag a shape here from the toolbar, or drop a drawing.
            </p>`
          : nothing
      }
      <div class="views" role="group" aria-label="View">
        <kumiki-view-cube .workspace=${workspace}></kumiki-view-cube>
        <div class="card">
          ${commandButtons("view", workspace, { bare: true })}
          ${commandMenu({ label: "Standard views", icon: View, bare: true }, standardViews, workspace)}
        </div>
      </div>
    `;
  }
}
