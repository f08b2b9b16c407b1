import { checkedInteger, checkedPoint, checkedText, objectAsJson, refuse } from "./arguments.js";
import { wrapComplex } from "./complex.js";
import type { Complex } from "./complex-types.js";
import type { ModelDocument, Primitive, PrimitiveChanges, Vec3 } from "./document.js";
import { ask } from "./engine.js";
import { KumikiError } from "./error.js";
import type { ExportFormat, Model, Place } from "./interfaces.js";
import type { EngineModel } from "./kumiki-engine.js";
import type {
  Cell,
  Feature,
  Hit,
  Interference,
  Measures,
  Mesh,
  MeshChanges,
  ModelInfo,
} from "./results.js";

function checkedIndex(index: number): number {
  return checkedInteger("index", index, 0, 2 ** 31 - 1);
}

/** A model that lives in the engine's memory. */
export class ModelHandle implements Model {
  #model: EngineModel | undefined;

  constructor(model: EngineModel) {
    this.#model = model;
  }

  get #live(): EngineModel {
    if (!this.#model) throw new KumikiError("disposed", "this model has been disposed of");
    return this.#model;
  }

  add(primitive: Primitive, place?: Place): void {
    const text = objectAsJson("the primitive", primitive);
    const parent = place?.parent === undefined ? undefined : checkedText("parent", place.parent);
    const index = place?.index === undefined ? undefined : checkedIndex(place.index);
    ask(() => this.#live.add(text, parent, index));
  }

  update(id: string, changes: PrimitiveChanges): void {
    ask(() => this.#live.update(checkedText("id", id), objectAsJson("the changes", changes)));
  }

  remove(id: string): void {
    ask(() => this.#live.remove(checkedText("id", id)));
  }

  move(id: string, index: number): void {
    ask(() => this.#live.move(checkedText("id", id), checkedIndex(index)));
  }

  set(document: ModelDocument): void {
    ask(() => this.#live.set(objectAsJson("the document", document)));
  }

  tidy(): void {
    ask(() => this.#live.tidy());
  }

  measure(): Measures {
    return ask(() => this.#live.measure());
  }

  info(): ModelInfo {
    return ask(() => this.#live.info());
  }

  mesh(): Mesh {
    return ask(() => this.#live.mesh());
  }

  meshChanges(): MeshChanges {
    return ask(() => this.#live.meshChanges());
  }

  pick(origin: Vec3, direction: Vec3): Hit | undefined {
    const along = checkedPoint("direction", direction);
    if (along.every((x) => x === 0)) refuse("the length of direction", "greater than 0", 0);
    return ask(() => this.#live.pick(checkedPoint("origin", origin), along));
  }

  complex(which: "result" | "merged" = "result"): Complex {
    if (which !== "result" && which !== "merged")
      refuse("the complex", '"result" or "merged"', which);
    return wrapComplex(ask(() => this.#live.complex(which === "merged")));
  }

  cells(): Cell[] {
    return ask(() => this.#live.cells());
  }

  switchCell(at: Vec3, on: boolean | null): void {
    if (on !== null && typeof on !== "boolean") refuse("on", "true, false or null", on);
    ask(() => this.#live.switchCell(checkedPoint("at", at), on ?? undefined));
  }

  rollBack(id: string | null): void {
    ask(() => this.#live.rollBack(id === null ? undefined : checkedText("id", id)));
  }

  flatten(id = "body"): void {
    ask(() => this.#live.flatten(checkedText("id", id)));
  }

  interference(a: string, b: string): Interference {
    return ask(() => this.#live.interference(checkedText("id", a), checkedText("id", b)));
  }

  elements(id: string): string[] {
    return ask(() => this.#live.elements(checkedText("id", id)));
  }

  feature(id: string, element?: string): Feature {
    const name = element === undefined ? undefined : checkedText("element", element);
    return ask(() => this.#live.feature(checkedText("id", id), name));
  }

  export(format: ExportFormat): Uint8Array<ArrayBuffer> {
    if (format === "stl") return ask(() => this.#live.stl());
    if (format === "json") return new TextEncoder().encode(ask(() => this.#live.text()));
    return refuse("the format", '"stl" or "json"', format);
  }

  toJSON(): ModelDocument {
    return JSON.parse(ask(() => this.#live.text()));
  }

  dispose(): void {
    this.#model?.delete();
    this.#model = undefined;
  }
}
