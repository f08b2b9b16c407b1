import { checkedPoint, refuse } from "./arguments.js";
import type { EngineComplex } from "./complex-engine.js";
import type {
  Complex,
  ComplexCell,
  Edge,
  EulerOperators,
  Face,
  FaceSide,
  Vertex,
} from "./complex-types.js";
import type { Vec3 } from "./document.js";
import { ask } from "./engine.js";

const letters = { vertex: "v", edge: "e", face: "f", volume: "V" };
type Kind = keyof typeof letters;

export function checkedCell<Cell extends ComplexCell>(cell: Cell, ...kinds: Kind[]): Cell {
  const sound = typeof cell === "string" && /^.\d{1,10}$/.test(cell);
  if (sound && kinds.some((kind) => letters[kind] === cell[0])) return cell;
  return refuse(`the ${kinds.join(" or ")}`, `a handle such as "${letters[kinds[0]]}1"`, cell);
}

export function checkedList<Item>(name: string, list: Item[], check: (item: Item) => Item): Item[] {
  return Array.isArray(list)
    ? Array.from(list, (item) => check(item))
    : refuse(name, "a list", list);
}

function isFront(side: FaceSide | undefined): boolean | undefined {
  if (side === undefined) return undefined;
  if (side === "front" || side === "back") return side === "front";
  return refuse("the side", '"front" or "back"', side);
}

type Operators = EulerOperators & Pick<Complex, `${"make" | "kill"}${"Face" | "Volume"}`>;

export function operatorsOf(live: () => EngineComplex): Operators {
  const point = (position: Vec3) => checkedPoint("the position", position);
  const end = (vertex: Vertex) => checkedCell(vertex, "vertex");
  const loop = (edges: Edge[]) =>
    checkedList("the edges", edges, (one) => checkedCell(one, "edge"));
  const vertex = (name: keyof Operators, at: Vec3) => ask(() => live().makeVertex(name, point(at)));
  const edge = (name: keyof Operators, from: Vertex, to: Vertex) =>
    ask(() => live().makeEdge(name, end(from), end(to)));
  const face = (name: keyof Operators, edges: Edge[]) =>
    ask(() => live().makeFace(name, loop(edges)));
  const volume = (name: keyof Operators, wall: Face, side?: FaceSide) =>
    ask(() => live().makeVolume(name, checkedCell(wall, "face"), isFront(side)));
  const merge = (name: keyof Operators, kind: Kind, cell: ComplexCell) =>
    ask(() => live().kill(name, checkedCell(cell, kind)));
  const kill = (name: keyof Operators, kind: Kind) => (cell: ComplexCell) => {
    merge(name, kind, cell);
  };

  return {
    makeVertexComplex: (at) => vertex("makeVertexComplex", at).vertex,
    killVertexComplex: kill("killVertexComplex", "vertex"),
    makeEdgeVertex: (from, at) => ask(() => live().makeEdgeVertex(end(from), point(at))),
    killEdgeVertex: kill("killEdgeVertex", "vertex"),
    makeEdgeComplexHole: (from, to) => edge("makeEdgeComplexHole", from, to).edge,
    killEdgeComplexHole: kill("killEdgeComplexHole", "edge"),
    makeFaceKillComplexHole: (edges) => face("makeFaceKillComplexHole", edges).face,
    killFaceMakeComplexHole: kill("killFaceMakeComplexHole", "face"),
    makeFaceComplexCavity: (edges) => face("makeFaceComplexCavity", edges).face,
    killFaceComplexCavity: kill("killFaceComplexCavity", "face"),
    makeVertexRing: (at) => vertex("makeVertexRing", at).vertex,
    killVertexRing: kill("killVertexRing", "vertex"),
    makeVolumeKillComplexCavity: (wall, side) =>
      volume("makeVolumeKillComplexCavity", wall, side).volume,
    killVolumeMakeComplexCavity: kill("killVolumeMakeComplexCavity", "volume"),
    makeVertexVolumeCavity: (at) => vertex("makeVertexVolumeCavity", at).vertex,
    killVertexVolumeCavity: kill("killVertexVolumeCavity", "vertex"),
    makeEdgeVolumeHole: (from, to) => edge("makeEdgeVolumeHole", from, to).edge,
    killEdgeVolumeHole: kill("killEdgeVolumeHole", "edge"),
    makeEdgeKillComplex: (from, to) => edge("makeEdgeKillComplex", from, to).edge,
    killEdgeMakeComplex: kill("killEdgeMakeComplex", "edge"),
    makeEdgeKillRing: (from, to) => edge("makeEdgeKillRing", from, to).edge,
    killEdgeMakeRing: kill("killEdgeMakeRing", "edge"),
    makeEdgeKillVolumeCavity: (from, to) => edge("makeEdgeKillVolumeCavity", from, to).edge,
    killEdgeMakeVolumeCavity: kill("killEdgeMakeVolumeCavity", "edge"),
    makeFaceKillVolumeHole: (edges) => face("makeFaceKillVolumeHole", edges).face,
    killFaceMakeVolumeHole: kill("killFaceMakeVolumeHole", "face"),
    splitEdge: (at) => vertex("splitEdge", at),
    mergeEdges: (cell) => merge("mergeEdges", "vertex", cell).edge,
    splitFace: (from, to) => edge("splitFace", from, to),
    mergeFaces: (cell) => merge("mergeFaces", "edge", cell).face,
    splitVolume: (edges) => face("splitVolume", edges),
    mergeVolumes: (cell) => merge("mergeVolumes", "face", cell).volume,
    makeFace: (edges) => face("makeFace", edges).face,
    killFace: kill("killFace", "face"),
    makeVolume: (wall, side) => volume("makeVolume", wall, side).volume,
    killVolume: kill("killVolume", "volume"),
  };
}
