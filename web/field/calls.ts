import type { Kumiki, Model, ModelDocument, Primitive, Vec3 } from "kumiki";
import { freeId } from "../document/tree.ts";
import type { CallContext, CallTable } from "../engine/protocol.ts";

/** Points in rows on a plane: the first, and the steps to the next in its row and in its column. */
export interface Lattice {
  start: Vec3;
  across: Vec3;
  up: Vec3;
  columns: number;
  rows: number;
}

export interface ResidualRequest {
  document: ModelDocument;
  keys: { convex?: number; concave?: number; tolerance?: number; segments?: number };
}

function coordinatesOf({ start, across, up, columns, rows }: Lattice): Float64Array {
  return Float64Array.from({ length: 3 * columns * rows }, (_, at) => {
    const [axis, point] = [at % 3, Math.floor(at / 3)];
    return start[axis] + across[axis] * (point % columns) + up[axis] * Math.floor(point / columns);
  });
}

/** Primitives with a document's result. Switched cells are no primitives, so it is then a mesh. */
function primitivesOf(kumiki: Kumiki, document: ModelDocument): Primitive[] {
  if (!document.cells?.length) return document.primitives;
  return using(kumiki.model(document), (model) => {
    model.flatten();
    return model.toJSON().primitives;
  });
}

function using<Value>(model: Model, ask: (model: Model) => Value): Value {
  try {
    return ask(model);
  } finally {
    model.dispose();
  }
}

/** These run in the worker. */
export const fieldCalls = {
  warnings: ({ model }: CallContext, _nothing: null) => model.warnings(),

  choices: ({ model }: CallContext, id: string) => model.choices(id),

  distance: ({ model }: CallContext, point: Vec3) => model.distance(point),

  /** Negative inside. */
  distances({ model }: CallContext, lattice: Lattice) {
    const field = model.field();
    try {
      return Float32Array.from(field.distances(coordinatesOf(lattice)));
    } finally {
      field.dispose();
    }
  },

  /** Reports the fraction that is done. */
  residual: ({ kumiki, progress }: CallContext, { document, keys }: ResidualRequest) =>
    using(kumiki.model(), (model) => {
      const primitives = primitivesOf(kumiki, document);
      model.onProgress(progress);
      model.add({ id: freeId(document, "residual"), shape: "residual", ...keys, primitives });
      return { mesh: model.mesh(), volume: model.measure().volume };
    }),
} satisfies CallTable;
