import type { Kumiki, Model } from "kumiki";
import type { Calls, Edit, Load } from "./protocol.ts";

/** The worker's side of the protocol. It holds one model. */
export function createCalls(kumiki: Kumiki): Calls {
  let model = kumiki.model();
  const redraw = (fresh: boolean) => ({ ...model.meshChanges(), fresh });
  const state = () => ({ document: model.toJSON(), measures: model.measure() });

  return {
    load(load) {
      const next = build(kumiki, load);
      model.dispose();
      model = next;
      return { ...state(), redraw: redraw(true) };
    },
    edit(edit) {
      apply(model, edit);
      return { ...state(), redraw: redraw(false) };
    },
    tidy() {
      model.tidy();
      return redraw(false);
    },
    pick: ({ origin, direction }) => model.pick(origin, direction),
    export: (format) => model.export(format),
    reconstruct: (files) =>
      files.length === 1
        ? kumiki.reconstruct(files[0].bytes, { name: files[0].name })
        : kumiki.reconstruct(files),
  };
}

function build(kumiki: Kumiki, load: Load): Model {
  return load.kind === "open"
    ? kumiki.open(load.file.bytes, { name: load.file.name })
    : kumiki.model(load.document);
}

function apply(model: Model, edit: Edit): void {
  switch (edit.kind) {
    case "add":
      model.add(edit.primitive);
      break;
    case "update":
      model.update(edit.id, edit.changes);
      break;
    case "remove":
      model.remove(edit.id);
      break;
    case "move":
      model.move(edit.id, edit.index);
      break;
    case "set":
      model.set(edit.document);
      break;
  }
}
