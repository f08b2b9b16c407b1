// Views of a solid, by Open CASCADE's hidden-line removal.
import { cast, ProjectionCamera } from "replicad";
import { oc } from "./cascade.mjs";

/** For each view, the direction toward the eye and the one that runs to the right. */
export const cameras = {
  front: [
    [0, -1, 0],
    [1, 0, 0],
  ],
  top: [
    [0, 0, 1],
    [1, 0, 0],
  ],
  right: [
    [1, 0, 0],
    [0, 1, 0],
  ],
};
const curvePieces = 32;

/** A stroke is `{ shape, points }`. An arc's points are its start, its middle and its end. */
function strokeOf(edge) {
  oc.BRepLib.BuildCurves3d(edge.wrapped);
  const shape = { LINE: "line", CIRCLE: "arc" }[edge.geomType] ?? "curve";
  const pieces = { line: 1, arc: 2, curve: curvePieces }[shape];
  const at = (_, i) =>
    edge
      .pointAt(i / pieces)
      .toTuple()
      .slice(0, 2);
  return { shape, points: Array.from({ length: pieces + 1 }, at) };
}

export function view(solid, [eye, right], tangentEdges) {
  const removal = new oc.HLRBRep_Algo();
  removal.Add(solid.wrapped, 0);
  removal.Projector(new oc.HLRAlgo_Projector(new ProjectionCamera([0, 0, 0], eye, right).wrapped));
  removal.Update();
  removal.Hide();
  const lines = new oc.HLRBRep_HLRToShape(removal);
  const strokes = (side) =>
    ["", "OutLine", ...(tangentEdges ? ["Rg1Line"] : [])]
      .map((kind) => lines[`${kind}${side}Compound`]())
      .flatMap((compound) => (compound.IsNull() ? [] : cast(compound).edges.map(strokeOf)));
  return { visible: strokes("V"), hidden: strokes("H") };
}

/** The front, top and right views, each `{ visible, hidden }`, in mm. */
export function project(solid, { tangentEdges }) {
  return Object.fromEntries(
    Object.entries(cameras).map(([name, camera]) => [name, view(solid, camera, tangentEdges)]),
  );
}
