/** Checks edge-based tables, and walks them for their faces. */

import { checkedInteger, checkedPoint, refuse } from "../arguments.js";
import type { Vec3 } from "../document.js";
import { KumikiError } from "../error.js";
import type { EdgeSide, EdgeTables, FaceEdgeTables } from "./types.js";

type Links = Pick<FaceEdgeTables, "halfEdges" | "faces">;

function rows<Row>(name: string, list: Row[]): Row[] {
  return Array.isArray(list) && list.every((row) => row !== null && row !== undefined)
    ? list
    : refuse(name, "a list without gaps", list);
}

const halfOf = (side: EdgeSide) => 2 * side?.[0] + side?.[1];

function linksOf(tables: EdgeTables): Links {
  const faces = rows("faces", tables.faces as { loops: unknown[] }[]);
  for (const [i, face] of faces.entries()) rows(`faces[${i}].loops`, face.loops);
  if (tables.form === "winged-edge") {
    return {
      halfEdges: rows("edges", tables.edges).flatMap((edge, index) =>
        [0, 1].map((side) => ({
          vertex: edge.vertices?.[side],
          face: edge.faces?.[side],
          mate: 2 * index + 1 - side,
          next: halfOf(edge.next?.[side]),
          previous: halfOf(edge.previous?.[side]),
        })),
      ),
      faces: tables.faces.map(({ loops }) => ({ loops: loops.map(halfOf) })),
    };
  }
  if (tables.form === "face-edge")
    return { halfEdges: rows("halfEdges", tables.halfEdges), faces: tables.faces };
  const all = rows("halfEdges", tables.halfEdges);
  const halfEdges = all.map((half) => ({
    ...half,
    next: all[half.mate]?.clockwise,
    previous: all[half.anticlockwise]?.mate,
  }));
  return { halfEdges, faces: tables.faces };
}

function checkLinks(
  { halfEdges }: Links,
  vertices: number,
  fail: (half: number, cause: string) => never,
): void {
  halfEdges.forEach(({ vertex, mate, next }, half) => {
    if (!Number.isInteger(vertex) || vertex < 0 || vertex >= vertices)
      fail(half, "has no vertex of the table");
    if (mate === half || halfEdges[mate]?.mate !== half) fail(half, "is not the mate of its mate");
    if (halfEdges[next]?.previous !== half)
      fail(half, "has a neighbour that does not lead back to it");
    if (halfEdges[next].vertex !== halfEdges[mate].vertex)
      fail(half, "does not end where the next one starts");
  });
}

/** Each face is a list of loops of vertices. */
export function facesOf(tables: EdgeTables): { vertices: Vec3[]; faces: number[][][] } {
  if (!["winged-edge", "face-edge", "vertex-edge"].includes(tables?.form)) {
    refuse("the tables' form", '"winged-edge", "face-edge" or "vertex-edge"', tables?.form);
  }
  if (tables.version > 1)
    throw new KumikiError("unsupported-version", "the tables need a newer Kumiki");
  const vertices = rows("vertices", tables.vertices as { position: Vec3 }[]).map(
    ({ position }, i) => checkedPoint(`vertices[${i}].position`, position),
  );
  const links = linksOf(tables);
  const fail = (half: number, cause: string): never => {
    const row =
      tables.form === "winged-edge"
        ? `side ${half & 1} of edges[${half >> 1}]`
        : `halfEdges[${half}]`;
    throw new KumikiError("invalid-argument", `${row} ${cause}`);
  };
  checkLinks(links, vertices.length, fail);

  const unwalked = new Set(links.halfEdges.keys());
  const faces = links.faces.map(({ loops }, face) =>
    loops.map((first) => {
      checkedInteger(`a loop of faces[${face}]`, first, 0, links.halfEdges.length - 1);
      const corners: number[] = [];
      for (let half = first; unwalked.delete(half); half = links.halfEdges[half].next) {
        if (links.halfEdges[half].face !== face)
          fail(half, `lies in a loop of faces[${face}] but names another`);
        corners.push(links.halfEdges[half].vertex);
      }
      if (corners.length === 0) fail(first, "is in two loops");
      return corners.length > 2
        ? corners
        : fail(first, "is in a loop of fewer than three straight edges");
    }),
  );
  for (const half of unwalked) fail(half, "is in no face's loop");
  return { vertices, faces };
}
