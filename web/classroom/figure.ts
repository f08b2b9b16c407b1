/** Where the cells of a figure lie. */

import type { ComplexCell, Edge, Face, Vec3, Vertex, Volume } from "kumiki";
import type { Figure, Mark } from "./setup.ts";

export const isVertex = (cell: ComplexCell): cell is Vertex => cell[0] === "v";
export const isEdge = (cell: ComplexCell): cell is Edge => cell[0] === "e";
export const isFace = (cell: ComplexCell): cell is Face => cell[0] === "f";
export const isVolume = (cell: ComplexCell): cell is Volume => cell[0] === "V";

export function cellsOf({ vertices, edges, faces, volumes }: Figure): ComplexCell[] {
  return [...vertices.keys(), ...edges.keys(), ...faces.keys(), ...volumes.keys()];
}

function positionsOf(figure: Figure, vertices: Vertex[] = []): Vec3[] {
  return vertices.map((vertex) => figure.vertices.get(vertex) as Vec3);
}

export function mean(points: Vec3[]): Vec3 {
  const sum = (axis: number) => points.reduce((total, point) => total + point[axis], 0);
  return [sum(0) / points.length, sum(1) / points.length, sum(2) / points.length];
}

export function markOf(figure: Figure, cell: ComplexCell): Mark {
  if (isVertex(cell)) {
    const [position] = positionsOf(figure, [cell]);
    return { points: position, anchor: position };
  }
  if (isEdge(cell)) {
    const ends = positionsOf(figure, figure.edges.get(cell)?.ends);
    return { segments: ends.flat(), anchor: mean(ends) };
  }
  const faces = isFace(cell) ? [cell] : (figure.volumes.get(cell) ?? []);
  const corners = faces.flatMap((face) => positionsOf(figure, figure.faces.get(face)?.corners));
  return { triangles: corners.flat(), anchor: isFace(cell) ? pointOnFace(corners) : mean(corners) };
}

/** Several cells as one thing. Its number stands at the first. */
export function joined(marks: Mark[]): Mark {
  const all = (key: "triangles" | "segments" | "points") => marks.flatMap((one) => one[key] ?? []);
  const [triangles, segments, points] = [all("triangles"), all("segments"), all("points")];
  return { triangles, segments, points, anchor: marks[0]?.anchor ?? [0, 0, 0] };
}

/** The middle of a face of one or two triangles; of any other, that of its largest triangle. */
function pointOnFace(corners: Vec3[]): Vec3 {
  const shared = corners.slice(3).filter((corner) => corners.slice(0, 3).includes(corner));
  if (corners.length === 6 && shared.length === 2) return mean(shared);
  let [largest, most] = [corners.slice(0, 3), 0];
  for (let i = 0; i < corners.length; i += 3) {
    const triangle = corners.slice(i, i + 3);
    const [a, b] = [1, 2].map((end) => triangle[end].map((x, axis) => x - triangle[0][axis]));
    const area = Math.hypot(...a.map((_, k) => a[k] * b[(k + 1) % 3] - a[(k + 1) % 3] * b[k]));
    if (area > most) [largest, most] = [triangle, area];
  }
  return mean(largest);
}
