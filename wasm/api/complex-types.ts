/** A cell complex that is edited by Euler operators. docs/euler-operators.md explains them. */

import type { ModelDocument, Vec3 } from "./document.js";
import type { Counts } from "./results.js";
import type { ComplexTopology } from "./topology/complex.js";

/** Handles are strings. That of a killed cell is never given to another. */
export type Vertex = `v${number}`;
export type Edge = `e${number}`;
export type Face = `f${number}`;
export type Volume = `V${number}`;
export type ComplexCell = Vertex | Edge | Face | Volume;

/** A face's normal points to its front. */
export type FaceSide = "front" | "back";

/** Edge `i` leads from vertex `i` to the next, with the face on its left as seen from the front. */
export interface Loop {
  vertices: Vertex[];
  /** Empty if the loop is a lone vertex. */
  edges: Edge[];
}

/** A connected part of a volume's boundary. */
export interface Shell {
  /** The sides that look into the volume. */
  sides: { face: Face; side: FaceSide }[];
  wires: Edge[];
  vertices: Vertex[];
}

type Liftable = Vertex | Edge | Face;
type Above<Cell> = Cell extends Vertex ? Edge : Cell extends Edge ? Face : Volume;
type Below<Cell> = Cell extends Volume ? Face : Cell extends Face ? Edge : Vertex;
type Alike<Cell> = Cell extends Vertex ? Vertex : Above<Below<Cell>>;

export interface Swept<Cell extends Liftable> {
  /** For each cell, its copy at the far end. */
  ends: Alike<Cell>[];
  /** For each step and each cell, what it passed through. */
  traces: Above<Cell>[];
}

/** Masuda's table 3.2. An operator that throws changes nothing. */
export interface EulerOperators {
  /** mvC: a vertex in the air. */
  makeVertexComplex(position: Vec3): Vertex;
  killVertexComplex(vertex: Vertex): void;

  /** mev: an edge to a new vertex, in the air, a face or a volume. */
  makeEdgeVertex(from: Vertex, position: Vec3): { edge: Edge; vertex: Vertex };
  killEdgeVertex(vertex: Vertex): void;

  /** meCh: an edge in the air that closes a cycle. */
  makeEdgeComplexHole(from: Vertex, to: Vertex): Edge;
  killEdgeComplexHole(edge: Edge): void;

  /** mfkCh: a face in the air that encloses no space. The edges may be in any order. */
  makeFaceKillComplexHole(edges: Edge[]): Face;
  killFaceMakeComplexHole(face: Face): void;

  /** mfCc: a face in the air that closes off a space. */
  makeFaceComplexCavity(edges: Edge[]): Face;
  killFaceComplexCavity(face: Face): void;

  /** mvr: a vertex inside a face. */
  makeVertexRing(position: Vec3): Vertex;
  killVertexRing(vertex: Vertex): void;

  /** mVkCc: fills the closed space beside a face. `side` is needed if both sides have one. */
  makeVolumeKillComplexCavity(face: Face, side?: FaceSide): Volume;
  killVolumeMakeComplexCavity(volume: Volume): void;

  /** mvVc: a vertex inside a volume. */
  makeVertexVolumeCavity(position: Vec3): Vertex;
  killVertexVolumeCavity(vertex: Vertex): void;

  /** meVh: an edge through a volume, between vertices of one shell. */
  makeEdgeVolumeHole(from: Vertex, to: Vertex): Edge;
  killEdgeVolumeHole(edge: Edge): void;

  /** mekC: an edge in the air that joins two parts. */
  makeEdgeKillComplex(from: Vertex, to: Vertex): Edge;
  killEdgeMakeComplex(edge: Edge): void;

  /** mekr: an edge in a face that joins two of its loops. */
  makeEdgeKillRing(from: Vertex, to: Vertex): Edge;
  killEdgeMakeRing(edge: Edge): void;

  /** mekVc: an edge in a volume that joins two of its shells. */
  makeEdgeKillVolumeCavity(from: Vertex, to: Vertex): Edge;
  killEdgeMakeVolumeCavity(edge: Edge): void;

  /** mfkVh: a face in a volume that leaves it in one piece. */
  makeFaceKillVolumeHole(edges: Edge[]): Face;
  killFaceMakeVolumeHole(face: Face): void;

  /** A split gives the new cells, and the other part keeps its handle. A merge gives the whole. */
  splitEdge(position: Vec3): { vertex: Vertex; edge: Edge };
  mergeEdges(vertex: Vertex): Edge;
  splitFace(from: Vertex, to: Vertex): { edge: Edge; face: Face };
  mergeFaces(edge: Edge): Face;
  splitVolume(edges: Edge[]): { face: Face; volume: Volume };
  mergeVolumes(face: Face): Volume;
}

export interface Complex extends EulerOperators, ComplexTopology {
  /** Compound: any face, also one with rings. */
  makeFace(edges: Edge[]): Face;
  killFace(face: Face): void;

  /** Compound: any volume, also one with holes or cavities. */
  makeVolume(face: Face, side?: FaceSide): Volume;
  killVolume(volume: Volume): void;

  /** Draws vertices out into edges, edges into faces, and faces into volumes. */
  lift<Cell extends Liftable>(cells: Cell[], by: Vec3): Swept<Cell>;

  /** Lifts by each step in turn, each time from where the last one ended. */
  sweep<Cell extends Liftable>(cells: Cell[], steps: Vec3[]): Swept<Cell>;

  counts(): Counts;

  /** The oldest first. */
  vertices(): Vertex[];
  edges(): Edge[];
  faces(): Face[];
  volumes(): Volume[];

  position(vertex: Vertex): Vec3;
  normal(face: Face): Vec3;

  /** Anticlockwise when seen from the front. */
  triangles(face: Face): [Vertex, Vertex, Vertex][];

  /** An edge's two ends, a face's edges, or a volume's faces. */
  boundary<Cell extends Edge | Face | Volume>(cell: Cell): Below<Cell>[];

  /** A vertex's edges, an edge's faces, or a face's volumes. */
  coboundary<Cell extends Liftable>(cell: Cell): Above<Cell>[];

  /** Vertices that share an edge with it, edges a vertex, faces an edge, or volumes a face. */
  neighbours<Cell extends ComplexCell>(cell: Cell): Alike<Cell>[];

  /** Anticlockwise when seen from the edge's second end. A face on both sides comes twice. */
  radialCycle(edge: Edge): Face[];

  /** The outer loop, then the rings. */
  loops(face: Face): Loop[];

  /** The outer shell, then the cavities. */
  shells(volume: Volume): Shell[];

  /** A model file of `mesh`, `sheet`, `wire` and `point` primitives, with handles as their ids. */
  toDocument(): ModelDocument;

  /** An independent complex in which the same handles name the same cells. */
  copy(): Complex;

  /** Frees the memory. Any later call but this one throws. */
  dispose(): void;
}
