/** The class that ../bindings/complex.cpp makes. Operators are named as in the API. */

import type { ComplexCell, Edge, Face, Loop, Shell, Vertex, Volume } from "./complex-types.js";
import type { Vec3 } from "./document.js";
import type { Reply } from "./kumiki-engine.js";
import type { Counts } from "./results.js";
import type { EngineComplexTopology } from "./topology/complex.js";

/** Has only the keys of the cells that the operator makes. */
export interface Made {
  vertex: Vertex;
  edge: Edge;
  face: Face;
  volume: Volume;
}

export interface EngineComplex extends EngineComplexTopology {
  makeVertex(operator: string, position: Vec3): Reply<Made>;
  makeEdgeVertex(from: Vertex, position: Vec3): Reply<Made>;
  makeEdge(operator: string, from: Vertex, to: Vertex): Reply<Made>;
  makeFace(operator: string, edges: Edge[]): Reply<Made>;
  makeVolume(operator: string, face: Face, front: boolean | undefined): Reply<Made>;
  kill(operator: string, cell: ComplexCell): Reply<Made>;
  sweep<Result>(cells: ComplexCell[], steps: Vec3[]): Reply<Result>;
  counts(): Reply<Counts>;
  cells<Cell>(dimension: number): Reply<Cell[]>;
  copy(): Reply<EngineComplex>;
  position(vertex: Vertex): Reply<Vec3>;
  normal(face: Face): Reply<Vec3>;
  triangles(face: Face): Reply<[Vertex, Vertex, Vertex][]>;
  boundary<Cell>(cell: ComplexCell): Reply<Cell[]>;
  coboundary<Cell>(cell: ComplexCell): Reply<Cell[]>;
  neighbours<Cell>(cell: ComplexCell): Reply<Cell[]>;
  radialCycle(edge: Edge): Reply<Face[]>;
  loops(face: Face): Reply<Loop[]>;
  shells(volume: Volume): Reply<Shell[]>;
  delete(): void;
}
