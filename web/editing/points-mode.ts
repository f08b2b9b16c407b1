import type { Shape, Vec3 } from "kumiki";
import { formatNumber } from "../document/numbers.ts";
import { freeId } from "../document/tree.ts";
import type { Mode, Pointer } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import { SELECTION_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";
import { modeBar } from "./mode-bar.ts";
import { onBasePlane, onGrid, snapAt } from "./snap-at.ts";

interface Kind {
  label: string;
  least: number;
  shape(points: Vec3[]): Shape;
}

const KINDS = {
  point: { label: "Point", least: 1, shape: ([at]) => ({ shape: "point", at }) },
  wire: { label: "Wire", least: 2, shape: (points) => ({ shape: "wire", points }) },
  sheet: {
    label: "Sheet",
    least: 3,
    shape: (vertices) => ({ shape: "sheet", vertices, faces: [[...vertices.keys()]] }),
  },
} satisfies Record<string, Kind>;

export type PointsKind = keyof typeof KINDS;

async function pointAt(workspace: Workspace, pointer: Pointer): Promise<Vec3> {
  const snap = await snapAt(workspace, pointer);
  if (!snap) return onBasePlane(workspace, pointer).point;
  return snap.normal
    ? onGrid(workspace, new Plane(snap.point, snap.normal), snap.point)
    : snap.point;
}

/** Makes a point, a wire or a sheet from points that are clicked on the model or the grid. */
export class PointsMode implements Mode {
  readonly #workspace: Workspace;
  readonly #marks: Highlight;
  #name: PointsKind = "wire";
  #points: Vec3[] = [];
  #cursor?: Vec3;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#marks = new Highlight(workspace.viewport, { color: SELECTION_COLOR, width: 2.5 });
  }

  readonly pointer = {
    move: (pointer: Pointer) => this.#aim(pointer),
    leave: () => this.#aim(undefined),
    click: async (pointer: Pointer) => this.#place(await pointAt(this.#workspace, pointer)),
  };

  readonly commands = [{ label: "Finish", keys: ["Enter"], run: () => this.#finish() }];

  readonly history = {
    canStep: (steps: number) => steps < 0 && this.#points.length > 0,
    step: () => this.#show(this.#points.slice(0, -1)),
  };

  begin(name: PointsKind, points: Vec3[] = []): void {
    this.#name = name;
    this.#workspace.editor.select(undefined);
    this.#workspace.shell.enter(this);
    this.#show(points);
  }

  hint(): string {
    const more = this.#points.length >= KINDS[this.#name].least ? " Enter finishes." : "";
    return `Click a corner, an edge or a face of the model, or the grid.${more}`;
  }

  toolbar() {
    const { label, least } = KINDS[this.#name];
    if (least === 1) return modeBar(this.#workspace, label, "Click where it goes.");
    const verb = {
      label: "Finish",
      enabled: this.#points.length >= least,
      run: () => this.#finish(),
    };
    return modeBar(this.#workspace, label, "Click its corners.", verb);
  }

  readings() {
    return {
      Pointer: this.#cursor ? `${this.#cursor.map((x) => formatNumber(x, 3)).join(", ")} mm` : "–",
    };
  }

  draft() {
    return this.#points.length > 0
      ? { kind: "points-1", data: [this.#name, this.#points] }
      : undefined;
  }

  left(): void {
    this.#cursor = undefined;
    this.#show([]);
  }

  readonly #aim = latest(async (pointer: Pointer | undefined) => {
    this.#cursor = pointer && (await pointAt(this.#workspace, pointer));
    if (this.#workspace.shell.mode === this) this.#show(this.#points);
  });

  /** A second click on the last point finishes, and so does one on the first. */
  async #place(point: Vec3): Promise<void> {
    const [first, last] = [0, -1].map((at) => this.#points.at(at)?.join() === point.join());
    if (!last && !(first && this.#name === "sheet")) this.#show([...this.#points, point]);
    if (first || last || this.#name === "point") await this.#finish();
  }

  async #finish(): Promise<void> {
    const { editor, shell } = this.#workspace;
    const { least, shape } = KINDS[this.#name];
    if (this.#points.length < least)
      throw new Error(`A ${this.#name} needs ${least} corners or more.`);
    await editor.edit((document) =>
      shell.mode === this
        ? { kind: "add", primitive: { id: freeId(document, this.#name), ...shape(this.#points) } }
        : undefined,
    );
    shell.leave();
  }

  #show(points: Vec3[]): void {
    this.#points = points;
    const all = this.#cursor ? [...points, this.#cursor] : points;
    const path = this.#name === "sheet" && all.length > 2 ? [...all, all[0]] : all;
    this.#marks.show({
      points: all.flat(),
      segments: path.slice(1).flatMap((to, at) => [...path[at], ...to]),
    });
    this.#workspace.shell.refresh();
  }
}
