import type { Complex, Edge, Model, Vec3 } from "kumiki";
import type { Ray } from "../../engine/protocol.ts";
import { joined } from "../figure.ts";
import type { Figure, Topology } from "../setup.ts";
import type { Light } from "../terms.ts";
import { Kept } from "./kept.ts";
import { figureOf, marksOf, topologyOf } from "./survey.ts";

export interface Question {
  merged: boolean;
  light?: Light;
  /** The radial cycle is that of the edge nearest to where this meets the model. */
  ray?: Ray;
}

/** Counts the app's model. It keeps a copy of its complex, so that lighting a term is quick. */
export class Census {
  readonly #counted = new Kept<{ complex: Complex; topology: Topology; figure?: Figure }>(
    ({ complex }) => complex.dispose(),
  );

  answer(model: Model, { merged, light, ray }: Question) {
    // The measures tell apart the states of a model that is rolled back.
    const counted = this.#counted.get([model.toJSON(), model.measure(), merged], () => {
      const complex = model.complex(merged ? "merged" : "result");
      return { complex, topology: topologyOf(complex) };
    });
    const { complex, topology } = counted;
    if (!light) return { topology, marks: joined([]), count: 0 };
    counted.figure ??= figureOf(complex, topology);
    const point = ray && model.pick(ray.origin, ray.direction)?.point;
    const edge = point && edgeNearest(counted.figure, point);
    const marks = marksOf(complex, counted.figure, light, edge);
    return { topology, marks: joined(marks), count: marks.length };
  }

  forget(): void {
    this.#counted.clear();
  }
}

function edgeNearest({ edges, vertices }: Figure, point: Vec3): Edge | undefined {
  const dot = (a: number[], b: number[]) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  let [nearest, least]: [Edge | undefined, number] = [undefined, Infinity];
  for (const [edge, { ends }] of edges) {
    const [from, to] = ends.map((end) => vertices.get(end) as Vec3);
    const [along, off] = [to, point].map((end) => end.map((x, axis) => x - from[axis]));
    const part = Math.max(0, Math.min(1, dot(off, along) / dot(along, along)));
    const distance = Math.hypot(...off.map((x, axis) => x - part * along[axis]));
    if (distance < least) [nearest, least] = [edge, distance];
  }
  return nearest;
}
