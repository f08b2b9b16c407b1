import type { Model } from "kumiki";
import type { Step } from "../document/edits.ts";
import type { CallContext, CallTable, Load, Ray } from "./protocol.ts";

function pictureOf(model: Model, fresh: boolean) {
  return { measures: model.measure(), redraw: { ...model.meshChanges(), fresh } };
}

/** The calls that open and change the worker's model. */
export const modelCalls = {
  load(context: CallContext, load: Load) {
    const { kumiki } = context;
    const next =
      load.kind === "open"
        ? kumiki.open(load.file.bytes, { name: load.file.name })
        : kumiki.model(load.document);
    context.model.dispose();
    context.model = next;
    return { ...pictureOf(next, true), read: load.kind === "open" ? next.toJSON() : undefined };
  },

  edit({ model, progress }: CallContext, step: Step) {
    model.onProgress((fraction) => progress({ fraction }));
    if (step.kind === "add") model.add(step.primitive, step.place);
    else if (step.kind === "update") model.update(step.id, step.changes);
    else if (step.kind === "remove") model.remove(step.id);
    else model.set(step.document);
    return pictureOf(model, false);
  },

  tidy({ model }: CallContext, _nothing: null) {
    model.tidy();
    return { ...model.meshChanges(), fresh: false };
  },

  pick: ({ model }: CallContext, { origin, direction }: Ray) => model.pick(origin, direction),

  text: async ({ model }: CallContext, _nothing: null) => (await model.exportFile("json")).bytes,
} satisfies CallTable;
