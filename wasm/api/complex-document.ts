import type { Complex, Face, Vertex, Volume } from "./complex-types.js";
import type { Faces, ModelDocument, Primitive } from "./document.js";

function indexed(complex: Complex, triangles: Vertex[][]): Faces {
  const vertices = [...new Set(triangles.flat())];
  const indices = new Map(vertices.map((vertex, index) => [vertex, index]));
  return {
    vertices: vertices.map((vertex) => complex.position(vertex)),
    faces: triangles.map((corners) => corners.map((vertex) => indices.get(vertex) as number)),
  };
}

/** The triangles that part a volume from all else, anticlockwise when seen from outside. */
function wallsOf(complex: Complex, volume: Volume, walls: Set<Face>): Vertex[][] {
  const sides = complex.shells(volume).flatMap((shell) => shell.sides);
  const uses = new Map<Face, number>();
  for (const { face } of sides) uses.set(face, (uses.get(face) ?? 0) + 1);
  return sides.flatMap(({ face, side }) => {
    if (uses.get(face) !== 1) return [];
    walls.add(face);
    return complex.triangles(face).map(([a, b, c]) => (side === "back" ? [a, b, c] : [a, c, b]));
  });
}

/** One primitive for each volume, and for each lesser cell that is no wall, border or end. */
export function documentOf(complex: Complex): ModelDocument {
  const primitives: Primitive[] = [];
  const walls = new Set<Face>();
  for (const id of complex.volumes()) {
    primitives.push({ id, shape: "mesh", ...indexed(complex, wallsOf(complex, id, walls)) });
  }
  for (const id of complex.faces()) {
    if (walls.has(id)) continue;
    primitives.push({ id, shape: "sheet", ...indexed(complex, complex.triangles(id)) });
  }
  for (const id of complex.edges()) {
    if (complex.coboundary(id).length > 0) continue;
    const points = complex.boundary(id).map((end) => complex.position(end));
    primitives.push({ id, shape: "wire", points });
  }
  for (const id of complex.vertices()) {
    if (complex.coboundary(id).length > 0) continue;
    primitives.push({ id, shape: "point", at: complex.position(id) });
  }
  return { kumiki: 1, primitives };
}
