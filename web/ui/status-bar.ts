import { html, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { formatNumber } from "../document/numbers.ts";
import type { Workspace } from "../workspace.ts";
import { controlStyles } from "./controls/styles.ts";
import styles from "./status-bar.css?inline";
import { WorkspaceElement } from "./workspace-element.ts";

const amount = new Intl.NumberFormat("en", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 3,
  roundingPriority: "morePrecision",
});

/** A hint for the current step, and the model's measures or the sketch's cursor. */
@customElement("kumiki-status-bar")
export class StatusBar extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  protected override watches({ editor, sketcher, viewport }: Workspace) {
    return [editor, sketcher, viewport];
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

function hintFor({ sketcher: { choosing, sketch } }: Workspace): string {
  if (choosing) return "Click a flat face to sketch on, or choose a base plane.";
  if (!sketch)
    return "Drag to orbit, right-drag to pan, scroll to zoom. Click a face to edit what made it.";
  const hint = sketch.tool.hint(sketch.pending.length);
  if (sketch.pending.length > 0) return `${hint} Esc drops the shape.`;
  return sketch.loops.length > 0 ? `${hint} Enter extrudes; right-drag orbits.` : hint;
}

function readings({ editor, sketcher: { sketch }, viewport }: Workspace): Record<string, string> {
  const lengths = (values: number[]) => values.map((value) => formatNumber(value, 3));
  if (sketch) {
    return {
      Pointer: sketch.cursor ? `${lengths(sketch.cursor).join(", ")} mm` : "–",
      Snap: `${sketch.options.snap ?? viewport.gridStep} mm`,
    };
  }
  const { volume, area, bounds } = editor.measures;
  const size = bounds?.[1].map((high, axis) => high - bounds[0][axis]);
  return {
    Size: size ? `${lengths(size).join(" × ")} mm` : "–",
    Area: `${amount.format(area)} mm²`,
    Volume: `${amount.format(volume)} mm³`,
  };
}
