import type { Vec2 } from "kumiki";
import { html, nothing, svg, unsafeCSS } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { formatNumber, parseNumber } from "../../document/numbers.ts";
import { controlStyles } from "../../ui/controls/styles.ts";
import { WindowEvents } from "../../ui/window-events.ts";
import { WorkspaceElement } from "../../ui/workspace-element.ts";
import type { Workspace } from "../../workspace.ts";
import type { Dragging, Hold } from "./dragging.ts";
import styles from "./handles.css?inline";
import { layOut, type PlacedHandle } from "./layout.ts";

/** A press on a handle that moves no farther is a click, in pixels. */
const CLICK_SLOP = 3;

/** The arrows, arcs and knobs around the selection, and the number of the one in use. */
@customElement("kumiki-handles")
export class Handles extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @property({ attribute: false }) dragging!: Dragging;
  @query("input") private field?: HTMLInputElement;
  #press?: { start: Vec2; dragged: boolean };

  constructor() {
    super();
    const keydown = (event: KeyboardEvent) => {
      const { hold } = this.dragging;
      if (event.key !== "Escape" || !hold) return;
      const inUse = hold.drag || this.field?.matches(":focus");
      this.dragging.cancel();
      if (!inUse) return;
      event.preventDefault();
      this.workspace.notices.show(undefined);
      this.workspace.viewport.canvas.focus();
    };
    // The number of the last drag stays until the user turns to something else.
    const pointerdown = (event: PointerEvent) => {
      if (this.dragging.hold && !event.composedPath().includes(this)) this.dragging.cancel();
    };
    new WindowEvents(this, { keydown, pointerdown }, { capture: true });
  }

  protected override watches({ viewport }: Workspace) {
    return [viewport, this.dragging];
  }

  override render() {
    const { grip, hold } = this.dragging;
    const { editor, viewport } = this.workspace;
    const resting = grip && !hold?.drag && !editor.previewed;
    const placed = resting ? layOut(grip, viewport.rig) : [];
    return html`
      <svg @pointermove=${this.#move} @pointerup=${this.#release} @pointercancel=${() => this.dragging.cancel()} @wheel=${this.#passWheel}>
        ${hold?.drag && this.#guides(hold)}
        ${repeat(
          placed,
          (_, index) => index,
          (it) => this.#handle(it),
        )}
      </svg>
      ${this.#number(hold)}
    `;
  }

  #handle(placed: PlacedHandle) {
    const { handle, kind, axis, line, solid, behind } = placed;
    const tip = kind === "resize" ? `${formatNumber(handle.rest[0], 3)} mm. Drag` : "Drag";
    return svg`<g
      class="${kind} axis-${axis} ${behind ? "behind" : ""}"
      role="button"
      aria-label=${handle.label}
      data-tip="${tip}, or click to type."
      @pointerdown=${(event: PointerEvent) => this.#take(event, placed)}
    >
      <path class="reach" d=${(line ?? "") + solid}></path>
      <path class="halo" d=${(line ?? "") + solid}></path>
      <path class="line" d=${line ?? ""}></path>
      <path class="solid" d=${solid}></path>
    </g>`;
  }

  /** A line along each direction of the drag, solid where it has caught on the model. */
  #guides({ handle, drag }: Hold) {
    const { rig } = this.workspace.viewport;
    if (!drag) return nothing;
    const [x, y] = rig.project(drag.centre);
    const lines = handle.directions.map((direction, index) => {
      const ends = [-1, 1].map((side) =>
        rig.project(drag.centre.clone().addScaledVector(direction, side * rig.span)),
      );
      const level = drag.caught.get(index);
      const caught =
        level === undefined
          ? undefined
          : rig.project(
              drag.centre.clone().addScaledVector(direction, level - drag.centre.dot(direction)),
            );
      return svg`<path class="guide" d="M${ends.join("L")}"></path>
        ${caught && svg`<circle class="caught" cx=${caught[0]} cy=${caught[1]} r="5"></circle>`}`;
    });
    return svg`${lines}<circle class="pivot" cx=${x} cy=${y} r="3"></circle>`;
  }

  /** The field stays in the page while hidden: at each new one, Chromium's autofill reads them all. */
  #number(hold: Hold | undefined) {
    const { handle, values = [], at: [x, y] = [0, 0], drag } = hold ?? {};
    const typing = !drag && values.length === 1;
    const texts = values.map((value) => formatNumber(value, 6));
    const typed = typing ? texts[0] : "";
    const place = `left: clamp(4px, ${x + 16}px, 100% - 210px); top: ${Math.max(4, y - 48)}px`;
    return html`<label class="card number ${typing ? "typing" : ""}" ?hidden=${!drag && !typing} .style=${place}>
      <span class="quiet">${handle?.label}</span>
      ${drag && html`<strong>${texts.map((text, at) => `${handle?.tags?.[at] ?? ""} ${text}`).join(" ")}</strong>`}
      <input type="text" class="text" autocomplete="off" aria-label="${handle?.label ?? "Value"}, exactly" ?hidden=${!typing}
        value=${typed} .value=${guard([hold, typed], () => live(typed))} @focus=${() => this.field?.select()} @keydown=${this.#onKey} />
      <span class="quiet">${handle?.unit}</span>
    </label>`;
  }

  #take(event: PointerEvent, { handle, at }: PlacedHandle): void {
    if (event.button !== 0) return;
    const { viewport } = this.workspace;
    const start = viewport.pixelOf(event);
    event.preventDefault();
    viewport.canvas.focus({ focusVisible: false } as FocusOptions);
    // The handle is not drawn during the drag, so the pointer is tied to what stays.
    this.renderRoot.querySelector("svg")?.setPointerCapture(event.pointerId);
    this.#press = { start, dragged: false };
    this.dragging.take(handle, viewport.rayThrough(start), at);
  }

  #move(event: PointerEvent): void {
    const { notices, viewport } = this.workspace;
    const press = this.#press;
    if (!press) return;
    const pixel = viewport.pixelOf(event);
    press.dragged ||= Math.hypot(pixel[0] - press.start[0], pixel[1] - press.start[1]) > CLICK_SLOP;
    if (press.dragged)
      void notices.watch(() =>
        this.dragging.dragTo(viewport.rayThrough(pixel), pixel, event.altKey),
      );
  }

  async #release(): Promise<void> {
    const press = this.#press;
    this.#press = undefined;
    if (!press) return;
    const released = this.attempt(() => this.dragging.release());
    await this.updateComplete;
    if (!press.dragged) this.field?.focus();
    await released;
  }

  #passWheel(event: WheelEvent): void {
    event.preventDefault();
    this.workspace.viewport.canvas.dispatchEvent(new WheelEvent("wheel", event));
  }

  #onKey({ key }: KeyboardEvent): void {
    const { hold } = this.dragging;
    const typed = this.field?.value;
    if (key !== "Enter" || !hold || typed === undefined) return;
    void this.attempt(async ({ viewport }) => {
      const value = parseNumber(typed, hold.handle.label);
      if (value !== hold.values[0]) await this.dragging.apply([value]);
      this.dragging.cancel();
      viewport.canvas.focus();
    });
  }
}
