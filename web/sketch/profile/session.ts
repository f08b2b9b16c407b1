import type { Primitive, Sketch, SketchSnap, SketchSolution, TransformStep, Vec2 } from "kumiki";
import { Box3 } from "three";
import { type Edit, patched } from "../../document/edits.ts";
import { snap } from "../../document/numbers.ts";
import { freeId, indexOf } from "../../document/tree.ts";
import { History } from "../../state/history.ts";
import { Store } from "../../state/store.ts";
import type { Workspace } from "../../workspace.ts";
import { Turns } from "../turns.ts";
import { Typing } from "../typing.ts";
import type { Revision } from "./calls.ts";
import { Frame } from "./frame.ts";
import { type Part, withAxes } from "./parts.ts";
import { type Sweep, sweptKeys } from "./sweep.ts";
import type { Marks } from "./tool.ts";

/** In mm. */
export const DEFAULT_HEIGHT = 10;

/** Where a sketch lies. */
export interface Site {
  title: string;
  /** From the sketch's coordinates to those of the primitive's owner, and from there to the model's. */
  place: TransformStep[];
  outer: TransformStep[];
  /** The primitive that it belongs to, if that is made already. */
  id?: string;
  /** Where the face that it lies on was clicked. */
  onFace?: Vec2;
}

/** All that a sketch is opened with. It is also what a reload keeps. */
export interface Work {
  site: Site;
  sketch: Sketch;
  sweep: Sweep;
}

/** A profile that is being sketched: its history, what is selected, and what is to be made of it. */
export class ProfileSession extends Store {
  readonly workspace: Workspace;
  readonly site: Site;
  readonly frame: Frame;
  readonly edges: Sketch;
  /** The edges, and the plane's origin and axes. */
  readonly guides: Sketch;
  readonly turns = new Turns();
  readonly typing = new Typing();
  /** Of the next polygon. */
  sides = 6;
  /** The step that places snap to, in mm. Without it, that of the grid on the screen. */
  snapStep?: number;
  readonly #history: History<SketchSolution>;
  #trial?: SketchSolution;
  #sweep: Sweep;
  #selection: Part[] = [];
  #marks: Marks = {};
  #pointed?: number;
  #edited?: number | string;

  constructor(
    workspace: Workspace,
    { site, sweep }: Work,
    solution: SketchSolution,
    edges: Sketch,
  ) {
    super();
    this.workspace = workspace;
    this.site = site;
    this.frame = new Frame([...site.place, ...site.outer]);
    this.edges = edges;
    this.guides = withAxes(edges);
    this.#history = new History(solution);
    this.#sweep = sweep;
  }

  /** As it is shown, which may be in the middle of a drag. */
  get solution(): SketchSolution {
    return this.#trial ?? this.#history.current;
  }

  get sketch(): Sketch {
    return this.solution.sketch;
  }

  /** As the last finished change left it. */
  get settled(): SketchSolution {
    return this.#history.current;
  }

  get work(): Work {
    return { site: this.site, sketch: this.settled.sketch, sweep: this.#sweep };
  }

  get sweep(): Sweep {
    return this.#sweep;
  }

  get selection(): Part[] {
    return this.#selection;
  }

  get marks(): Marks {
    return this.#marks;
  }

  /** The constraint whose row or label the pointer is on. */
  get pointed(): number | undefined {
    return this.#pointed;
  }

  /** The label that is open for typing: a dimension's index, or a free size's name. */
  get edited(): number | string | undefined {
    return this.#edited;
  }

  get gridStep(): number {
    return this.snapStep ?? this.workspace.viewport.gridStep;
  }

  /** How far the model reaches before the plane and behind it. */
  get depths(): { before: number; behind: number } {
    const { bounds } = this.workspace.editor.measures;
    if (!bounds) return { before: 0, behind: 0 };
    const { min, max } = new Box3().setFromArray(bounds.flat()).applyMatrix4(this.frame.inverse);
    return { before: max.z, behind: -min.z };
  }

  get height(): number {
    const { height, op, reversed } = this.#sweep;
    const through = Math.ceil(snap(this.depths[reversed ? "behind" : "before"], 1e-9));
    return height ?? (op === "subtract" && through > 0 ? through : DEFAULT_HEIGHT);
  }

  /** The edit that makes the primitive. Throws if the sketch makes none. */
  edit(): Edit {
    const { document } = this.workspace.editor;
    const { id, place } = this.site;
    const changes = sweptKeys(this.settled, { ...this.#sweep, height: this.height }, place);
    if (id !== undefined && indexOf(document).has(id)) return { kind: "update", id, changes };
    const named = {
      id: freeId(document, this.#sweep.op === "subtract" ? "cut" : this.#sweep.shape),
    };
    return { kind: "add", primitive: patched(named as Primitive, changes) };
  }

  snap(at: Vec2, reach: number, from?: Vec2, sketch = this.sketch): Promise<SketchSnap> {
    const bare = { ...sketch, constraints: [] };
    return this.workspace.editor.peek("snapToSketch", {
      sketch: bare,
      at,
      reach,
      from,
      grid: this.gridStep,
      guides: this.edges,
    });
  }

  /** Makes a change that can be undone. */
  async revise(revision: Revision, selection: Part[] = []): Promise<void> {
    this.#history.push(await this.workspace.editor.peek("reviseSketch", revision));
    this.#settle(selection);
  }

  /** Shows a change without keeping it. Undefined takes it away. */
  async attempt(revision: Revision | undefined): Promise<void> {
    this.#trial = revision && (await this.workspace.editor.peek("reviseSketch", revision));
    this.changed();
  }

  canStep(steps: -1 | 1): boolean {
    return this.#history.peek(steps) !== undefined;
  }

  step(steps: -1 | 1): void {
    if (this.canStep(steps)) this.#history.go(steps);
    this.#settle([]);
  }

  setSweep(changes: Partial<Sweep>): void {
    this.#sweep = { ...this.#sweep, ...changes };
    this.changed();
  }

  select(parts: Part[]): void {
    this.#selection = parts;
    this.changed();
  }

  show(marks: Marks): void {
    this.#marks = marks;
    this.changed();
  }

  pointAt(constraint: number | undefined): void {
    this.#pointed = constraint;
    this.changed();
  }

  openLabel(label: number | string | undefined): void {
    this.#edited = label;
    this.changed();
  }

  #settle(selection: Part[]): void {
    this.#trial = this.#pointed = this.#edited = undefined;
    this.#marks = {};
    this.select(selection);
  }
}
