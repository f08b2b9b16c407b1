import "./sheet.ts";
import type { Reconstruction } from "kumiki";
import { html, LitElement, unsafeCSS } from "lit";
import { customElement, property } from "lit/decorators.js";
import { CircleCheck, type IconNode, TriangleAlert, X } from "lucide";
import { formatNumber } from "../../document/numbers.ts";
import type { SourceDrawing } from "../../state/editor.ts";
import { iconButton } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles } from "../controls/styles.ts";
import styles from "./drawing-pane.css?inline";

/** The drawing that the model came from, and how well the solid matched it. Fires `close`. */
@customElement("kumiki-drawing-pane")
export class DrawingPane extends LitElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @property({ attribute: false }) drawing!: SourceDrawing;

  override render() {
    const { title, report } = this.drawing;
    return html`
      <header class="line">
        <h2 class="clipped">${title}</h2>
        <p class="quiet clipped">${reading(report)}</p>
        ${iconButton("Hide the drawing", X, () => this.dispatchEvent(new Event("close")))}
      </header>
      <kumiki-sheet .report=${report}></kumiki-sheet>
      <ul aria-label="Findings" tabindex="0">
        ${findings(report)}
      </ul>
    `;
  }
}

function reading({ projection, millimetresPerUnit }: Reconstruction): string {
  const angle = projection === "first" ? "First angle" : "Third angle";
  return `${angle}, 1 unit = ${formatNumber(millimetresPerUnit, 4)} mm`;
}

function findings({ solutions: [{ unexplained, assumed }], warnings }: Reconstruction) {
  const item = (tone: string, node: IconNode, text: string) =>
    html`<li class=${tone}>${icon(node)}<span>${text}</span></li>`;
  const lines = (count: number) => (count === 1 ? "1 line" : `${count} lines`);
  const items = [
    unexplained.length > 0 &&
      item(
        "danger",
        TriangleAlert,
        `The solid does not explain ${lines(unexplained.length)}, shown thick in red.`,
      ),
    assumed.length > 0 &&
      item(
        "warning",
        TriangleAlert,
        `The solid has ${lines(assumed.length)} that the drawing lacks, shown dotted.`,
      ),
    unexplained.length + assumed.length === 0 &&
      item("good", CircleCheck, "The solid that was found matches every line of the views."),
    ...warnings.map((warning) => item("warning", TriangleAlert, warning)),
  ];
  return items.filter(Boolean);
}
