// What Open CASCADE makes of a STEP file.
import { cast, measureVolume } from "replicad";
import { oc } from "../drawings/cascade.mjs";

const surfaceNames = { CYLINDRE: "cylinder", REVOLUTION_SURFACE: "revolution" };

function tally(shapes) {
  const counts = {};
  for (const { geomType } of shapes) {
    const name = surfaceNames[geomType] ?? geomType.toLowerCase();
    counts[name] = (counts[name] ?? 0) + 1;
  }
  return counts;
}

function countOf(shape, kind) {
  const { TopAbs_ShapeEnum: kinds, TopExp_Explorer: Explorer } = oc;
  let count = 0;
  const explorer = new Explorer(shape.wrapped, kinds[kind], kinds.TopAbs_SHAPE);
  for (; explorer.More(); explorer.Next()) count++;
  return count;
}

/** `faces` and `edges` are counts by the kind of surface or curve. */
export function inspectStep(bytes) {
  oc.FS.writeFile("/part.step", bytes);
  const reader = new oc.STEPControl_Reader();
  reader.ReadFile("/part.step");
  reader.TransferRoots();
  const shape = cast(reader.OneShape());
  const analyzer = new oc.BRepCheck_Analyzer(shape.wrapped, true, false, false);
  const facts = {
    valid: analyzer.IsValid(),
    solids: countOf(shape, "TopAbs_SOLID"),
    shells: countOf(shape, "TopAbs_SHELL"),
    faces: tally(shape.faces),
    edges: tally(shape.edges),
    volume: measureVolume(shape),
    /** The widest gap that the reader had to allow at an edge. */
    tolerance: shape.edges.reduce(
      (most, e) => Math.max(most, oc.BRep_Tool.Tolerance(e.wrapped)),
      0,
    ),
  };
  for (const object of [analyzer, reader, shape]) object.delete();
  return facts;
}
