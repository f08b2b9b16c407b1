import type { Vec2 } from "kumiki";
import type { Pointer, PointerHandler } from "../../extension/types.ts";
import type { Pose } from "../../viewport/camera-rig.ts";
import type { Workspace } from "../../workspace.ts";

/** A press that moves farther than this is a drag, in pixels. A finger is less steady. */
const CLICK_SLOP = { mouse: 4, other: 8 };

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

/** Hands the pointer on the canvas to the mode, or else to the selection. The camera's rig does the rest. */
export class CanvasInput {
  readonly #workspace: Workspace;
  #press?: { start: Vec2; dragged: boolean };

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    const { canvas } = workspace.viewport;
    // In the capturing phase, so that it is settled who has the pointer before the rig sees it.
    canvas.addEventListener("pointerdown", (event) => this.#down(event), { capture: true });
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", (event) => this.#up(event));
    canvas.addEventListener("pointercancel", () => this.#cancel());
    canvas.addEventListener("pointerleave", () => this.#handler.leave?.());
    canvas.addEventListener("dblclick", (event) =>
      this.#act(event as PointerEvent, (pointer) => this.#handler.doubleClick?.(pointer)),
    );
    canvas.addEventListener("keydown", (event) => this.#key(event));
  }

  get #handler(): PointerHandler {
    const { extensions, mode } = this.#workspace.shell;
    return (mode ?? extensions.find(({ pointer }) => pointer))?.pointer ?? {};
  }

  #pointerOf(event: PointerEvent): Pointer {
    const { viewport } = this.#workspace;
    const pixel = viewport.pixelOf(event);
    return { pixel, ray: viewport.rayThrough(pixel), event };
  }

  #act(event: PointerEvent, action: (pointer: Pointer) => unknown): void {
    const pointer = this.#pointerOf(event);
    void this.#workspace.notices.watch(() => action(pointer), {
      at: [event.clientX, event.clientY],
    });
  }

  #down(event: PointerEvent): void {
    const { notices, viewport } = this.#workspace;
    this.#cancel();
    const main = event.isPrimary && event.button === 0;
    const grabs = main && this.#handler.grabs?.(this.#pointerOf(event));
    viewport.rig.lendPointer(grabs || (this.#handler.drags ?? false));
    if (!main) return;
    notices.show(undefined);
    this.#press = { start: viewport.pixelOf(event), dragged: false };
    this.#act(event, (pointer) => this.#handler.down?.(pointer));
  }

  #move(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const press = this.#press;
    if (press) {
      const [x, y] = this.#workspace.viewport.pixelOf(event);
      const slop = CLICK_SLOP[event.pointerType === "mouse" ? "mouse" : "other"];
      press.dragged ||= Math.hypot(x - press.start[0], y - press.start[1]) > slop;
    }
    this.#act(event, (pointer) => this.#handler.move?.(pointer, press?.dragged ?? false));
  }

  #up(event: PointerEvent): void {
    const press = this.#press;
    this.#press = undefined;
    if (!press) return;
    const handler = this.#handler;
    this.#act(event, (pointer) => handler.up?.(pointer, press.dragged));
    if (!press.dragged) this.#act(event, (pointer) => handler.click?.(pointer));
  }

  #cancel(): void {
    if (this.#press) this.#handler.cancel?.();
    this.#press = undefined;
  }

  #key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && event.key !== "+"))
      return;
    if (!Object.hasOwn(CAMERA_KEYS, event.key)) return;
    event.preventDefault();
    this.#workspace.viewport.nudge(CAMERA_KEYS[event.key]);
  }
}
