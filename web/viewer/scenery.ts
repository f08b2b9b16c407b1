import type { ModelDocument, Piece, Primitive } from "kumiki";
import { Box3, Group, type Object3D, Vector3 } from "three";
import { lineage } from "../document/tree.ts";
import { colorOf } from "../viewport/colors.ts";
import type { Picture } from "./engine/protocol.ts";
import { bodyOf, type Finish } from "./stage/body.ts";
import { Explosion } from "./stage/explosion.ts";
import { discard } from "./stage/parts.ts";
import { Shadow } from "./stage/shadow.ts";
import type { Stage } from "./stage/stage.ts";

/** What one viewer's stage shows: the model whole, or its cells apart. */
export class Scenery {
  readonly #stage: Stage;
  readonly #lineage: Map<string, Primitive[]>;
  readonly #finish: Finish;
  readonly #whole = new Group();
  readonly #chunks = new Map<number, Object3D>();
  readonly #shadow = new Shadow();
  readonly #bounds = new Box3();
  /** Holds all that the model has been, so that a slider changes the model and not the scale. */
  readonly #frame = new Box3();
  #explosion?: Explosion;

  /** `color` is for primitives that have none. */
  constructor(stage: Stage, outline: ModelDocument, color?: string) {
    this.#stage = stage;
    this.#lineage = lineage(outline);
    const fallback: Primitive = { id: "", shape: "group", primitives: [], color };
    this.#finish = {
      colorOf: (id) => colorOf([...(this.#lineage.get(id) ?? []), fallback]),
      hasWires: [...this.#lineage.values()].some(([{ shape }]) => shape === "wire"),
    };
    stage.scene.add(this.#whole, this.#shadow.object);
  }

  /** `isOn` tells whether the reader has a primitive switched on. */
  show(picture: Picture, isOn: (primitive: Primitive) => boolean): void {
    const { chunks, removed, cutter, measures, pieces } = picture;
    const finish = { ...this.#finish, cutter };
    for (const id of [...removed, ...chunks.map((chunk) => chunk.id)]) {
      discard(this.#chunks.get(id));
      this.#chunks.delete(id);
    }
    for (const chunk of chunks) {
      const body = bodyOf(chunk, finish);
      this.#chunks.set(chunk.id, body);
      this.#whole.add(body);
    }
    this.#bounds.setFromPoints(measures.bounds?.map((corner) => new Vector3(...corner)) ?? []);
    this.#frame.union(this.#bounds);

    const adds = (id: string) =>
      this.#lineage.get(id)?.every((one) => isOn(one) && (one.op ?? "add") === "add");
    // Of the cells that are not in the result, those are shown that were cut out of material.
    const shown = ({ cell }: Piece) =>
      !cell || cell.on || (cell.primitives.some(adds) && !cell.primitives.includes(cutter));
    const draw = ({ cell, mesh }: Piece) => bodyOf(mesh, { ...finish, ghost: cell?.on === false });
    discard(this.#explosion?.object);
    this.#explosion = pieces && new Explosion(pieces.filter(shown).map(draw));
    if (this.#explosion) this.#stage.scene.add(this.#explosion.object);
  }

  get hasPieces(): boolean {
    return this.#explosion !== undefined;
  }

  spread(amount: number): void {
    const explosion = amount > 0 ? this.#explosion : undefined;
    const bounds = explosion?.spread(amount) ?? this.#bounds;
    this.#whole.visible = !explosion;
    if (this.#explosion) this.#explosion.object.visible = !this.#whole.visible;
    this.#shadow.placeUnder(bounds);
    this.#stage.orbit.box.copy(this.#frame).union(bounds);
    this.#stage.invalidate();
  }

  /** Forgets the chunks, as when the model is opened anew. */
  clear(): void {
    discard(...this.#chunks.values());
    this.#chunks.clear();
  }

  dispose(): void {
    discard(this.#whole, this.#shadow.object, this.#explosion?.object);
  }
}
