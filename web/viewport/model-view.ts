import type { MeshChunk } from "kumiki";
import {
  BufferAttribute,
  BufferGeometry,
  type Color,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshPhongMaterial,
  Points,
  PointsMaterial,
} from "three";
import type { Redraw } from "../engine/protocol.ts";
import { EDGE_COLOR, WIRE_COLOR } from "./colors.ts";

interface ShownChunk extends Pick<MeshChunk, "primitives" | "owners"> {
  parts: (Mesh | LineSegments | Points)[];
  colors: BufferAttribute;
  /** The colours of `primitives` when it was last painted. */
  painted?: string;
}

/** The model's faces, edges and lone points, kept chunk by chunk as the engine sends them. */
export class ModelView {
  readonly object = new Group();
  readonly #chunks = new Map<number, ShownChunk>();
  readonly #faces = new MeshPhongMaterial({
    vertexColors: true,
    side: DoubleSide,
    shininess: 40,
    specular: "#262626",
    // Faces stand back a little, so that the edges on them are drawn whole.
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 2,
  });
  readonly #edges = new LineBasicMaterial({ color: EDGE_COLOR });
  readonly #points = new PointsMaterial({ color: WIRE_COLOR, size: 6, sizeAttenuation: false });

  redraw({ chunks, removed, fresh }: Redraw): void {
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

  /** Colours the faces by the primitive that made them. Unchanged chunks are left alone. */
  paint(colorOf: (id: string) => Color): void {
    for (const chunk of this.#chunks.values()) {
      const colors = chunk.primitives.map(colorOf);
      const painted = colors.map((color) => color.getHex()).join();
      if (painted === chunk.painted) continue;
      chunk.painted = painted;
      for (let corner = 0; corner < chunk.colors.count; corner++) {
        colors[chunk.owners[Math.floor(corner / 3)]].toArray(chunk.colors.array, 3 * corner);
      }
      chunk.colors.needsUpdate = true;
    }
  }

  #show({ id, positions, normals, indices, edges, points, primitives, owners }: MeshChunk): void {
    const colors = new BufferAttribute(new Float32Array(3 * indices.length), 3);
    // Each triangle gets corners of its own, since its neighbour may have another colour.
    const faces = geometryOf(positions)
      .setAttribute("normal", new BufferAttribute(normals, 3))
      .setIndex(new BufferAttribute(indices, 1))
      .toNonIndexed()
      .setAttribute("color", colors);
    const parts = [
      new Mesh(faces, this.#faces),
      new LineSegments(geometryOf(edges), this.#edges),
      new Points(geometryOf(points), this.#points),
    ].filter(({ geometry }) => geometry.getAttribute("position").count > 0);
    for (const part of parts) this.object.add(part);
    this.#chunks.set(id, { parts, colors, primitives, owners });
  }

  #drop(id: number): void {
    for (const part of this.#chunks.get(id)?.parts ?? []) {
      part.removeFromParent();
      part.geometry.dispose();
    }
    this.#chunks.delete(id);
  }
}

function geometryOf(positions: Float32Array): BufferGeometry {
  return new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
}
