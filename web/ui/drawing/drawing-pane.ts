import "./sheet.ts";
import type { Reconstruction } from "kumiki";
import { html, LitElement, nothing, unsafeCSS } from "lit";
import { customElement, property } from "lit/decorators.js";
import { CircleCheck, TriangleAlert, X } from "lucide";
import { formatNumber } from "../../document/numbers.ts";
import { asSentence } from "../../state/notices.ts";
import { iconButton } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles } from "../controls/styles.ts";
import styles from "./drawing-pane.css?inline";

export interface SourceDrawing {
  title: string;
  /** The model began as its first solution. */
  report: Reconstruction;
}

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
  const item = (tone: string, mark: unknown, text: string) =>
    html`<li class=${tone}>${mark}<span>${text}</span></li>`;
  const key = (kind: string, count: number, meaning: string) =>
    count > 0 ? item(kind, html`<span class="key"></span>`, `${meaning} (${count})`) : nothing;
  return [
    unexplained.length + assumed.length === 0
      ? item("good", icon(CircleCheck), "The solid as found matches every line of the views")
      : nothing,
    ...warnings.map((warning) => item("warning", icon(TriangleAlert), asSentence(warning))),
    key("unexplained", unexplained.length, "Drawn, but not on the solid"),
    key("assumed", assumed.length, "On the solid, but not drawn"),
  ];
}
