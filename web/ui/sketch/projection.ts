import type { Vec2 } from "kumiki";
import type { ProfileSession } from "../../sketch/profile/session.ts";
import { cross, minus, plus } from "../../sketch/vec2.ts";

/** From a sketch's coordinates to the view's pixels. The view is orthographic, so the map is affine. */
export class Projection {
  readonly #origin: Vec2;
  readonly #x: Vec2;
  readonly #y: Vec2;

  constructor({ frame, workspace }: ProfileSession) {
    const pixel = (at: Vec2) => workspace.viewport.rig.project(frame.toModel(at));
    this.#origin = pixel([0, 0]);
    this.#x = minus(pixel([1, 0]), this.#origin);
    this.#y = minus(pixel([0, 1]), this.#origin);
  }

  get svgTransform(): string {
    return `matrix(${[...this.#x, ...this.#y, ...this.#origin]})`;
  }

  /** The size of a pixel in the sketch, along the direction that is least foreshortened. */
  get pixelSize(): number {
    return 1 / Math.max(Math.hypot(...this.#x), Math.hypot(...this.#y));
  }

  /** Whether too little of the plane shows to write on it. */
  get edgeOn(): boolean {
    return Math.abs(cross(this.#x, this.#y)) * this.pixelSize ** 2 < 0.15;
  }

  pixel([x, y]: Vec2): Vec2 {
    return plus(plus(this.#origin, this.#x, x), this.#y, y);
  }
}

export const polyline = (places: Vec2[]) => (places.length > 0 ? `M${places.join("L")}` : "");

/** With round caps, a path of no length is a dot. */
export const dotsPath = (places: Vec2[]) => places.map((at) => `M${at}h0`).join("");
