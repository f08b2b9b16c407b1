import type { Vec2 } from "kumiki";
import { html, nothing, svg, unsafeCSS } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { formatNumber, parseNumber } from "../../document/numbers.ts";
import {
  fixSize,
  moveLabel,
  removeConstraint,
  setDimension,
} from "../../sketch/profile/actions.ts";
import {
  dimensionText,
  fieldOf,
  shownValue,
  withShownValue,
} from "../../sketch/profile/dimensions.ts";
import { operandsInWords } from "../../sketch/profile/relations.ts";
import type { ProfileSession } from "../../sketch/profile/session.ts";
import { distance, leftOf, minus, plus, toward } from "../../sketch/vec2.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles } from "../controls/styles.ts";
import styles from "./dimension-labels.css?inline";
import { RELATION_ICONS } from "./icons.ts";
import { type Label, layOut } from "./layout.ts";
import { Projection, polyline } from "./projection.ts";
import { SessionElement } from "./session-element.ts";

/** A press on a label that moves farther than this drags it, in pixels. */
const DRAG_SLOP = 5;

const placedAt = ([x, y]: Vec2) => `left: ${x}px; top: ${y}px`;
const keyOf = ({ index, dimension }: Label) => index ?? `free ${dimension.curves}`;

/** The sketch's dimensions and free sizes, each of which can be typed over, and its relations' badges. */
@customElement("kumiki-dimension-labels")
export class DimensionLabels extends SessionElement<ProfileSession> {
  static override styles = [controlStyles, unsafeCSS(styles)];

  /** While a shape is in hand, clicks go through the labels. */
  @property({ type: Boolean, reflect: true }) passive = false;
  @state() private dragged?: { index: number; at: Vec2 };
  #press?: Vec2;
  #layout?: { basis: unknown[] } & ReturnType<typeof layOut>;

  protected override watches({ viewport }: Workspace) {
    return [this.session, viewport];
  }

  protected override updated(): void {
    const input = this.renderRoot.querySelector("input");
    if (!input || input.matches(":focus")) return;
    input.focus();
    input.select();
  }

  override render() {
    const { solution, edited } = this.session;
    const projection = new Projection(this.session);
    const basis = [solution, projection.svgTransform];
    if (!this.#layout?.basis.every((part, at) => part === basis[at]))
      this.#layout = { basis, ...layOut(solution, projection) };
    const { badges, labels: laid } = this.#layout;
    const labels = laid.map((label) =>
      this.dragged && this.dragged.index === label.index
        ? { ...label, at: this.dragged.at }
        : label,
    );
    return html`
      <svg aria-hidden="true">${labels.map((label) => this.#lines(label, projection))}</svg>
      ${badges.map(({ type, index, pixel }) => html`<span class="badge ${this.#mood(index)}" .style=${placedAt(pixel)}>${icon(RELATION_ICONS[type])}</span>`)}
      ${labels.map((label) => (keyOf(label) === edited ? this.#field(label, projection) : this.#button(label, projection)))}
    `;
  }

  #mood(index: number | undefined): string {
    if (index === undefined) return "free";
    return this.session.solution.conflict.includes(index)
      ? "conflict"
      : index === this.session.pointed
        ? "pointed"
        : "";
  }

  #nameOf({ dimension }: Label): string {
    const { sketch } = this.session;
    return `${fieldOf(sketch, dimension).label} of ${operandsInWords(sketch, dimension)}`;
  }

  #lines({ figure, at, index }: Label, projection: Projection) {
    if (index === undefined) return nothing;
    const { lines, arrows } = figure.drawn(at);
    const heads = arrows.map(([end, way]) => {
      const tip = projection.pixel(end);
      const back = toward(projection.pixel(plus(end, way)), tip);
      return `${polyline([tip, ...[2.5, -2.5].map((side) => plus(plus(tip, back, 8), leftOf(back), side))])}Z`;
    });
    return svg`<g class=${this.#mood(index)}>
      <path d=${lines.map((line) => polyline(line.map((place) => projection.pixel(place)))).join("")}></path>
      <path class="heads" d=${heads.join("")}></path>
    </g>`;
  }

  #button(label: Label, projection: Projection) {
    const text = dimensionText(this.session.sketch, label.dimension);
    return html`<button
      class=${this.#mood(label.index)}
      .style=${placedAt(projection.pixel(label.at))}
      aria-label="${this.#nameOf(label)}: ${text}"
      @pointerdown=${this.#down}
      @pointermove=${(event: PointerEvent) => this.#move(event, label)}
      @pointerup=${() => this.#up(label)}
      @click=${() => this.dragged ?? this.session.openLabel(keyOf(label))}
      @wheel=${(event: WheelEvent) => this.workspace.viewport.canvas.dispatchEvent(new WheelEvent("wheel", event))}
    >${text}</button>`;
  }

  #field(label: Label, projection: Projection) {
    return html`<input
      class="text"
      type="text"
      autocomplete="off"
      enterkeyhint="done"
      aria-label=${this.#nameOf(label)}
      .style=${placedAt(projection.pixel(label.at))}
      value=${formatNumber(shownValue(this.session.sketch, label.dimension))}
      @keydown=${(event: KeyboardEvent) => this.#key(event, label)}
      @blur=${({ target }: Event) => this.#blur(target as HTMLInputElement, label)}
    />`;
  }

  #down(event: PointerEvent): void {
    this.#press = [event.clientX, event.clientY];
    (event.target as Element).setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent, { index }: Label): void {
    if (!this.#press || index === undefined) return;
    if (!this.dragged && distance(this.#press, [event.clientX, event.clientY]) < DRAG_SLOP) return;
    const { viewport } = this.workspace;
    const at = this.session.frame.meet(viewport.rayThrough(viewport.pixelOf(event)));
    if (at) this.dragged = { index, at };
  }

  async #up({ figure }: Label): Promise<void> {
    this.#press = undefined;
    if (!this.dragged) return;
    const { index, at } = this.dragged;
    const offset = minus(at, figure.anchor).map((value) => Number(value.toPrecision(4))) as Vec2;
    await this.attempt(() => moveLabel(this.session, index, offset));
    this.dragged = undefined;
  }

  #key(event: KeyboardEvent, label: Label): void {
    const input = event.target as HTMLInputElement;
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    if (event.key === "Enter") {
      void this.attempt(() => this.#commit(input, label));
    } else {
      this.session.openLabel(undefined);
      this.focusView();
    }
  }

  #blur(input: HTMLInputElement, label: Label): void {
    if (this.session.edited !== keyOf(label)) return;
    if (input.value !== input.defaultValue) void this.attempt(() => this.#commit(input, label));
    this.session.openLabel(undefined);
  }

  /** An emptied field takes the dimension away. A refused value stays in its field. */
  #commit(input: HTMLInputElement, label: Label): Promise<void> | undefined {
    const { session } = this;
    const { index, dimension } = label;
    const text = input.value.replace(/^\s*[ØøR]|(mm|°)\s*$/g, "").trim();
    const shown = text ? parseNumber(text, fieldOf(session.sketch, dimension).label) : undefined;
    if (shown !== undefined) withShownValue(session.sketch, dimension, shown);
    session.openLabel(undefined);
    this.focusView();
    if (index === undefined)
      return shown === undefined ? undefined : fixSize(session, dimension, shown);
    return shown === undefined
      ? removeConstraint(session, index)
      : setDimension(session, index, shown);
  }
}
