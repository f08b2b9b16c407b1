import type { Piece } from "kumiki";
import { BufferAttribute, type Color, Group, Mesh } from "three";
import { EDGE_COLOR, WIRE_COLOR } from "../../viewport/colors.ts";
import { cornersOf, dots, hatched, lines, seeThrough, shaded } from "./parts.ts";

const CUT_COLOR = "#f2b8a6";

export interface Finish {
  colorOf(primitive: string): Color;
  /** The faces that this primitive made are hatched. */
  cutter?: string;
  /** Wires come among the edges, and need a colour that shows on any ground. */
  hasWires?: boolean;
  /** Faint, with dashed edges: something that is not part of the result. */
  ghost?: boolean;
  /** Of the edges, in pixels. */
  lineWidth?: number;
}

/** The faces, edges and lone points of one of the engine's meshes. */
export function bodyOf(mesh: Piece["mesh"], finish: Finish): Group {
  const { positions, normals, indices, owners, primitives } = mesh;
  const palette = primitives.map(finish.colorOf);
  const colors = new Float32Array(positions.length);
  const [plain, cut]: number[][] = [[], []];
  indices.forEach((vertex, corner) => {
    const owner = owners[Math.floor(corner / 3)];
    palette[owner].toArray(colors, 3 * vertex);
    (primitives[owner] === finish.cutter ? cut : plain).push(vertex);
  });

  const body = new Group();
  if (plain.length > 0) {
    const faces = cornersOf(positions)
      .setAttribute("normal", new BufferAttribute(normals, 3))
      .setAttribute("color", new BufferAttribute(colors, 3))
      .setIndex(plain);
    body.add(new Mesh(faces, shaded({ vertexColors: true, ...(finish.ghost && seeThrough(0.1)) })));
  }
  if (cut.length > 0) body.add(new Mesh(cornersOf(positions).setIndex(cut), hatched(CUT_COLOR)));
  if (mesh.edges.length > 0) body.add(edgesOf(mesh.edges, finish));
  if (mesh.points.length > 0) body.add(dots(mesh.points, WIRE_COLOR, 9));
  return body;
}

function edgesOf(segments: Float32Array, { ghost, hasWires, lineWidth = 1.25 }: Finish) {
  const color = ghost || hasWires ? WIRE_COLOR : EDGE_COLOR;
  const edges = lines(segments, { color, linewidth: lineWidth, dashed: ghost ?? false });
  if (ghost) {
    edges.geometry.computeBoundingSphere();
    const dash = (edges.geometry.boundingSphere?.radius ?? 1) / 12;
    Object.assign(edges.material, { dashSize: dash, gapSize: 0.6 * dash });
  }
  return edges;
}
