import type { LaidLoop, SketchView, StrokeAim, StrokeOptions, Vec3 } from "kumiki";
import { Vector3 } from "three";
import type { Edit } from "../../document/edits.ts";
import { worldMatrix } from "../../document/placement.ts";
import { freeId, indexOf, lineOf } from "../../document/tree.ts";
import type { Result } from "../../engine/protocol.ts";
import type { Pointer } from "../../extension/types.ts";
import { History } from "../../state/history.ts";
import { Store } from "../../state/store.ts";
import type { Workspace } from "../../workspace.ts";
import { reachOf } from "../reach.ts";
import { Turns } from "../turns.ts";
import { Typing } from "../typing.ts";
import type { Act, Deed } from "./calls.ts";
import { placed } from "./placing.ts";

export type Skin = Result<"sketchFaces">;

/** All that the mode is opened with. It is also what a reload keeps. */
export interface FacesWork {
  acts: Act[];
  /** The primitive that the surface has become, and the act that gave it its present faces. */
  made?: { id: string; by: string };
}

interface State {
  acts: Act[];
  skin: Skin;
  /** Where the next line starts. */
  pen?: Vec3;
}

/** What the pointer is about to do. */
export interface FaceMarks {
  aim?: StrokeAim;
  /** The stroke that is being drawn freehand. */
  stroke?: Vec3[];
  edge?: [Vec3, Vec3];
}

export function actOf(deed: Deed): Act {
  return { ...deed, id: crypto.getRandomValues(new Uint32Array(2)).join("-") };
}

/** A solid that is being drawn face by face. Whenever its surface closes, the model gets it. */
export class FacesSession extends Store {
  readonly workspace: Workspace;
  readonly turns = new Turns();
  readonly typing = new Typing();
  readonly #history: History<State>;
  #made: FacesWork["made"];
  #pen?: Vec3;
  #marks: FaceMarks = {};

  constructor(workspace: Workspace, { acts, made }: FacesWork, skin: Skin) {
    super();
    this.workspace = workspace;
    this.#history = new History<State>({ acts, skin });
    this.#made = made;
  }

  get work(): FacesWork {
    return { acts: this.#history.current.acts, made: this.#made };
  }

  get skin(): Skin {
    return this.#history.current.skin;
  }

  get pen(): Vec3 | undefined {
    return this.#pen;
  }

  get marks(): FaceMarks {
    return this.#marks;
  }

  /** How the last stroke's loops were laid. */
  get laid(): LaidLoop[] {
    return this.skin.drawn?.loops ?? [];
  }

  /** The faces that the last stroke made. */
  get newFaces(): Skin["faces"] {
    const before = new Set(
      this.#history.peek(-1)?.skin.faces.map(({ loops }) => loops[0].toSorted().join()),
    );
    return this.laid.length > 0 && before.size + 4 > this.skin.faces.length
      ? this.skin.faces.filter(({ loops }) => !before.has(loops[0].toSorted().join()))
      : [];
  }

  view(pointer?: Pointer): SketchView {
    const { viewport } = this.workspace;
    const [right, up] = [0, 1].map((column) =>
      new Vector3().setFromMatrixColumn(viewport.rig.camera.matrixWorld, column).toArray(),
    );
    return { right, up, reach: reachOf(viewport, pointer), grid: viewport.gridStep };
  }

  aim(view: SketchView, pointer: Vec3, options: StrokeOptions): Promise<StrokeAim> {
    return this.workspace.editor.peek("aimStroke", {
      acts: this.work.acts,
      view,
      pointer,
      options: { ...options, from: this.#pen },
    });
  }

  /** One step of the history, unless it changes nothing. With `lift`, no line goes on from its end. */
  async perform(deed: Deed, { lift = false } = {}): Promise<void> {
    const acts = [...this.work.acts, actOf(deed)];
    const skin = await this.workspace.editor.peek("sketchFaces", acts);
    const pen = lift ? undefined : skin.drawn?.pen;
    const sameAs = (other: Skin) =>
      JSON.stringify([skin.counts, skin.lines]) === JSON.stringify([other.counts, other.lines]);
    if (sameAs(this.skin)) return this.putPen(undefined);
    this.#history.push({ acts, skin, pen });
    await this.#settle();
  }

  canStep(steps: -1 | 1): boolean {
    return this.#history.peek(steps) !== undefined;
  }

  async step(steps: -1 | 1): Promise<void> {
    if (this.canStep(steps)) this.#history.go(steps);
    await this.#settle();
  }

  putPen(at: Vec3 | undefined): void {
    this.#pen = at;
    this.show({});
  }

  show(marks: FaceMarks): void {
    this.#marks = marks;
    this.changed();
  }

  async #settle(): Promise<void> {
    this.putPen(this.#history.current.pen);
    const { solid } = this.skin;
    if (solid?.by === this.#made?.by) return;
    const { editor } = this.workspace;
    const id = this.#made?.id ?? freeId(editor.document, "solid");
    await editor.edit((document): Edit | undefined => {
      const entry = indexOf(document).get(id);
      if (!solid) return entry && { kind: "remove", id };
      if (!entry) return { kind: "add", primitive: { id, ...solid.shape } };
      return {
        kind: "update",
        id,
        changes: placed(solid.shape, worldMatrix(lineOf(entry)).invert()),
      };
    });
    editor.select(undefined);
    this.#made = solid && { id, by: solid.by };
    this.changed();
  }
}
