import type { Vec2 } from "kumiki";
import type { Vector3 } from "three";
import type { Ray } from "../../engine/protocol.ts";
import { Store } from "../../state/store.ts";
import type { Workspace } from "../../workspace.ts";
import type { Grip } from "./grip.ts";
import type { Handle } from "./handle.ts";
import { Snapping } from "./snapping.ts";
import type { Subject } from "./subject.ts";

/** A handle in use, and the numbers that it stands at. */
export interface Hold {
  handle: Handle;
  grip: Grip;
  values: number[];
  /** Where the numbers are shown. */
  at: Vec2;
  /** While the pointer is down. */
  drag?: { from: Ray; levels: number[][]; caught: Map<number, number>; centre: Vector3 };
  /** The subject's. Another number may be typed for as long as this stands. */
  state: unknown[];
}

/** Handles at work: a drag previews, and letting go or typing makes the edit. */
export class Dragging extends Store {
  readonly #workspace: Workspace;
  readonly #subject: Subject;
  #grip?: Grip;
  #hold?: Hold;
  #committing = false;

  constructor(workspace: Workspace, subject: Subject) {
    super();
    this.#workspace = workspace;
    this.#subject = subject;
    subject.subscribe(() => this.#follow());
  }

  /** Undefined while there is nothing to take hold of. */
  get grip(): Grip | undefined {
    return this.#committing ? undefined : this.#grip;
  }

  get hold(): Hold | undefined {
    return this.#hold;
  }

  take(handle: Handle, from: Ray, at: Vec2): void {
    const { grip } = this;
    if (!grip) return;
    const drag = { from, levels: [] as number[][], caught: new Map(), centre: grip.centre };
    this.#hold = { handle, grip, values: handle.rest, at, drag, state: this.#subject.state() };
    // Without the levels, it still snaps to steps.
    this.#subject.levels(handle.directions.map((direction) => direction.toArray())).then(
      (levels) => drag.levels.push(...levels),
      () => undefined,
    );
    this.changed();
  }

  async dragTo(ray: Ray, at: Vec2, free: boolean): Promise<void> {
    const hold = this.#hold;
    if (!hold?.drag) return;
    const snapping = new Snapping(hold.drag.levels, this.#workspace.viewport.rig.camera.zoom, free);
    const values = hold.handle.dragged(hold.drag.from, ray, snapping);
    const unmoved = values.join() === hold.values.join();
    Object.assign(hold, { values, at });
    hold.drag.caught = snapping.caught;
    this.changed();
    if (unmoved) return;
    const { edit, motion } = hold.handle.outcome(values);
    hold.drag.centre = hold.grip.centre.clone().applyMatrix4(motion);
    this.#subject.carry(motion);
    await this.#subject.preview(edit);
  }

  async release(): Promise<void> {
    const hold = this.#hold;
    if (!hold?.drag) return;
    hold.drag = undefined;
    if (hold.values.join() !== hold.handle.rest.join()) return this.apply(hold.values);
    this.#subject.carry(undefined);
    this.changed();
    await this.#subject.preview(undefined);
  }

  /** Makes the edit for these numbers, counted from where the handle was taken. */
  async apply(values: number[]): Promise<void> {
    const hold = this.#hold;
    if (!hold) return;
    this.#committing = true;
    this.changed();
    try {
      await this.#subject.edit(hold.handle.outcome(values).edit);
      Object.assign(hold, { values, state: this.#subject.state() });
    } finally {
      this.#committing = false;
      this.#follow();
    }
  }

  /** Lets go, and takes back a drag that is under way. */
  cancel(): void {
    const dragging = this.#hold?.drag;
    this.#hold = undefined;
    if (dragging) void this.#workspace.notices.watch(() => this.#subject.preview(undefined));
    this.#follow();
  }

  #follow(): void {
    if (this.#committing) return;
    this.#grip = this.#subject.grip();
    if (this.#subject.state().some((part, at) => part !== this.#hold?.state[at]))
      this.#hold = undefined;
    // The carried picture stands in until the new one has come.
    if (!this.#hold?.drag && (this.#grip || !this.#hold)) this.#subject.carry(undefined);
    this.changed();
  }
}
