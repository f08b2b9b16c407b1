import type { DrawingPicture } from "kumiki";
import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { Maximize, ZoomIn, ZoomOut } from "lucide";
import { type Box2, Vector2 } from "three";
import { iconButton } from "../controls/buttons.ts";
import { controlStyles } from "../controls/styles.ts";
import type { Board, Line } from "./board.ts";
import { groundOf, pathOf } from "./paths.ts";
import styles from "./sheet.css?inline";
import type { Tool } from "./tools.ts";

/** The part of the pane that the views take up when fitted. */
const FILL = 0.78;
/** The zoom grows by this factor for each pixel that the wheel scrolls, and for a button. */
const WHEEL_ZOOM = 1.0015;
const BUTTON_ZOOM = 1.6;
/** How near the pointer must be to a line, and how far a click may slip, in pixels. */
const REACH = 7;

interface Framing {
  centre: Vector2;
  /** Pixels per unit of the drawing. */
  zoom: number;
}

export interface SheetHandlers {
  pointed(lines: Line[]): void;
  clicked(line: Line | undefined): void;
  drew(figure: Vector2[]): void;
}

/** A drawing as it was read, with the lines on which the solid disagrees. It pans and zooms. */
@customElement("kumiki-sheet")
export class SheetView extends LitElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @property({ attribute: false }) board!: Board;
  @property({ attribute: false }) pictures: DrawingPicture[] = [];
  /** Controls that stand over the top left corners of some areas. */
  @property({ attribute: false }) tags: { area: Box2; content: unknown }[] = [];
  /** The indices of the strokes to light. */
  @property({ attribute: false }) lit: number[] = [];
  @property({ attribute: false }) selected?: Line;
  @property({ attribute: false }) tool?: Tool;
  @property({ attribute: false }) handlers!: SheetHandlers;
  @state() private size = new Vector2();
  /** Absent until the user pans or zooms. */
  @state() private chosen?: Framing;
  @state() private pointed?: Line;
  /** The tool's first point, and where its next would fall. */
  @state() private anchor?: Vector2;
  @state() private aim?: Vector2;

  #extent?: Box2;
  #ground: unknown;
  #press?: { start: Vector2; framing: Framing; dragged: boolean };
  readonly #resizing = new ResizeObserver(() => {
    this.size = new Vector2(this.clientWidth, this.clientHeight);
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
    this.handlers.pointed([]);
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has("tool")) this.anchor = this.aim = undefined;
    if (!changes.has("board")) return;
    this.pointed = undefined;
    this.#extent = this.board.extent;
    this.#ground = groundOf(this.board, this.pictures);
  }

  override render() {
    if (this.size.x === 0) return nothing;
    const { centre, zoom } = this.#framing();
    const origin = this.size.clone().divideScalar(2).addScaledVector(centre, -zoom);
    const { anchor, aim, tool, pointed, selected } = this;
    const lit = [...this.lit.map((index) => this.board.lines[index]), pointed];
    return html`
      <svg
        class="sheet ${tool ? "drawing" : pointed ? "pointing" : ""}"
        role="img"
        aria-label="The drawing"
        @pointerdown=${this.#down}
        @pointermove=${this.#move}
        @pointerup=${this.#up}
        @pointerleave=${() => this.#point([])}
        @wheel=${this.#wheel}
      >
        <g transform="translate(${origin.x} ${origin.y}) scale(${zoom})">
          ${pathOf("selected", selected ? [selected.points] : [])} ${this.#ground}
          ${pathOf(
            "lit",
            lit.flatMap((line) => (line ? [line.points] : [])),
          )}
          ${pathOf("draft", tool && anchor && aim ? [tool.figure(anchor, aim)] : [])}
          ${pathOf("aim", aim ? [[aim, aim]] : [])}
        </g>
      </svg>
      ${this.tags.map(({ area, content }) => {
        const { x, y } = area.min.clone().multiplyScalar(zoom).add(origin);
        return html`<div class="tag" .style=${`translate: ${x}px ${y}px`}>${content}</div>`;
      })}
      <div class="card">
        ${iconButton("Zoom in on the drawing", ZoomIn, () => this.#zoomBy(BUTTON_ZOOM))}
        ${iconButton("Zoom out of the drawing", ZoomOut, () => this.#zoomBy(1 / BUTTON_ZOOM))}
        ${iconButton("Fit the drawing", Maximize, () => this.#frame(undefined))}
      </div>
    `;
  }

  #framing(): Framing {
    if (this.chosen || !this.#extent) return this.chosen ?? { centre: new Vector2(), zoom: 1 };
    const { x, y } = this.size.clone().divide(this.#extent.getSize(new Vector2()));
    return { centre: this.#extent.getCenter(new Vector2()), zoom: FILL * Math.min(x, y) };
  }

  #frame(framing: Framing | undefined): void {
    this.chosen = framing;
  }

  /** From the middle of the pane, in pixels. */
  #offsetOf({ clientX, clientY }: MouseEvent): Vector2 {
    const { left, top, width, height } = this.getBoundingClientRect();
    return new Vector2(clientX - left - width / 2, clientY - top - height / 2);
  }

  #point(lines: Line[]): void {
    if (lines[0] === this.pointed) return;
    this.pointed = lines[0];
    this.handlers.pointed(lines);
  }

  #aimAt(event: PointerEvent): void {
    const { centre, zoom } = this.#framing();
    const place = this.#offsetOf(event).divideScalar(zoom).add(centre);
    if (!this.tool) this.#point(this.board.linesAt(place, REACH / zoom));
    else this.aim = this.tool.snaps ? this.board.snap(place, REACH / zoom, this.anchor) : place;
  }

  #down(event: PointerEvent): void {
    if (!event.isPrimary) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.#press = { start: this.#offsetOf(event), framing: this.#framing(), dragged: false };
  }

  #move(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const press = event.buttons === 0 ? undefined : this.#press;
    const shift = press?.start.clone().sub(this.#offsetOf(event));
    if (press && shift && (press.dragged || shift.length() > REACH)) {
      const { centre, zoom } = press.framing;
      press.dragged = true;
      this.#frame({ centre: shift.divideScalar(zoom).add(centre), zoom });
    } else {
      this.#aimAt(event);
    }
  }

  #up(event: PointerEvent): void {
    const clicked = this.#press?.dragged === false && event.button === 0;
    this.#press = undefined;
    if (!clicked) return;
    this.#aimAt(event);
    const { tool, anchor, aim } = this;
    if (!tool) this.handlers.clicked(this.pointed);
    else if (anchor && aim && !anchor.equals(aim)) this.handlers.drew(tool.figure(anchor, aim));
    else this.anchor = aim;
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    this.#zoomBy(WHEEL_ZOOM ** -event.deltaY, this.#offsetOf(event));
  }

  /** The point at `offset` stays where it is. */
  #zoomBy(factor: number, offset = new Vector2()): void {
    const { centre, zoom } = this.#framing();
    const shift = offset.multiplyScalar((1 - 1 / factor) / zoom);
    this.#frame({ centre: shift.add(centre), zoom: zoom * factor });
  }
}
