import { html, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { formatAmount, formatNumber } from "../document/numbers.ts";
import type { Workspace } from "../workspace.ts";
import { controlStyles } from "./controls/styles.ts";
import styles from "./status-bar.css?inline";
import { WorkspaceElement } from "./workspace-element.ts";

const touch = matchMedia("(pointer: coarse)");

/** A hint for the current step, and the model's measures or a mode's readings. */
@customElement("kumiki-status-bar")
export class StatusBar extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  protected override watches({ editor, shell, viewport }: Workspace) {
    return [editor, editor.shown, shell, viewport];
  }

  override render() {
    return html`<footer>
      <p class="spacer clipped" aria-live="polite">${hintFor(this.workspace)}</p>
      ${Object.entries(readings(this.workspace)).map(
        ([name, text]) =>
          html`<label
            >${name} <output id=${name} aria-label=${name} aria-live="off">${text}</output></label
          >`,
      )}
    </footer>`;
  }
}

function hintFor({ editor, shell }: Workspace): string {
  if (shell.mode) return shell.mode.hint();
  if (editor.previewNote) return editor.previewNote;
  if (editor.document.primitives.length === 0)
    return "Start with a sketch, or drag a shape from the toolbar onto the grid.";
  if (editor.selection.length > 0) {
    return touch.matches
      ? "Drag the selection or a handle. Tap a handle to type a number."
      : "Drag the selection or a handle; click a handle to type a number. Shift+click selects more.";
  }
  return touch.matches
    ? "Tap a face to edit what made it. One finger orbits; two pan and zoom."
    : "Click a face to edit what made it. Drag to orbit, right-drag to pan, scroll to zoom.";
}

function readings({ editor, shell }: Workspace): Record<string, string> {
  const ofMode = shell.mode?.readings?.();
  if (ofMode) return ofMode;
  const lengths = (values: number[]) => values.map((value) => formatNumber(value, 3));
  const { volume, area, bounds } = editor.shown.measures;
  const size = bounds?.[1].map((high, axis) => high - bounds[0][axis]);
  return {
    Size: size ? `${lengths(size).join(" × ")} mm` : "–",
    Area: `${formatAmount(area)} mm²`,
    Volume: `${formatAmount(volume)} mm³`,
  };
}
