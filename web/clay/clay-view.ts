import type { VoxelPoints } from "kumiki";
import { BufferAttribute, BufferGeometry, Points, Sphere, type WebGLRenderer } from "three";
import type { Viewport } from "../viewport/viewport.ts";
import { Pace } from "./pace.ts";
import { voxelMaterial } from "./voxel-material.ts";

/** Cubes of more voxels are drawn while they take no more pixels than this. */
const FINEST_DETAIL = 1.2;

/** The surface voxels, one point each. While the view moves, it draws as many as keep it smooth. */
export class ClayView {
  readonly object = new Points(new BufferGeometry(), voxelMaterial());
  readonly #viewport: Viewport;
  readonly #pace: Pace;
  #points?: VoxelPoints;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
    this.#pace = new Pace(() => viewport.requestFrame());
    this.object.frustumCulled = false;
    this.object.onBeforeRender = (renderer) => this.#prepare(renderer);
  }

  show(points: VoxelPoints | undefined): void {
    if (points === this.#points) return;
    this.#points = points;
    this.object.geometry.dispose();
    this.object.geometry = new BufferGeometry();
    // It is never culled, and measuring it would take a pass over the points.
    this.object.geometry.boundingSphere = new Sphere();
    if (!points) return;
    this.object.geometry
      .setAttribute("position", new BufferAttribute(points.cells, 3))
      .setAttribute("normal", new BufferAttribute(points.normals, 3, true));
    this.object.position.fromArray(points.origin);
    this.object.scale.setScalar(points.voxelSize);
    this.#pace.settle();
  }

  #prepare(renderer: WebGLRenderer): void {
    if (!this.#points) return;
    const { levels, voxelSize } = this.#points;
    const { camera, direction } = this.#viewport.rig;
    const pixels = voxelSize * camera.zoom * renderer.getPixelRatio();
    const needed = levels.filter(
      ({ width }, at) => 2 * width * pixels > FINEST_DETAIL || !levels[at + 1],
    );
    const { width, count } = this.#pace.choose(needed);
    this.object.geometry.setDrawRange(0, count);

    const { material } = this.object;
    const { elements } = camera.matrixWorld;
    const across = (at: number) =>
      elements.slice(at, at + 3).reduce((sum, x) => sum + Math.abs(x), 0);
    material.uniforms.width.value = width;
    material.uniforms.pixels.value = width * pixels;
    material.uniforms.reach.value = Math.max(across(0), across(4)) + 0.3 / (width * pixels);
    material.uniforms.depthPerCube.value = (width * voxelSize) / (camera.far - camera.near);
    material.uniforms.sight.value.fromArray(
      direction.toArray().map((x) => (Math.abs(x) < 1e-6 ? 1e-6 : x)),
    );
    material.clippingPlanes = this.#viewport.clippingPlanes;
    material.uniformsNeedUpdate = true;
  }
}
