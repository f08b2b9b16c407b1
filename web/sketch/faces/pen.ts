import type { SketchView, Vec3 } from "kumiki";
import { Vector3 } from "three";
import type { Pointer, PointerHandler } from "../../extension/types.ts";
import {
  ANGLE_FIELD,
  coordinateField,
  type Entry,
  lengthField,
  parseTyped,
  type Typed,
} from "../typing.ts";
import { DEGREE } from "../vec2.ts";
import type { FacesSession } from "./session.ts";

const FIELDS = [lengthField("Length"), ANGLE_FIELD];
const START_FIELDS = ["X", "Y", "Z"].map(coordinateField);

const NO_SNAPPING = { reach: 0, grid: 0 };

/** Draws edges: from click to click, by typed lengths, or freehand. */
export class Pen implements PointerHandler {
  readonly drags = true;
  readonly #session: FacesSession;
  /** Its loops are holes, even where an open vertex is seen through the face. */
  readonly #hole: boolean;
  #stroke?: Vec3[];
  #last?: Pointer;

  constructor(session: FacesSession, hole: boolean) {
    this.#session = session;
    this.#hole = hole;
  }

  entry(): Entry {
    const session = this.#session;
    const { pen, marks } = session;
    if (!pen)
      return {
        fields: START_FIELDS,
        values: marks.aim?.at ?? [],
        verb: "Start",
        submit: () => this.#start(),
      };
    const way = marks.aim && new Vector3(...marks.aim.at).sub(new Vector3(...pen));
    const { right, up } = session.view();
    const values = way
      ? [
          way.length(),
          Math.atan2(way.dot(new Vector3(...up)), way.dot(new Vector3(...right))) / DEGREE,
        ]
      : [];
    return { fields: FIELDS, values, verb: "Draw", submit: () => this.#lineTo(this.#last, true) };
  }

  down(pointer: Pointer): void {
    this.#stroke = [pointer.ray.origin];
  }

  move(pointer: Pointer, dragged: boolean): unknown {
    this.#last = pointer;
    this.#stroke?.push(pointer.ray.origin);
    return dragged ? this.#session.show({ stroke: this.#stroke }) : this.retyped();
  }

  up(pointer: Pointer, dragged: boolean): Promise<void> {
    const session = this.#session;
    const stroke = [...(this.#stroke ?? []), pointer.ray.origin];
    this.cancel();
    this.#last = pointer;
    if (!dragged) return this.#lineTo(pointer, false);
    const view = session.view(pointer);
    return session.turns.run(() =>
      session.perform(
        { kind: "draw", view, stroke, options: { hole: this.#hole } },
        { lift: true },
      ),
    );
  }

  cancel(): void {
    this.#stroke = undefined;
    this.#session.show({});
  }

  leave(): void {
    void this.#session.turns.run(() => this.#session.pen ?? this.#session.show({}));
  }

  /** Shows where the line would end. */
  retyped(): unknown {
    const [session, pointer] = [this.#session, this.#last];
    if (!pointer) return undefined;
    const view = session.view(pointer);
    return session.turns.runIfLast(async () => {
      const typed = session.pen ? session.typing.soFar(FIELDS) : [];
      // A length that is being typed may not yet be one that the engine takes.
      const aim = await session
        .aim(view, pointer.ray.origin, this.#options(typed))
        .catch(() => undefined);
      session.show({ aim });
    });
  }

  #options([length, angle]: Typed) {
    return { length, angle, hole: this.#hole };
  }

  /** Puts the pen on the line of sight through typed coordinates. */
  #start(): Promise<void> {
    const session = this.#session;
    const view = { ...session.view(), ...NO_SNAPPING };
    return session.typing.spend((texts) =>
      session.turns.run(async () => {
        const at = parseTyped(texts, START_FIELDS).map((value) => value ?? 0) as Vec3;
        session.putPen((await session.aim(view, at, this.#options([]))).at);
      }),
    );
  }

  #lineTo(pointer: Pointer | undefined, byKey: boolean): Promise<void> {
    const session = this.#session;
    const view = session.view(pointer);
    return session.typing.spend((texts) =>
      session.turns.run(async () => {
        const { pen } = session;
        const options = this.#options(pen ? parseTyped(texts, FIELDS) : []);
        const at = pointer?.ray.origin ?? pen;
        if (!at) return;
        if (!pen) return session.putPen((await session.aim(view, at, options)).at);
        const stroke = [pen, byKey ? awayFrom(pen, at, view) : at];
        // A line that is typed in full owes nothing to the pointer, so nothing snaps.
        const exact = options.length !== undefined && options.angle !== undefined;
        await session.perform({
          kind: "draw",
          view: exact ? { ...view, ...NO_SNAPPING } : view,
          stroke,
          options,
        });
      }),
    );
  }
}

/** A pointer that still rests on the pen gives no direction, so the line then goes to the right. */
function awayFrom(pen: Vec3, pointer: Vec3, { right, up, reach = 0 }: SketchView): Vec3 {
  const way = new Vector3(...pointer).sub(new Vector3(...pen));
  const gap = Math.hypot(way.dot(new Vector3(...right)), way.dot(new Vector3(...up)));
  return gap > reach
    ? pointer
    : new Vector3(...pen).addScaledVector(new Vector3(...right), 10 * reach).toArray();
}
