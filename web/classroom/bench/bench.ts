import type { ComplexCell, Edge, Vec3 } from "kumiki";
import type { Argument, Method } from "../../engine/protocol.ts";
import { WorkerLink } from "../../engine/worker-link.ts";
import { latest } from "../../state/latest.ts";
import { Store } from "../../state/store.ts";
import { cellsOf, isEdge } from "../figure.ts";
import type { Scene } from "../lesson/types.ts";
import { faultsOf } from "../lesson/verdict.ts";
import type { Move } from "../operators.ts";
import {
  EMPTY_SETUP,
  type Mark,
  type Offers,
  type Picked,
  type Setup,
  type Snapshot,
} from "../setup.ts";
import { changeBetween, type Light, type Tally } from "../terms.ts";

export const BARE_SCENE: Scene = {
  setup: EMPTY_SETUP,
  switches: [],
  play: false,
  points: [],
  room: [],
};

/** A scene and all that the student has done to it. The engine keeps nothing that this needs. */
export class Bench extends Store {
  scene = BARE_SCENE;
  /** That of the snapshot. */
  setup = EMPTY_SETUP;
  snapshot?: Snapshot;
  /** What the last change of the setup did to the counts, and the cells that it made. */
  change: Partial<Tally> = {};
  made: ComplexCell[] = [];
  undone: Move[] = [];
  picked: Picked = { cells: [] };
  offers: Offers = { legal: [] };
  pinned?: Light;
  lit?: { light: Light; marks: Mark[] };
  /** The cells that are shown as material, or the formats that are ticked. */
  chosen = new Set<number>();
  explode = 1;
  number = "";
  /** What is wrong with the answer that was last checked. Empty if it was right. */
  faults?: string[];
  failure?: string;

  #link = new WorkerLink();
  #pointed?: Light;
  #working = 0;
  #queue: Promise<unknown> = Promise.resolve();

  get busy(): boolean {
    return this.#working > 0;
  }

  get facts(): Record<string, number> {
    return this.snapshot?.facts ?? {};
  }

  get solved(): boolean {
    return this.faults?.length === 0;
  }

  /** Whether the picture would give the task's answer away. */
  get secretive(): boolean {
    const { count, choose, reach } = this.scene.task ?? {};
    return !this.solved && (count ?? choose ?? reach?.radial) !== undefined;
  }

