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

  protected override watches({ editor, shell, viewport }: Workspace) {
    return [editor, shell, viewport];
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

function hintFor({ shell }: Workspace): string {
  return (
    shell.mode?.hint() ??
    "Drag to orbit, right-drag to pan, scroll to zoom. Click a face to edit what made it."
  );
}

function readings({ editor, shell }: Workspace): Record<string, string> {
  const ofMode = shell.mode?.readings?.();
  if (ofMode) return ofMode;
  const lengths = (values: number[]) => values.map((value) => formatNumber(value, 3));
  const { volume, area, bounds } = editor.shownMeasures;
  const size = bounds?.[1].map((high, axis) => high - bounds[0][axis]);
  return {
    Size: size ? `${lengths(size).join(" × ")} mm` : "–",
    Area: `${amount.format(area)} mm²`,
    Volume: `${amount.format(volume)} mm³`,
  };
}
