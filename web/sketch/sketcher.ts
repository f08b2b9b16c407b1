import type { Vec2 } from "kumiki";
import { Store } from "../state/store.ts";
import type { Plane } from "../viewport/plane.ts";
import type { Viewport } from "../viewport/viewport.ts";
import { Sketch, type Support } from "./sketch.ts";

/** How near the pointer must come to a corner to land on it, in pixels. */
const REACH = 8;

/** The sketching mode: off, choosing a plane, or drawing. It passes on its sketch's changes. */
export class Sketcher extends Store {
  readonly #viewport: Viewport;
  #state: "off" | "choosing" | Sketch = "off";

  constructor(viewport: Viewport) {
    super();
    this.#viewport = viewport;
  }

  get active(): boolean {
    return this.#state !== "off";
  }

  get choosing(): boolean {
    return this.#state === "choosing";
  }

  get sketch(): Sketch | undefined {
    return this.#state instanceof Sketch ? this.#state : undefined;
  }

  choose(): void {
    this.#state = "choosing";
    this.changed();
  }

  begin(plane: Plane, support: Support): void {
    this.#state = new Sketch(plane, support);
    this.#state.subscribe(() => this.changed());
    this.#viewport.enterPlane(plane);
    this.changed();
  }

  stop(): void {
    this.#state = "off";
    this.#viewport.leavePlane();
    this.changed();
  }

  /** Moves the sketch's cursor to the snapped point under a pixel of the view. */
  pointAt(pixel: Vec2): void {
    const { sketch } = this;
    if (!sketch) return;
    const pointer = sketch.plane.meet(this.#viewport.rayThrough(pixel));
    const step = sketch.options.snap ?? this.#viewport.gridStep;
    const reach = REACH / this.#viewport.rig.camera.zoom;
    sketch.moveCursor(pointer && sketch.tool.aim(sketch.pending, pointer, { step, reach }));
  }

  placeAt(pixel: Vec2): void {
    this.pointAt(pixel);
    if (this.sketch?.cursor) this.sketch.place(this.sketch.cursor);
  }
}
