import { checkedPoint } from "./arguments.js";
import { documentOf } from "./complex-document.js";
import type { EngineComplex } from "./complex-engine.js";
import { checkedCell, checkedList, operatorsOf } from "./complex-operators.js";
import type { Complex } from "./complex-types.js";
import { ask } from "./engine.js";
import { KumikiError } from "./error.js";
import { complexTopology } from "./topology/complex.js";

/** Takes over a complex that lives in the engine's memory. */
export function wrapComplex(owned: EngineComplex): Complex {
  let disposed = false;
  const live = () => {
    if (disposed) throw new KumikiError("disposed", "this complex has been disposed of");
    return owned;
  };

  const complex: Complex = {
    ...operatorsOf(live),
    ...complexTopology(live),

    lift: (cells, by) => complex.sweep(cells, [by]),

    sweep(cells, steps) {
      const moved = checkedList("the cells", cells, (cell) =>
        checkedCell(cell, "vertex", "edge", "face"),
      );
      const path = checkedList("the steps", steps, (step) => checkedPoint("a step", step));
      return ask(() => live().sweep(moved, path));
    },

    counts: () => ask(() => live().counts()),
    vertices: () => ask(() => live().cells(0)),
    edges: () => ask(() => live().cells(1)),
    faces: () => ask(() => live().cells(2)),
    volumes: () => ask(() => live().cells(3)),
    position: (vertex) => ask(() => live().position(checkedCell(vertex, "vertex"))),
    normal: (face) => ask(() => live().normal(checkedCell(face, "face"))),
    triangles: (face) => ask(() => live().triangles(checkedCell(face, "face"))),
    boundary: (cell) => ask(() => live().boundary(checkedCell(cell, "edge", "face", "volume"))),
    coboundary: (cell) => ask(() => live().coboundary(checkedCell(cell, "vertex", "edge", "face"))),
    neighbours: (cell) =>
      ask(() => live().neighbours(checkedCell(cell, "vertex", "edge", "face", "volume"))),
    radialCycle: (edge) => ask(() => live().radialCycle(checkedCell(edge, "edge"))),
    loops: (face) => ask(() => live().loops(checkedCell(face, "face"))),
    shells: (volume) => ask(() => live().shells(checkedCell(volume, "volume"))),
    toDocument: () => documentOf(complex),
    copy: () => wrapComplex(ask(() => live().copy())),

    dispose() {
      if (!disposed) owned.delete();
      disposed = true;
    },
  };
  return complex;
}
