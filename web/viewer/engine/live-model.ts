import type { Kumiki, Measures, Model, ModelDocument, Primitive, Vec3 } from "kumiki";
import { emptyDocument, freeId } from "../../document/tree.ts";
import type { Calls, Changes, Opened, Picture, Request, Section, Source } from "./protocol.ts";
import { readSource } from "./read-source.ts";

/** The highest that a model file allows, so the section is cut last. */
const LAST_PRIORITY = 1e9;

/** The engine's side of one viewer. A section is one more primitive, so its faces are real. */
export class LiveModel implements Calls {
  readonly #kumiki: Kumiki;
  #model: Model;
  #original = emptyDocument();
  #cutter = "";
  /** What the model holds besides its section, and its measures. */
  #held?: { changes: string; measures: Measures };
  #isCut = false;

  constructor(kumiki: Kumiki) {
    this.#kumiki = kumiki;
    this.#model = kumiki.model();
  }

  async open(source: Source): Promise<Opened> {
    const { model, caveat } = await readSource(this.#kumiki, source);
    this.#model.dispose();
    this.#model = model;
    this.#original = model.toJSON();
    this.#cutter = freeId(this.#original, "section");
    this.#held = { changes: "[]", measures: model.measure() };
    const bare = (one: Primitive) => ("faces" in one ? HOLLOW : undefined);
    return { outline: rewritten(this.#original, bare), caveat };
  }

  show({ changes, section, pieces }: Request): Picture {
    const model = this.#model;
    const measures = this.#hold(changes);
    if (section.depth > 0 && measures.bounds) {
      if (this.#original.cells?.length) {
        // Switched cells overrule every Boolean, the section's too.
        model.flatten();
        this.#held = undefined;
      }
      model.add(cutterOf(this.#cutter, section, measures.bounds));
      this.#isCut = true;
    }
    const parts = pieces ? model.pieces() : undefined;
    return { ...model.meshChanges(), measures, cutter: this.#cutter, pieces: parts };
  }

  document(changes: Changes): ModelDocument {
    return rewritten(this.#original, ({ id }) => changes.get(id));
  }

  async export({ changes, format, name }: Parameters<Calls["export"]>[0]) {
    // The reader may go on changing the shown model while a writer is being loaded.
    const copy = this.#kumiki.model(this.document(changes));
    try {
      return await copy.exportFile(format, { name });
    } finally {
      copy.dispose();
    }
  }

  close(): void {
    this.#model.dispose();
  }

  /** Makes the model the changed one, without a section. */
  #hold(changes: Changes): Measures {
    const key = JSON.stringify([...changes]);
    if (this.#held?.changes !== key) {
      this.#model.set(this.document(changes));
      this.#held = { changes: key, measures: this.#model.measure() };
    } else if (this.#isCut) {
      this.#model.remove(this.#cutter);
    }
    this.#isCut = false;
    return this.#held.measures;
  }
}

const HOLLOW = { vertices: [], faces: [], surfaces: undefined, faceSurfaces: undefined };

function rewritten(document: ModelDocument, keysFor: (one: Primitive) => object | undefined) {
  const rewrite = (one: Primitive): Primitive => ({
    ...one,
    ...("primitives" in one && { primitives: one.primitives.map(rewrite) }),
    ...keysFor(one),
  });
  return { ...document, primitives: document.primitives.map(rewrite) };
}

/** A box that takes away the side which the usual camera sees: the right, the front or the top. */
function cutterOf(id: string, { axis, depth }: Section, [low, high]: [Vec3, Vec3]): Primitive {
  const margin = 0.01 * Math.hypot(...high.map((x, i) => x - low[i])) || 1;
  const from = low.map((x) => x - margin) as Vec3;
  const to = high.map((x) => x + margin);
  const reach = depth * (high[axis] - low[axis]);
  if (axis === 1) to[axis] = low[axis] + reach;
  else from[axis] = high[axis] - reach;
  const size = to.map((x, i) => x - from[i]) as Vec3;
  const transform = [{ translate: from }];
  return { id, op: "subtract", priority: LAST_PRIORITY, shape: "box", size, transform };
}
