import { Vector2 } from "three";
import type { Stage } from "./stage.ts";

const DEGREES_PER_PIXEL = 0.45;
const DEGREES_PER_KEY = 10;
const PIXELS_PER_KEY = 24;
const ZOOM_PER_KEY = 1.2;

/** The zoom grows by this factor for each pixel that the wheel scrolls. */
const ZOOM_PER_PIXEL = 1.004;

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 5;

const ARROWS = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, -1]],
  ["ArrowDown", [0, 1]],
]);

export const KEY_HELP =
  "Arrow keys turn it, Shift and arrows move it, plus and minus zoom, and 0 resets the view.";

export interface Audience {
  /** Whether a plain turn of the wheel may zoom. If not, it scrolls the page. */
  ownsWheel(): boolean;
  /** The wheel was left to the page. */
  passedWheel?(): void;
  moved?(): void;
  clicked?(pixel: Vector2): void;
}

/** Lets the pointer, fingers and keys move the stage's camera, until `signal` aborts. */
export function followGestures(stage: Stage, audience: Audience, signal: AbortSignal): void {
  const { canvas, orbit, size } = stage;
  const fingers = new Map<number, Vector2>();
  let travel = 0;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => canvas.addEventListener(type, listener, { signal, passive: false });
  const moved = () => {
    audience.moved?.();
    stage.invalidate();
  };

  on("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    travel = fingers.size === 0 && event.button === 0 ? 0 : CLICK_SLOP;
    fingers.set(event.pointerId, new Vector2(event.clientX, event.clientY));
  });
  on("pointermove", (event) => {
    const from = fingers.get(event.pointerId);
    if (!from) return;
    const to = new Vector2(event.clientX, event.clientY);
    const step = to.clone().sub(from);
    const other = [...fingers.values()].find((finger) => finger !== from);
    fingers.set(event.pointerId, to);
    travel += step.length();
    if (travel < CLICK_SLOP) return;
    if (other) {
      orbit.zoomBy((to.distanceTo(other) + 1) / (from.distanceTo(other) + 1));
      orbit.pan(step.x / 2, step.y / 2, size);
    } else if (event.shiftKey || event.buttons > 1) {
      orbit.pan(step.x, step.y, size);
    } else {
      orbit.turn(-step.x * DEGREES_PER_PIXEL, step.y * DEGREES_PER_PIXEL);
    }
    moved();
  });
  on("pointerup", (event) => {
    if (fingers.delete(event.pointerId) && travel < CLICK_SLOP) {
      audience.clicked?.(new Vector2(event.offsetX, event.offsetY));
    }
  });
  on("pointercancel", (event) => fingers.delete(event.pointerId));
  on("contextmenu", (event) => event.preventDefault());

  on("wheel", (event) => {
    // A pinch on a touchpad arrives as the wheel with Control.
    if (!event.ctrlKey && !event.metaKey && !audience.ownsWheel()) return audience.passedWheel?.();
    event.preventDefault();
    const pixels = event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : 16 * event.deltaY;
    orbit.zoomBy(ZOOM_PER_PIXEL ** -Math.max(-50, Math.min(50, pixels)));
    moved();
  });

  on("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [right, down] = ARROWS.get(event.key) ?? [0, 0];
    if (event.key === "0") orbit.goHome();
    else if (event.key === "+" || event.key === "=") orbit.zoomBy(ZOOM_PER_KEY);
    else if (event.key === "-") orbit.zoomBy(1 / ZOOM_PER_KEY);
    else if (!ARROWS.has(event.key)) return;
    else if (event.shiftKey) orbit.pan(right * PIXELS_PER_KEY, down * PIXELS_PER_KEY, size);
    else orbit.turn(-right * DEGREES_PER_KEY, down * DEGREES_PER_KEY);
    event.preventDefault();
    event.stopPropagation();
    moved();
  });
}
