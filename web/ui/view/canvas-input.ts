import type { Vec2 } from "kumiki";
import { extrudeSketch } from "../../commands/extrude.ts";
import { selectAt, sketchAt } from "../../commands/pick.ts";
import type { Pose } from "../../viewport/camera-rig.ts";
import type { Workspace } from "../../workspace.ts";

/** A press that moves farther than this is a drag, in pixels. */
const CLICK_SLOP = 4;

const KEY_TURN = Math.PI / 12;
const KEY_ZOOM = 1.25;

const CAMERA_KEYS: Record<string, (pose: Pose) => Partial<Pose>> = {
  ArrowLeft: ({ azimuth }) => ({ azimuth: azimuth + KEY_TURN }),
  ArrowRight: ({ azimuth }) => ({ azimuth: azimuth - KEY_TURN }),
  ArrowUp: ({ tilt }) => ({ tilt: tilt + KEY_TURN }),
  ArrowDown: ({ tilt }) => ({ tilt: tilt - KEY_TURN }),
  "+": ({ zoom }) => ({ zoom: zoom * KEY_ZOOM }),
  "=": ({ zoom }) => ({ zoom: zoom * KEY_ZOOM }),
  "-": ({ zoom }) => ({ zoom: zoom / KEY_ZOOM }),
};

interface Press {
  start: Vec2;
  dragged: boolean;
  /** It put down the first point of a loop, so that a drag can give the second. */
  beganLoop: boolean;
}

/** Turns the pointer and keys on the canvas into picks and sketch points. The rig does drags. */
export class CanvasInput {
  readonly #workspace: Workspace;
  #press?: Press;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    const { sketcher, viewport } = workspace;
    const { canvas } = viewport;
    canvas.addEventListener("pointerdown", (event) => this.#down(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", (event) => this.#up(event));
    canvas.addEventListener("pointerleave", () => sketcher.sketch?.moveCursor(undefined));
    canvas.addEventListener("dblclick", () => sketcher.sketch?.closePending());
    canvas.addEventListener("keydown", (event) => this.#key(event));
  }

  #pixelOf({ clientX, clientY }: PointerEvent): Vec2 {
    const { left, top } = this.#workspace.viewport.canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  #down(event: PointerEvent): void {
    const { sketcher } = this.#workspace;
    // A second finger makes a pinch of what began as a point.
    if (!event.isPrimary && this.#press?.beganLoop) sketcher.sketch?.dropPending();
    this.#press = undefined;
    if (!event.isPrimary || event.button !== 0) return;

    const start = this.#pixelOf(event);
    this.#press = { start, dragged: false, beganLoop: sketcher.sketch?.pending.length === 0 };
    if (this.#press.beganLoop) sketcher.placeAt(start);
  }

  #move(event: PointerEvent): void {
    const [x, y] = this.#pixelOf(event);
    const press = this.#press;
    if (press) press.dragged ||= Math.hypot(x - press.start[0], y - press.start[1]) > CLICK_SLOP;
    this.#workspace.sketcher.pointAt([x, y]);
  }

  #up(event: PointerEvent): void {
    const press = this.#press;
    this.#press = undefined;
    if (!press) return;
    const { notices, sketcher, viewport } = this.#workspace;
    const pixel = this.#pixelOf(event);
    if (sketcher.sketch) {
      if (press.dragged || !press.beganLoop) sketcher.placeAt(pixel);
    } else if (!press.dragged) {
      const act = sketcher.choosing ? sketchAt : selectAt;
      void notices.attempt(() => act(this.#workspace, viewport.rayThrough(pixel)));
    }
  }

  #key(event: KeyboardEvent): void {
    const { notices, sketcher, viewport } = this.#workspace;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (Object.hasOwn(CAMERA_KEYS, event.key)) {
      event.preventDefault();
      viewport.nudge(CAMERA_KEYS[event.key]);
    } else if (event.key === "Enter" && sketcher.sketch) {
      if (sketcher.sketch.pending.length > 0) sketcher.sketch.closePending();
      else void notices.attempt(() => extrudeSketch(this.#workspace));
    }
  }
}
