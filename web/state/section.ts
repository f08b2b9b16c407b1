import type { Plane } from "../viewport/plane.ts";
import { Store } from "./store.ts";

/** The plane at which the view cuts the model open. What lies on its normal's side is hidden. */
export class Section extends Store {
  #plane?: Plane;

  get plane(): Plane | undefined {
    return this.#plane;
  }

  set(plane: Plane | undefined): void {
    this.#plane = plane;
    this.changed();
  }
}
