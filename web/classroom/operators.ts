/** The Euler operators, as the classroom names and offers them. */

import type { Complex, EulerOperators } from "kumiki";

export type OperatorName = keyof EulerOperators | `${"make" | "kill"}${"Face" | "Volume"}`;

/** A call of the API, as its name and then its arguments. */
export type Move = { [Name in OperatorName]: [Name, ...Parameters<Complex[Name]>] }[OperatorName];

type Takes = "point" | "spur" | "ends" | "loop" | "wall" | "vertex" | "edge" | "face" | "volume";

/** The paper's abbreviation, what it does, and what it takes. Compound ones have no abbreviation. */
export const OPERATORS: Record<OperatorName, [string, string, Takes]> = {
  makeVertexComplex: ["mvC", "Make a vertex in the air", "point"],
  killVertexComplex: ["kvC", "Kill a vertex in the air", "vertex"],
  makeEdgeVertex: ["mev", "Make an edge to a new vertex", "spur"],
  killEdgeVertex: ["kev", "Kill a loose end and its edge", "vertex"],
  makeEdgeComplexHole: ["meCh", "Make an edge that closes a loop", "ends"],
  killEdgeComplexHole: ["keCh", "Kill an edge of a loop", "edge"],
  makeFaceKillComplexHole: ["mfkCh", "Make a face across a hole", "loop"],
  killFaceMakeComplexHole: ["kfmCh", "Kill a face, and leave a hole", "face"],
  makeFaceComplexCavity: ["mfCc", "Make a face that closes a space", "loop"],
  killFaceComplexCavity: ["kfCc", "Kill a face, and open a space", "face"],
  makeVertexRing: ["mvr", "Make a vertex in a face", "point"],
  killVertexRing: ["kvr", "Kill a vertex in a face", "vertex"],
  makeVolumeKillComplexCavity: ["mVkCc", "Fill a closed space", "wall"],
  killVolumeMakeComplexCavity: ["kVmCc", "Empty a volume", "volume"],
  makeVertexVolumeCavity: ["mvVc", "Make a vertex in a volume", "point"],
  killVertexVolumeCavity: ["kvVc", "Kill a vertex in a volume", "vertex"],
  makeEdgeVolumeHole: ["meVh", "Make an edge through a volume", "ends"],
  killEdgeVolumeHole: ["keVh", "Kill an edge through a volume", "edge"],
  makeEdgeKillComplex: ["mekC", "Join two parts by an edge", "ends"],
  killEdgeMakeComplex: ["kemC", "Kill the edge between two parts", "edge"],
  makeEdgeKillRing: ["mekr", "Join two loops of a face", "ends"],
  killEdgeMakeRing: ["kemr", "Kill an edge, and leave a ring", "edge"],
  makeEdgeKillVolumeCavity: ["mekVc", "Join two shells of a volume", "ends"],
  killEdgeMakeVolumeCavity: ["kemVc", "Kill an edge, and leave a cavity", "edge"],
  makeFaceKillVolumeHole: ["mfkVh", "Make a face across a volume's handle", "loop"],
  killFaceMakeVolumeHole: ["kfmVh", "Kill a face inside one volume", "face"],
  splitEdge: ["spl_e", "Split an edge", "point"],
  mergeEdges: ["mrg_e", "Merge two edges in line", "vertex"],
  splitFace: ["spl_f", "Split a face", "ends"],
  mergeFaces: ["mrg_f", "Merge two faces in one plane", "edge"],
  splitVolume: ["spl_V", "Split a volume", "loop"],
  mergeVolumes: ["mrg_V", "Merge two volumes", "face"],
  makeFace: ["", "Make a face, by several operators", "loop"],
  killFace: ["", "Kill a face, by several operators", "face"],
  makeVolume: ["", "Fill a space, by several operators", "wall"],
  killVolume: ["", "Empty a volume, by several operators", "volume"],
};

export function operatorsTaking(kind: Takes): OperatorName[] {
  return (Object.keys(OPERATORS) as OperatorName[]).filter((name) => OPERATORS[name][2] === kind);
}

export function perform(complex: Complex, [name, ...values]: Move): void {
  (complex[name] as (...values: unknown[]) => unknown)(...values);
}
