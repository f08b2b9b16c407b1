import type { Primitive, PrimitiveChanges, Triangles, Vec3 } from "kumiki";
import { type Box3, type Matrix4, Vector3 } from "three";
import { type Edit, edited, patched } from "../document/edits.ts";
import { cleanPoint } from "../document/motion.ts";
import { matrixOf, type Placement, readPlacement, writePlacement } from "../document/placement.ts";
import { ownBox } from "../document/resizing.ts";
import { starters } from "../document/starters.ts";
import type { Grip } from "../editing/handles/grip.ts";
import type { Subject } from "../editing/handles/subject.ts";
import { Store } from "../state/store.ts";

export const TOOL_SHAPES = ["sphere", "box", "cylinder", "cone", "wedge", "tetrahedron"] as const;

export type ToolShape = (typeof TOOL_SHAPES)[number];

/** A model, a mesh or voxels, used as the tool. */
export interface ToolPart {
  name: string;
  data: string;
  bounds: [Vec3, Vec3];
  picture: Triangles;
}

/** The shape that is added or cut next. It is a primitive, so that the model's handles can move it. */
export class Tool extends Store implements Subject {
  #primitive: Primitive = { id: "tool", shape: "sphere", radius: 1 };
  #part?: ToolPart;
  #previewed?: Primitive;
  /** Where the clay is, for the handles to snap to. */
  clayBounds: [Vec3, Vec3] | null = null;

  /** For a part, a group without members. */
  get primitive(): Primitive {
    return this.#primitive;
  }

  /** As it would be if the handle were let go. */
  get shown(): Primitive {
    return this.#previewed ?? this.#primitive;
  }

  get part(): ToolPart | undefined {
    return this.#part;
  }

  get matrix(): Matrix4 {
    return matrixOf(this.#primitive.transform);
  }

  /** In its own coordinates. */
  get box(): Box3 {
    const it = this.#primitive;
    return ownBox(it, this.#part?.bounds ?? [[0, 0, 0], "size" in it ? it.size : [0, 0, 0]]);
  }

  get centre(): Vector3 {
    return this.box.getCenter(new Vector3()).applyMatrix4(this.matrix);
  }

  /** About as large as before, and in the same place, unless they are given. */
  takeShape(shape: ToolShape, size?: number, centre = this.centre): void {
    const across = size ?? Number(Math.max(...this.box.getSize(new Vector3())).toPrecision(2));
    this.#part = undefined;
    this.#primitive = { id: "tool", ...starters[shape](across).shape };
    this.centreOn(centre);
  }

  /** It starts where it was modelled. */
  takePart(part: ToolPart): void {
    this.#part = part;
    this.#set({ id: "tool", shape: "group", primitives: [] });
  }

  update(changes: PrimitiveChanges): void {
    this.#set(patched(this.#primitive, changes));
  }

  place(changes: Partial<Placement>): void {
    const placement = readPlacement(this.#primitive.transform);
    this.update({ transform: writePlacement({ ...placement, ...changes }) });
  }

  centreOn(point: Vector3): void {
    const { translate } = readPlacement(this.#primitive.transform);
    this.place({ translate: cleanPoint(new Vector3(...translate).add(point).sub(this.centre)) });
  }

  grip(): Grip {
    const { primitive, box, matrix, centre } = this;
    const entries = [{ primitive, siblings: [primitive], index: 0, groups: [] }];
    return {
      entries,
      box: box.clone().applyMatrix4(matrix),
      centre,
      own: { primitive, box, matrix },
    };
  }

  state(): unknown[] {
    return [this.#primitive];
  }

  async levels(directions: Vec3[]): Promise<number[][]> {
    const corners = (this.clayBounds ?? []).map((corner) => new Vector3(...corner));
    if (corners.length > 0) corners.push(corners[0].clone().lerp(corners[1], 0.5));
    return directions.map((way) =>
      way.filter(Boolean).length === 1 ? corners.map((it) => it.dot(new Vector3(...way))) : [],
    );
  }

  /** A preview is instant, so nothing need stand in for it. */
  carry(): void {}

  preview(edit: Edit | undefined): void {
    this.#previewed = edit && this.#after(edit);
    this.changed();
  }

  edit(edit: Edit): void {
    this.#set(this.#after(edit));
  }

  #after(edit: Edit): Primitive {
    return edited({ kumiki: 1, primitives: [this.#primitive] }, edit).primitives[0];
  }

  #set(primitive: Primitive): void {
    this.#primitive = primitive;
    this.#previewed = undefined;
    this.changed();
  }
}
