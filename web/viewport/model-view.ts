import type { MeshChanges, MeshChunk } from "kumiki";
import {
  BufferAttribute,
  type Color,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshPhongMaterial,
  Plane,
  Points,
  type Sphere,
  Vector3,
} from "three";
import { Caps } from "./caps.ts";
import { EDGE_COLOR, WIRE_COLOR } from "./colors.ts";
import { dotMaterial, geometryOf } from "./highlight.ts";

/** A plane that cuts nothing away. Keeping one in place spares compiling the shaders again. */
const BEYOND_ALL = new Plane(new Vector3(0, 0, 1), 1e7);

/** A cut lies this much deeper than asked, as a part of the model's radius, so that it does not flicker on a face. */
const CUT_DEPTH = 1e-4;

interface ShownChunk extends Pick<MeshChunk, "primitives" | "owners" | "indices"> {
  parts: (Mesh | LineSegments | Points)[];
  colors: BufferAttribute;
  /** The colours of `primitives` when it was last painted. */
  painted?: string;
}

/** The model's faces, edges and lone points, kept chunk by chunk as the engine sends them. */
export class ModelView {
  /** For other materials that a section should cut. */
  readonly clippingPlanes = [BEYOND_ALL.clone()];
  readonly #caps = new Caps(this.clippingPlanes);
  readonly object = new Group().add(this.#caps.object);
  readonly #chunks = new Map<number, ShownChunk>();
  readonly #faces = new MeshPhongMaterial({
    clippingPlanes: this.clippingPlanes,
    vertexColors: true,
    side: DoubleSide,
    shininess: 40,
    specular: "#262626",
    // Faces stand back a little, so that the edges on them are drawn whole.
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 2,
  });
  readonly #edges = new LineBasicMaterial({
    clippingPlanes: this.clippingPlanes,
    color: EDGE_COLOR,
  });
  readonly #points = dotMaterial({
    clippingPlanes: this.clippingPlanes,
    color: WIRE_COLOR,
    size: 8,
  });

  /** Fresh chunks are of a new model, so all earlier ones are void. */
  redraw({ chunks, removed, fresh }: MeshChanges & { fresh: boolean }): void {
    for (const id of fresh ? [...this.#chunks.keys()] : removed) this.#drop(id);
    for (const chunk of chunks) {
      this.#drop(chunk.id);
      this.#show(chunk);
    }
  }

  /** Wires come among the edges, so all edges take their colour when there are any. */
  setHasWires(hasWires: boolean): void {
    this.#edges.color.set(hasWires ? WIRE_COLOR : EDGE_COLOR);
  }

  /** Hides what lies behind a plane. The renderer needs `stencil` and `localClippingEnabled`. */
  cut(plane: Plane | undefined, around: Sphere): void {
    const [clipping] = this.clippingPlanes;
    clipping.copy(plane ?? BEYOND_ALL).constant -= CUT_DEPTH * around.radius;
    this.#caps.lay(plane && clipping, around);
  }

  /** Colours the faces by the primitive that made them. Unchanged chunks are left alone. */
  paint(colorOf: (id: string) => Color, isSheet: (id: string) => boolean = () => false): void {
    for (const chunk of this.#chunks.values()) {
      const colors = chunk.primitives.map((id) => [...colorOf(id).toArray(), isSheet(id) ? 0 : 1]);
      const painted = colors.join();
      if (painted === chunk.painted) continue;
      chunk.painted = painted;
      // Each face has vertices of its own, so no vertex has two owners.
      const {
        indices,
        owners,
        colors: { array },
      } = chunk;
      for (let corner = 0; corner < indices.length; corner++) {
        const color = colors[owners[Math.floor(corner / 3)]];
        for (let part = 0; part < 4; part++) array[4 * indices[corner] + part] = color[part];
      }
      chunk.colors.needsUpdate = true;
    }
  }

  #show({ id, positions, normals, indices, edges, points, primitives, owners }: MeshChunk): void {
    const colors = new BufferAttribute(new Float32Array((4 * positions.length) / 3), 4);
    const parts: ShownChunk["parts"] = [];
    if (edges.length > 0) parts.push(new LineSegments(geometryOf(edges), this.#edges));
    if (points.length > 0) parts.push(new Points(geometryOf(points), this.#points));
    for (const part of parts) this.object.add(part);
    if (indices.length > 0) {
      const faces = geometryOf(positions)
        .setAttribute("normal", new BufferAttribute(normals, 3))
        .setAttribute("color", colors)
        .setIndex(new BufferAttribute(indices, 1));
      const mesh = new Mesh(faces, this.#faces);
      this.object.add(mesh);
      parts.push(mesh, this.#caps.count(faces));
    }
    this.#chunks.set(id, { parts, colors, primitives, owners, indices });
  }

  #drop(id: number): void {
    for (const part of this.#chunks.get(id)?.parts ?? []) {
      part.removeFromParent();
      part.geometry.dispose();
    }
    this.#chunks.delete(id);
  }
}
