import type { SketchSnap, Vec2 } from "kumiki";
import { formatNumber, snap as toStep } from "../../document/numbers.ts";
import type { Pointer } from "../../extension/types.ts";
import { reachOf } from "../reach.ts";
import { type Entry, parseTyped, type Typed } from "../typing.ts";
import { tidiedPlace } from "../vec2.ts";
import { Builder, type Spot } from "./builder.ts";
import { emptySketch, SAME_PLACE } from "./curves.ts";
import type { ProfileSession } from "./session.ts";
import type { Shape } from "./shapes.ts";
import type { Step } from "./steps.ts";
import type { Tool } from "./tool.ts";

/** No shape is smaller, in mm. */
const LEAST_SIZE = 1e-3;

/** With its length typed, a line that is aimed within so many degrees of an axis follows it. */
const AXIS_PULL = 10;

/** Where the pointer was last, and how near counts as on. */
interface Aim {
  at: Vec2;
  reach: number;
}

/** Draws one kind of shape, step by step: by clicks, by a drag, or by typed numbers. */
export class Drawing implements Tool {
  readonly #session: ProfileSession;
  readonly #shape: Shape;
  #spots: Spot[] = [];
  #aim: Aim = { at: [0, 0], reach: 0 };
  #values: number[] = [];
  /** The press put down the first spot, so that a drag can give the second. */
  #pressBegan = false;

  constructor(session: ProfileSession, shape: Shape) {
    this.#session = session;
    this.#shape = shape;
  }

  get inHand(): boolean {
    return this.#spots.length > 0;
  }

  hint(): string {
    return this.#step.hint;
  }

  entry(): Entry {
    const submit = () =>
      this.#session.typing.spend((texts) => this.#session.turns.run(() => this.#place(texts)));
    return { fields: this.#step.fields, values: this.#values, verb: "Place", submit };
  }

  down(pointer: Pointer): Promise<void> {
    return this.#session.turns.run(async () => {
      this.#pressBegan = !this.inHand;
      if (this.#pressBegan && this.#point(pointer)) await this.#place([]);
    });
  }

  move(pointer: Pointer): Promise<void> {
    return this.#session.turns.runIfLast(() => this.#point(pointer) && this.#preview());
  }

  up(pointer: Pointer, dragged: boolean): Promise<void> {
    const { turns, typing } = this.#session;
    return typing.spend((texts) =>
      turns.run(() => (dragged || !this.#pressBegan) && this.#point(pointer) && this.#place(texts)),
    );
  }

  doubleClick(): Promise<void> {
    return this.#session.turns.run(
      () => this.#step.ruled && this.#shape.steps.length === 2 && this.drop(),
    );
  }

  cancel(): void {
    void this.#session.turns.run(() => this.#pressBegan && this.drop());
  }

  leave(): void {
    void this.#session.turns.run(() => this.inHand || this.#session.show({}));
  }

  retyped(): unknown {
    return this.#session.typing.begun && this.#session.turns.runIfLast(() => this.#preview());
  }

  drop(): void {
    this.#begin([]);
  }

  get #step(): Step {
    return this.#shape.steps[this.#spots.length];
  }

  get #places(): Vec2[] {
    return this.#spots.map(({ at }) => at);
  }

  /** Returns false if the plane is seen edge on. */
  #point(pointer: Pointer): boolean {
    const at = this.#session.frame.meet(pointer.ray);
    if (at) this.#aim = { at, reach: reachOf(this.#session.workspace.viewport, pointer) };
    return at !== undefined;
  }

  /** What the pointer and the typed numbers stand for together. */
  async #spot(typed: Typed): Promise<Spot> {
    const [session, step, places, aim] = [this.#session, this.#step, this.#places, this.#aim];
    const snap = await session.snap(aim.at, aim.reach, step.ruled ? places[0] : undefined);
    const free = snap.kind === "grid";
    const drawn =
      this.inHand &&
      snap.kind !== "point" &&
      this.#shape.attract?.(session.sketch, this.#spots, aim.at, aim.reach);
    if (typed.every((value) => value === undefined)) {
      if (drawn && (free || !step.ruled)) return { at: drawn, typed };
      if (!free || !step.round) return { at: snap.at, snap, typed };
    }
    const pointer = (free && drawn) || (free && step.round ? aim.at : snap.at);
    let values = step.read(places, pointer);
    if (free && step.round) values = step.round(values, session.gridStep);
    if (free && step.ruled && !drawn) values[1] = nearAxis(values[1]);
    const at = tidiedPlace(
      step.locate(
        places,
        values.map((value, index) => typed[index] ?? value),
        pointer,
      ),
    );
    const pinned = !this.inHand && typed.every((value) => value !== undefined);
    return { at, snap: await this.#snapExactly(at), typed, pinned };
  }

  async #snapExactly(at: Vec2): Promise<SketchSnap | undefined> {
    const snap = await this.#session.snap(at, SAME_PLACE);
    return snap.kind === "grid" ? undefined : snap;
  }

  #hasExtent({ at }: Spot): boolean {
    const values = this.#step.read(this.#places, at);
    return this.#step.fields.every(
      ({ signed }, index) =>
        signed || (values[index] >= LEAST_SIZE && Number.isFinite(values[index])),
    );
  }

  async #preview(): Promise<void> {
    const session = this.#session;
    const { fields } = this.#step;
    const spot = await this.#spot(session.typing.soFar(fields)).catch(() => this.#spot([]));
    this.#values = this.#step.read(this.#places, spot.at);
    const shown = this.inHand && this.#hasExtent(spot);
    const sizes = this.#values.filter((_, index) => !fields[index].signed);
    const text = shown ? sizes.map((size) => formatNumber(size, 2)).join(" × ") : undefined;
    session.show({
      outline: this.#outline(shown ? [...this.#spots, spot] : this.#spots),
      cursor: { ...spot, text },
    });
  }

  /** The shape, or until its last step a line through its places. */
  #outline(spots: Spot[]) {
    const builder = new Builder(emptySketch());
    if (spots.length === this.#shape.steps.length) {
      this.#shape.build(
        builder,
        spots.map(({ at }) => ({ at, typed: [] })),
        this.#session,
      );
    } else if (spots.map(({ at }) => builder.point(at)).length === 2) {
      builder.line(0, 1);
    }
    return builder.sketch;
  }

  async #place(texts: string[]): Promise<void> {
    const session = this.#session;
    const typed = parseTyped(texts, this.#step.fields);
    const spot = await this.#spot(typed);
    if (!this.#hasExtent(spot)) {
      if (texts.some(Boolean))
        throw new Error("That would give the shape no extent. Fill in its other size too.");
      // A second click on the end of a chain ends it.
      if (this.#step.ruled) this.drop();
      return;
    }
    const spots = [...this.#spots, spot];
    if (spots.length < this.#shape.steps.length) return this.#begin(spots);
    const builder = new Builder(session.sketch);
    const point = this.#shape.build(builder, spots, session);
    await session.revise(builder.revision);
    if (point === undefined) return this.drop();
    const at = session.sketch.points[point];
    this.#begin([
      {
        at,
        snap: { at, kind: "point", guide: false, point, curves: [], levelWith: [] },
        typed: [],
      },
    ]);
  }

  #begin(spots: Spot[]): void {
    this.#spots = spots;
    this.#values = [];
    this.#session.show({ outline: this.#outline(spots) });
  }
}

function nearAxis(degrees: number): number {
  const axis = toStep(degrees, 90);
  return Math.abs(degrees - axis) < AXIS_PULL ? axis : degrees;
}
