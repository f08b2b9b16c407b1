import { checkedInteger, checkedPoint, checkedText, objectAsJson, refuse } from "./arguments.js";
import { wrapComplex } from "./complex.js";
import type { Context } from "./context.js";
import { modelEditing } from "./editing/index.js";
import { ask } from "./engine.js";
import { KumikiError } from "./error.js";
import { modelExchange } from "./exchange/index.js";
import { modelField } from "./field/index.js";
import type { Model } from "./interfaces.js";
import type { EngineModel } from "./kumiki-engine.js";
import { modelSketch } from "./sketch/index.js";
import { modelTopology } from "./topology/index.js";
import { modelVoxel } from "./voxel/index.js";

function checkedIndex(index: number): number {
  return checkedInteger("index", index, 0, 2 ** 31 - 1);
}

/** Takes over a model that lives in the engine's memory. */
export function wrapModel(context: Context, owned: EngineModel): Model {
  let disposed = false;
  const live = () => {
    if (disposed) throw new KumikiError("disposed", "this model has been disposed of");
    return owned;
  };
  const exchange = modelExchange(context, live);

  return {
    ...modelEditing(context, live),
    ...exchange,
    ...modelField(context, live),
    ...modelSketch(context, live),
    ...modelTopology(context, live),
    ...modelVoxel(context, live),

    add(primitive, place) {
      const text = objectAsJson("the primitive", primitive);
      const parent = place?.parent === undefined ? undefined : checkedText("parent", place.parent);
      const index = place?.index === undefined ? undefined : checkedIndex(place.index);
      ask(() => live().add(text, parent, index));
    },

    update: (id, changes) =>
      ask(() => live().update(checkedText("id", id), objectAsJson("the changes", changes))),

    remove: (id) => ask(() => live().remove(checkedText("id", id))),

    move: (id, index) => ask(() => live().move(checkedText("id", id), checkedIndex(index))),

    set: (document) => ask(() => live().set(objectAsJson("the document", document))),

    tidy: () => ask(() => live().tidy()),

    measure: () => ask(() => live().measure()),

    info: () => ({ ...ask(() => live().info()), exchange: exchange.formats() }),

    mesh: () => ask(() => live().mesh()),

    meshChanges: () => ask(() => live().meshChanges()),

    pick(origin, direction) {
      const along = checkedPoint("direction", direction);
      if (along.every((x) => x === 0)) refuse("the length of direction", "greater than 0", 0);
      return ask(() => live().pick(checkedPoint("origin", origin), along));
    },

    complex(which = "result") {
      if (which !== "result" && which !== "merged")
        refuse("the complex", '"result" or "merged"', which);
      return wrapComplex(ask(() => live().complex(which === "merged")));
    },

    cells: () => ask(() => live().cells()),

    switchCell(at, on) {
      if (on !== null && typeof on !== "boolean") refuse("on", "true, false or null", on);
      ask(() => live().switchCell(checkedPoint("at", at), on ?? undefined));
    },

    rollBack: (id) => ask(() => live().rollBack(id === null ? undefined : checkedText("id", id))),

    flatten: (id = "body") => ask(() => live().flatten(checkedText("id", id))),

    interference: (a, b) =>
      ask(() => live().interference(checkedText("id", a), checkedText("id", b))),

    elements: (id) => ask(() => live().elements(checkedText("id", id))),

    feature(id, element) {
      const name = element === undefined ? undefined : checkedText("element", element);
      return ask(() => live().feature(checkedText("id", id), name));
    },

    toJSON: () => JSON.parse(ask(() => live().text())),

    dispose() {
      if (!disposed) owned.delete();
      disposed = true;
    },
  };
}
