import type { Model, ModelDocument } from "kumiki";
import { edited } from "../document/edits.ts";
import type { CallContext, CallTable, Edit, Load, Ray, Redraw } from "./protocol.ts";

/** The documents of the models that are showing a preview in their place. */
const previewed = new WeakMap<Model, ModelDocument>();

function redrawOf(model: Model, fresh = false): Redraw {
  return { ...model.meshChanges(), fresh };
}

function stateOf(model: Model, fresh = false) {
  return { document: model.toJSON(), measures: model.measure(), redraw: redrawOf(model, fresh) };
}

function apply(model: Model, edit: Edit): void {
  const before = previewed.get(model);
  if (before) model.set(edited(before, edit));
  else if (edit.kind === "add") model.add(edit.primitive, edit.place);
  else if (edit.kind === "update") model.update(edit.id, edit.changes);
  else if (edit.kind === "remove") model.remove(edit.id);
  else if (edit.kind === "move") model.move(edit.id, edit.index);
  else if (edit.kind === "set") model.set(edit.document);
  else model.set(edited(model.toJSON(), edit));
}

/** The calls that open and change the worker's model. */
export const modelCalls = {
  load(context: CallContext, load: Load) {
    const next =
      load.kind === "open"
        ? context.kumiki.open(load.file.bytes, { name: load.file.name })
        : context.kumiki.model(load.document);
    context.model.dispose();
    context.model = next;
    return stateOf(next, true);
  },

  edit({ model }: CallContext, edit: Edit) {
    apply(model, edit);
    previewed.delete(model);
    return stateOf(model);
  },

  /** Shows what an edit would give, in place of any earlier preview. Null shows the model again. */
  preview({ model }: CallContext, edit: Edit | null) {
    const before = previewed.get(model) ?? model.toJSON();
    model.set(edit ? edited(before, edit) : before);
    if (edit) previewed.set(model, before);
    else previewed.delete(model);
    return { measures: model.measure(), redraw: redrawOf(model) };
  },

  tidy({ model }: CallContext, _nothing: null) {
    model.tidy();
    return redrawOf(model);
  },

  pick: ({ model }: CallContext, { origin, direction }: Ray) => model.pick(origin, direction),

  text: async ({ model }: CallContext, _nothing: null) => (await model.exportFile("json")).bytes,
} satisfies CallTable;
