import { html, svg, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { Vector3 } from "three";
import { AXIS_COLORS } from "../../viewport/colors.ts";
import type { Workspace } from "../../workspace.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import styles from "./axes.css?inline";

/** Which way X, Y and Z point in the view. */
@customElement("kumiki-axes")
export class Axes extends WorkspaceElement {
  static override styles = unsafeCSS(styles);

  protected override watches({ viewport }: Workspace) {
    return [viewport];
  }

  override render() {
    const { matrixWorldInverse } = this.workspace.viewport.rig.camera;
    return html`<svg viewBox="-38 -38 76 76" aria-hidden="true">
      ${[..."XYZ"].map((name, axis) => {
        const { x, y } = new Vector3().setFromMatrixColumn(matrixWorldInverse, axis);
        const seenEndOn = Math.hypot(x, y) < 0.2;
        return svg`
          <line x2=${22 * x} y2=${-22 * y} stroke=${AXIS_COLORS[axis]}></line>
          <text x=${31 * x} y=${-31 * y}>${seenEndOn ? "" : name}</text>`;
      })}
    </svg>`;
  }
}
