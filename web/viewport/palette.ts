import type { ModelDocument } from "kumiki";
import type { Color } from "three";
import { indexOf, lineOf } from "../document/tree.ts";
import { colorOf, highlighted } from "./colors.ts";

/** How the faces of each primitive of a document look. */
export class Palette {
  readonly document: ModelDocument;
  readonly #selected: Set<string>;
  readonly #colors = new Map<string, Color>();

  constructor(document: ModelDocument, selectedIds: string[]) {
    this.document = document;
    this.#selected = new Set(selectedIds);
  }

  get hasWires(): boolean {
    return [...indexOf(this.document).values()].some(({ primitive }) => primitive.shape === "wire");
  }

  readonly isSheet = (id: string) => indexOf(this.document).get(id)?.primitive.shape === "sheet";

  readonly colorOf = (id: string): Color => {
    const known = this.#colors.get(id);
    if (known) return known;
    const entry = indexOf(this.document).get(id);
    const line = entry ? lineOf(entry) : [];
    const color = line.some((it) => this.#selected.has(it.id)) ? highlighted(line) : colorOf(line);
    this.#colors.set(id, color);
    return color;
  };
}
