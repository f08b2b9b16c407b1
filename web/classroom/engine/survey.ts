import type { Complex, ComplexCell, Edge, Vec3 } from "kumiki";
import { isFace, joined, markOf, mean } from "../figure.ts";
import type { Figure, Mark, Topology } from "../setup.ts";
import { type Light, tallyOf } from "../terms.ts";

export function topologyOf(complex: Complex): Topology {
  return { tally: tallyOf(complex.counts()), anatomy: complex.anatomy() };
}

export function figureOf(complex: Complex, topology = topologyOf(complex)): Figure {
  const table = <Cell, Value>(cells: Cell[], value: (cell: Cell) => Value) =>
    new Map(cells.map((cell) => [cell, value(cell)]));
  return {
    ...topology,
    vertices: table(complex.vertices(), (vertex) => complex.position(vertex)),
    edges: table(complex.edges(), (edge) => ({
      ends: complex.boundary(edge),
      radial: complex.radialCycle(edge).length,
    })),
    faces: table(complex.faces(), (face) => ({
      corners: complex.triangles(face).flat(),
      solid: complex.coboundary(face).length > 0,
    })),
    volumes: table(complex.volumes(), (volume) => complex.boundary(volume)),
  };
}

/** A mark for each thing that a term counts. The radial cycle is that of `edge`. */
export function marksOf(complex: Complex, figure: Figure, light: Light, edge?: Edge): Mark[] {
  const each = (cells: Iterable<ComplexCell>) => Array.from(cells, (cell) => markOf(figure, cell));
  const together = (cells: ComplexCell[]) => joined(each(cells));
  const outlined = (cells: ComplexCell[], anchor: Vec3): Mark => {
    const rims = cells.filter(isFace).flatMap((face) => complex.boundary(face));
    return { ...together([...cells, ...rims]), anchor };
  };
  const middle = (cells: ComplexCell[]) => mean(each(cells).map(({ anchor }) => anchor));
  const { anatomy, vertices, edges, faces, volumes } = figure;

  switch (light) {
    case "v":
      return each(vertices.keys());
    case "e":
      return each(edges.keys());
    case "f":
      return each(faces.keys());
    case "r":
      return [...faces.keys()]
        .flatMap((face) => complex.loops(face).slice(1))
        .map((ring) => together(ring.edges.length > 0 ? ring.edges : ring.vertices));
    case "V":
      return [...volumes].map(([volume, walls]) => outlined(walls, complex.pointIn(volume)));
    case "Vh":
      return complex.holeLoops("volumes").map(loopMark);
    case "Vc":
      return [...volumes.keys()]
        .flatMap((volume) => complex.shells(volume).slice(1))
        .map(({ sides, wires, vertices }) => {
          const cells = [...sides.map(({ face }) => face), ...wires];
          return outlined(cells.length > 0 ? cells : vertices, middle(vertices));
        });
    case "C":
      return anatomy.parts.map((part) =>
        together([...part, ...new Set(part.flatMap((vertex) => complex.coboundary(vertex)))]),
      );
    case "Ch":
      return complex.holeLoops("complex").map(loopMark);
    case "Cc":
      return anatomy.voids.map((walls) => outlined(walls, middle(walls)));
    case "branching":
      return each(anatomy.branchingEdges);
    case "pinched":
      return each(anatomy.pinchedVertices);
    case "radial": {
      const axis = edge ?? busiestEdge(figure);
      if (!axis) return [];
      const { segments } = markOf(figure, axis);
      return each(complex.radialCycle(axis)).map((face) => ({ ...face, segments }));
    }
  }
}

/** The first of the edges with the most faces. */
export function busiestEdge({ edges }: Figure): Edge | undefined {
  let [busiest, most]: [Edge | undefined, number] = [undefined, 0];
  for (const [edge, { radial }] of edges) {
    if (radial > most) [busiest, most] = [edge, radial];
  }
  return busiest;
}

function loopMark(loop: Vec3[]): Mark {
  const segments = loop.flatMap((point, i) => [...point, ...loop[(i + 1) % loop.length]]);
  return { segments, anchor: mean(loop) };
}
