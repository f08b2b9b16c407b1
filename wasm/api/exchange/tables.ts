/** Weiler's three edge-based structures. Half-edge `2 * e + side` is a side of edge `e`. */

import { refuse } from "../arguments.js";
import type { Vec3 } from "../document.js";
import type { EdgeSide, EdgeTables, FaceEdgeTables } from "./types.js";

/** The engine's faces. A loop lists its corners, each with the edge that leaves it. */
export interface EdgeUses {
  vertices: Vec3[];
  faces: [vertex: number, edge: number][][][];
}

function faceEdgeTables(uses: EdgeUses): FaceEdgeTables {
  const vertices = uses.vertices.map((position) => ({ position, halfEdge: 0 }));
  const halfEdges: FaceEdgeTables["halfEdges"] = [];
  const faces = uses.faces.map((loops, face) => ({
    loops: loops.map((loop) => {
      const halves = loop.map(([vertex, edge]) => {
        const half = 2 * edge + (halfEdges[2 * edge] ? 1 : 0);
        halfEdges[half] = { vertex, face, mate: half ^ 1, next: 0, previous: 0 };
        vertices[vertex].halfEdge = half;
        return half;
      });
      halves.forEach((half, i) => {
        const next = halves[(i + 1) % halves.length];
        halfEdges[half].next = next;
        halfEdges[next].previous = half;
      });
      return halves[0];
    }),
  }));
  return { form: "face-edge", version: 1, vertices, halfEdges, faces };
}

const sideOf = (half: number): EdgeSide => [half >> 1, (half & 1) as 0 | 1];

export function tablesOf(form: EdgeTables["form"], uses: () => EdgeUses): EdgeTables {
  if (!["winged-edge", "face-edge", "vertex-edge"].includes(form)) {
    refuse("the form", '"winged-edge", "face-edge" or "vertex-edge"', form);
  }
  const tables = faceEdgeTables(uses());
  const { vertices, halfEdges, faces } = tables;
  if (form === "face-edge") return tables;
  if (form === "vertex-edge") {
    const aboutVertices = halfEdges.map(({ vertex, face, mate, previous }) => ({
      vertex,
      face,
      mate,
      clockwise: halfEdges[mate].next,
      anticlockwise: halfEdges[previous].mate,
    }));
    return { ...tables, form, halfEdges: aboutVertices };
  }
  return {
    form,
    version: 1,
    vertices: vertices.map(({ position, halfEdge }) => ({ position, edge: halfEdge >> 1 })),
    edges: Array.from({ length: halfEdges.length / 2 }, (_, edge) => {
      const [left, right] = [halfEdges[2 * edge], halfEdges[2 * edge + 1]];
      return {
        vertices: [left.vertex, right.vertex],
        faces: [left.face, right.face],
        next: [sideOf(left.next), sideOf(right.next)],
        previous: [sideOf(left.previous), sideOf(right.previous)],
      };
    }),
    faces: faces.map(({ loops }) => ({ loops: loops.map(sideOf) })),
  };
}
