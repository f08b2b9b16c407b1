import type { Mesh as ResultMesh } from "kumiki";
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshPhongMaterial,
} from "three";
import type { Viewport } from "../viewport/viewport.ts";

/** A residual over the model: solid where it shows, and faint where the model hides it. */
export class ResidualView {
  readonly #viewport: Viewport;
  readonly #parts: Mesh[];

  constructor(viewport: Viewport, color: string) {
    const look = { color, clippingPlanes: viewport.clippingPlanes };
    this.#viewport = viewport;
    this.#parts = [
      // The model's faces stand back by a polygon offset, so flush ones of this are seen.
      new MeshPhongMaterial({ ...look, flatShading: true, side: DoubleSide }),
      new MeshBasicMaterial({
        ...look,
        transparent: true,
        opacity: 0.12,
        depthTest: false,
        depthWrite: false,
      }),
    ].map((material) => new Mesh(new BufferGeometry(), material));
    viewport.add(new Group().add(...this.#parts));
    this.show(undefined);
  }

  show(mesh: ResultMesh | undefined): void {
    const geometry = new BufferGeometry();
    if (mesh) {
      geometry.setAttribute("position", new BufferAttribute(mesh.positions, 3));
      geometry.setIndex(new BufferAttribute(mesh.indices, 1));
    }
    this.#parts[0].geometry.dispose();
    for (const part of this.#parts) Object.assign(part, { geometry, visible: mesh !== undefined });
    this.#viewport.requestFrame();
  }
}
