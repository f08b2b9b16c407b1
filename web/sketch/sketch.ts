import type { Vec2 } from "kumiki";
import type { Loop } from "../document/loops.ts";
import { History } from "../state/history.ts";
import { Store } from "../state/store.ts";
import type { Plane } from "../viewport/plane.ts";
import { type Tool, type ToolName, tools } from "./tools.ts";

export type Support = "face" | "base plane";

export interface SketchOptions {
  /** In mm. Without it, points snap to the grid on the screen. */
  snap?: number;
  cut: boolean;
  /** In mm. Without it, a cut goes through all. */
  depth?: number;
  reversed: boolean;
}

/** A profile that is being drawn on a plane, and what is to be made of it. */
export class Sketch extends Store {
  readonly plane: Plane;
  readonly support: Support;
  readonly #loops = new History<Loop[]>([]);
  #toolName: ToolName = "rectangle";
  #pending: Vec2[] = [];
  #cursor?: Vec2;
  #options: SketchOptions = { cut: false, reversed: false };

  constructor(plane: Plane, support: Support) {
    super();
    this.plane = plane;
    this.support = support;
  }

  get loops(): Loop[] {
    return this.#loops.current;
  }

  /** The points placed so far of the loop in hand. */
  get pending(): Vec2[] {
    return this.#pending;
  }

  get cursor(): Vec2 | undefined {
    return this.#cursor;
  }

  get toolName(): ToolName {
    return this.#toolName;
  }

  get tool(): Tool {
    return tools[this.#toolName];
  }

  get options(): Readonly<SketchOptions> {
    return this.#options;
  }

  setOptions(changes: Partial<SketchOptions>): void {
    this.#options = { ...this.#options, ...changes };
    this.changed();
  }

  useTool(name: ToolName): void {
    this.#toolName = name;
    this.dropPending();
  }

  moveCursor(point: Vec2 | undefined): void {
    this.#cursor = point;
    this.changed();
  }

  /** Returns false if the point would make a shape with no extent. */
  place(point: Vec2): boolean {
    const verdict = this.tool.judge(this.#pending, point);
    if (verdict === "refuse") return false;
    this.#pending = [...this.#pending, point];
    if (verdict === "close") this.setLoops([...this.loops, this.tool.outline(this.#pending)]);
    else this.changed();
    return true;
  }

  /** Closes a polygon at its first corner. */
  closePending(): void {
    if (this.#pending.length >= 3) this.place(this.#pending[0]);
  }

  dropPending(): void {
    this.#pending = [];
    this.changed();
  }

  setLoops(loops: Loop[]): void {
    this.#loops.push(loops);
    this.dropPending();
  }

  canStep(steps: -1 | 1): boolean {
    return this.#pending.length > 0 ? steps < 0 : this.#loops.peek(steps) !== undefined;
  }

  /** Undoes (-1) or redoes (1). In a loop in hand, undo takes back the last point. */
  step(steps: -1 | 1): void {
    if (!this.canStep(steps)) return;
    if (this.#pending.length > 0) this.#pending = this.#pending.slice(0, -1);
    else this.#loops.go(steps);
    this.changed();
  }
}