  call<Name extends Method>(method: Name, argument: Argument<Name>) {
    if (!this.#link.alive) this.#link = new WorkerLink();
    return this.#link.call(method, argument);
  }

  load(scene: Scene): Promise<void> {
    return this.#inTurn(async () => {
      try {
        await this.#show(scene.setup, scene);
      } catch (error) {
        Object.assign(this, { scene, setup: scene.setup, snapshot: undefined, lit: undefined });
        throw error;
      }
    });
  }

  /** `changes` sees the setup as all earlier calls have left it. */
  alter(changes: (setup: Setup) => Partial<Setup>): Promise<void> {
    return this.#inTurn(() => this.#show({ ...this.setup, ...changes(this.setup) }));
  }

  apply(move: Move): Promise<void> {
    this.undone = [];
    return this.alter(({ moves }) => ({ moves: [...moves, move] }));
  }

  get canUndo(): boolean {
    return this.setup.moves.length > this.scene.setup.moves.length;
  }

  undo(): Promise<void> {
    return this.alter(({ moves }) => {
      if (!this.canUndo) return {};
      this.undone.push(...moves.slice(-1));
      return { moves: moves.slice(0, -1) };
    });
  }

  redo(): Promise<void> {
    return this.alter(({ moves }) => ({ moves: [...moves, ...this.undone.splice(-1)] }));
  }

  /** Where operators can be applied, picks add up. Elsewhere each replaces the last. */
  pickCell(cell: ComplexCell): void {
    const { cells, point } = this.picked;
    const others = this.scene.play ? cells.filter((other) => other !== cell) : [];
    this.pick({ cells: cells.includes(cell) ? others : [...others, cell], point });
  }

  pickPoint(point?: Vec3): void {
    this.pick({ cells: this.picked.cells, point });
  }

  pick(picked: Picked): void {
    this.update({ picked, offers: { legal: [] }, faults: undefined });
    this.#inTurn(async () => {
      if (picked !== this.picked) return;
      await this.#relight();
      if (!this.scene.play) return;
      const offers = await this.call("classroomOffers", { setup: this.setup, picked });
      if (picked === this.picked) this.offers = offers;
    });
  }

  choose(index: number): void {
    const chosen = new Set(this.chosen);
    if (!chosen.delete(index)) chosen.add(index);
    this.update({ chosen, faults: undefined });
  }

  /** Lights a term for as long as it is pointed at. */
  point(light?: Light): void {
    this.#pointed = light;
    this.#relightSoon(undefined);
  }

  pin(light: Light): void {
    this.pinned = light === this.pinned ? undefined : light;
    this.point();
  }

  check(): Promise<void> {
    return this.#inTurn(async () => {
      const { snapshot, scene, number, chosen } = this;
      const edge = this.#pickedEdge();
      const radial = edge && snapshot?.figure?.edges.get(edge)?.radial;
      if (scene.task && snapshot) {
        this.faults = faultsOf(scene.task, snapshot, { number, chosen, radial });
      }
    });
  }

  update(values: Partial<Bench>): void {
    Object.assign(this, values);
    this.changed();
  }

  readonly #relightSoon = latest(() => this.#inTurn(() => this.#relight(), true));

  #pickedEdge(): Edge | undefined {
    const [cell, ...others] = this.picked.cells;
    return cell && isEdge(cell) && others.length === 0 ? cell : undefined;
  }

  async #relight(): Promise<void> {
    const { setup, snapshot, scene } = this;
    const edge = this.#pickedEdge();
    const shown = edge && !scene.play && !scene.task ? "radial" : this.pinned;
    const light = snapshot?.figure && !setup.drawing ? (this.#pointed ?? shown) : undefined;
    this.lit = light && { light, marks: await this.call("classroomMarks", { setup, light, edge }) };
  }

  /** With `scene`, the student starts afresh. */
  async #show(setup: Setup, scene?: Scene): Promise<void> {
    const snapshot = await this.call("classroomShow", setup);
    const { document, drawing, merged, moves } = this.setup;
    const sameScene = !scene || (scene.room === this.scene.room && !scene.task);
    const goesOn = sameScene && document === setup.document && !drawing && merged === setup.merged;
    const [before, after] = [goesOn ? this.snapshot?.figure : undefined, snapshot.figure];
    const old = new Set(before && cellsOf(before));
    const grew = before && after && setup.moves.length > moves.length;
    if (scene) {
      Object.assign(this, { scene, undone: [], pinned: scene.light, number: "" });
      this.#pointed = undefined;
    }
    this.update({
      setup,
      snapshot,
      change: before && after ? changeBetween(before.tally, after.tally) : {},
      made: grew ? cellsOf(after).filter((cell) => !old.has(cell)) : [],
      picked: { cells: [] },
      offers: { legal: [] },
      chosen: new Set(this.scene.task?.choose ? [] : snapshot.rightCells?.[setup.solution]),
      faults: undefined,
      lit: undefined,
    });
    await this.#relight();
  }

  /** Work that is `quiet` leaves the last failure on show. */
  #inTurn(work: () => Promise<void>, quiet = false): Promise<void> {
    this.#working++;
    this.changed();
    const turn = this.#queue.then(async () => {
      if (!quiet) this.failure = undefined;
      await work().catch((error: Error) => {
        this.failure = error.message;
      });
      this.#working--;
      this.changed();
    });
    this.#queue = turn;
    return turn;
  }
}
