import { type Camera, Raycaster, Scene, Vector2, type Vector3 } from "three";
import { createLights } from "../../viewport/lights.ts";
import { Orbit } from "./orbit.ts";
import { joinRenderer, leaveRenderer, paint } from "./renderer.ts";

/** A scene on a canvas. It is drawn only when it has changed and is on the screen. */
export class Stage {
  readonly scene = new Scene();
  readonly orbit = new Orbit();
  /** In CSS pixels. */
  readonly size = new Vector2();
  readonly canvas: HTMLCanvasElement;
  /** Called before each frame. It may call `invalidate` to get another. */
  beforeFrame?: (time: number) => void;
  readonly #lights = createLights();
  #frame = 0;
  #stale = true;
  #visible = false;
  readonly #resizing = new ResizeObserver(() => this.invalidate());
  readonly #sighting = new IntersectionObserver((entries) => {
    this.#visible = entries[entries.length - 1].isIntersecting;
    if (this.#stale) this.invalidate();
  });

  /** Throws if the browser has no WebGL 2. */
  constructor(canvas: HTMLCanvasElement) {
    joinRenderer(this);
    this.canvas = canvas;
    this.scene.add(this.#lights);
    this.#resizing.observe(canvas);
    this.#sighting.observe(canvas);
  }

  invalidate(): void {
    this.#stale = true;
    if (!this.#visible || this.#frame) return;
    this.#frame = requestAnimationFrame((time) => {
      this.#frame = 0;
      this.draw(time);
    });
  }

  /** Draws at once, on the screen or not. */
  draw(time = performance.now()): void {
    this.size.set(this.canvas.clientWidth, this.canvas.clientHeight);
    if (this.size.x === 0 || this.size.y === 0) return;
    this.#stale = false;
    this.beforeFrame?.(time);
    const camera = this.camera();
    this.#lights.quaternion.copy(camera.quaternion);
    paint(this.canvas, this.size, this.scene, camera);
  }

  camera(): Camera {
    return this.orbit.camera(this.size);
  }

  /** The pixel, from the top left corner, at which a point is seen. */
  project(point: Vector3, camera = this.camera()): Vector2 {
    const { x, y } = point.clone().project(camera);
    return new Vector2(x + 1, 1 - y).multiply(this.size).divideScalar(2);
  }

  rayThrough({ x, y }: Vector2): Raycaster {
    const caster = new Raycaster();
    const at = new Vector2((2 * x) / this.size.x - 1, 1 - (2 * y) / this.size.y);
    caster.setFromCamera(at, this.camera());
    return caster;
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.#visible = false;
    this.#resizing.disconnect();
    this.#sighting.disconnect();
    leaveRenderer(this);
    Object.assign(this.canvas, { width: 0, height: 0 });
  }
}
