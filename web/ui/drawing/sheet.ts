import type { Reconstruction } from "kumiki";
import { html, LitElement, nothing, type PropertyValues, svg, unsafeCSS } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { Maximize } from "lucide";
import { Box2, Vector2 } from "three";
import { iconButton } from "../controls/buttons.ts";
import { controlStyles } from "../controls/styles.ts";
import { type Layers, type Line, layersOf } from "./layers.ts";
import styles from "./sheet.css?inline";

/** The part of the pane that the views take up when fitted. */
const FILL = 0.82;

/** The zoom grows by this factor for each pixel that the wheel scrolls. */
const WHEEL_ZOOM = 1.0015;

interface Framing {
  centre: Vector2;
  /** Pixels per unit of the drawing. */
  zoom: number;
}

/** A drawing as it was read, with the lines on which the solid disagrees. It pans and zooms. */
@customElement("kumiki-sheet")
export class Sheet extends LitElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @property({ attribute: false }) report!: Reconstruction;
  @state() private size = new Vector2();
  /** Absent until the user pans or zooms. */
  @state() private chosen?: Framing;

  #views = new Box2();
  #paths: unknown;
  #labels: { name: string; at: Vector2 }[] = [];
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
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!changes.has("report")) return;
    const layers = layersOf(this.report);
    const strokes = [...layers.visible, ...layers.hidden];
    this.chosen = undefined;
    this.#views = boxOf(strokes);
    this.#paths = paths(layers, this.#views.min);
    this.#labels = this.report.views.flatMap((name) => {
      const box = boxOf(strokes.filter(({ view }) => view === name));
      return box.isEmpty() ? [] : [{ name, at: new Vector2(box.min.x, box.max.y) }];
    });
  }

  override render() {
    if (this.#views.isEmpty() || this.size.x === 0) return nothing;
    const { centre, zoom } = this.#framing();
    const pixel = ({ x, y }: Vector2) => [
      this.size.x / 2 + (x - centre.x) * zoom,
      this.size.y / 2 - (y - centre.y) * zoom,
    ];
    const origin = this.#views.min;
    return html`
      <svg
        class="sheet"
        role="img"
        aria-label="The drawing, with the views ${this.report.views.join(", ")}"
        @pointerdown=${this.#grab}
        @pointermove=${this.#pan}
        @wheel=${this.#zoom}
      >
        <g transform="translate(${pixel(origin)}) scale(${zoom} ${-zoom})">
          ${this.#paths}
        </g>
        ${this.#labels.map(({ name, at }) => {
          const [x, y] = pixel(at);
          return svg`<text x=${x} y=${y - 7}>${name}</text>`;
        })}
      </svg>
      <div class="card">
        ${iconButton("Fit the drawing", Maximize, () => this.#choose(undefined))}
      </div>
    `;
  }

  #framing(): Framing {
    if (this.chosen) return this.chosen;
    const { x, y } = this.size.clone().divide(this.#views.getSize(new Vector2()));
    return { centre: this.#views.getCenter(new Vector2()), zoom: FILL * Math.min(x, y) };
  }

  #choose(framing: Framing | undefined): void {
    this.chosen = framing;
  }

  #grab(event: PointerEvent): void {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  #pan({ buttons, movementX, movementY }: PointerEvent): void {
    if (buttons === 0) return;
    const { centre, zoom } = this.#framing();
    const shift = new Vector2(-movementX, movementY).divideScalar(zoom);
    this.#choose({ centre: shift.add(centre), zoom });
  }

  /** The point under the pointer stays where it is. */
  #zoom(event: WheelEvent): void {
    event.preventDefault();
    const { centre, zoom } = this.#framing();
    const { left, top, width, height } = this.getBoundingClientRect();
    const pointer = new Vector2(event.clientX - left - width / 2, top + height / 2 - event.clientY);
    const next = zoom * WHEEL_ZOOM ** -event.deltaY;
    this.#choose({ centre: pointer.multiplyScalar(1 / zoom - 1 / next).add(centre), zoom: next });
  }
}

function boxOf(lines: Line[]): Box2 {
  return new Box2().setFromPoints(lines.flatMap(({ points }) => points));
}

/** SVG holds floats, so the points are given from `origin`: a drawing may lie far from zero. */
function paths(layers: Layers, origin: Vector2) {
  const trace = ({ points }: Line) =>
    `M${points.map(({ x, y }) => [x - origin.x, y - origin.y]).join("L")}`;
  return Object.entries(layers).map(
    ([name, lines]) => svg`<path class=${name} d=${lines.map(trace).join("")}></path>`,
  );
}
