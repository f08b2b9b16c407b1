import type { Kumiki, Model, ModelDocument, Primitive, Vec3 } from "kumiki";
import type { CallTable, Ray } from "../engine/protocol.ts";

export interface GhostRequest {
  id: string;
  /** The primitive in its place, if it is not merged into the model itself. */
  alone?: Primitive;
}

function withModel<Value>(kumiki: Kumiki, document: ModelDocument, ask: (model: Model) => Value) {
  const model = kumiki.model(document);
  try {
    return ask(model);
  } finally {
    model.dispose();
  }
}

/** These run in the worker. */
export const editingCalls = {
  snap: ({ model }, { ray, reach }: { ray: Ray; reach: number }) =>
    model.snap(ray.origin, ray.direction, reach),

  ghosts: ({ kumiki, model }, requests: GhostRequest[]) =>
    requests.map(({ id, alone }) =>
      alone
        ? withModel(kumiki, { kumiki: 1, primitives: [alone] }, (it) => it.ghost(id))
        : model.ghost(id),
    ),

  levels: ({ model }, { directions, without }: { directions: Vec3[]; without: string[] }) =>
    directions.map((direction) => model.levels(direction, without)),

  /** The text of a model file, checked. */
  read({ kumiki }, text: string) {
    const model = kumiki.open(text, { name: "The pasted text" });
    const document = model.toJSON();
    model.dispose();
    return document;
  },

  pickCells: ({ model }, ray: Ray) => model.pickCells(ray.origin, ray.direction),

  cellGhost: ({ model }, at: Vec3) => model.ghost(at),

  /** The file's `cells`, were this one switched. The model is left as it was. */
  cellsAfter({ model }, { at, on }: { at: Vec3; on: boolean | null }) {
    const before = model.toJSON();
    model.switchCell(at, on);
    const { cells } = model.toJSON();
    model.set(before);
    return cells;
  },

  /** A mesh with the shape of one cell. */
  cellAsPrimitive({ kumiki, model }, { at, id }: { at: Vec3; id: string }) {
    const primitives = model.toJSON().primitives.map((it) => ({ ...it, suppressed: true }));
    return withModel(kumiki, { kumiki: 1, primitives, cells: [{ at, on: true }] }, (alone) => {
      alone.flatten(id);
      return alone.toJSON().primitives[0];
    });
  },
} satisfies CallTable;
