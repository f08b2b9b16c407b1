import type { Sketch, SketchConstraint, Vec2 } from "kumiki";
import { snap } from "../../document/numbers.ts";
import type { Pointer } from "../../extension/types.ts";
import { reachOf } from "../reach.ts";
import { type Entry, lengthField, PLACE_FIELDS, parseTyped, type Typed } from "../typing.ts";
import { distance, minus, plus } from "../vec2.ts";
import { addConstraints, adopted } from "./actions.ts";
import { extentOf, pullsBy, rescaled } from "./arranging.ts";
import type { Revision } from "./calls.ts";
import { dimensionsFor, fieldOf, shownValue, withShownValue } from "./dimensions.ts";
import { AXIS_REACH, curvesWithin, ownOf, type Part, partNear, samePart } from "./parts.ts";
import type { ProfileSession } from "./session.ts";
import type { Tool } from "./tool.ts";

/** Picks and drags points and curves. While `dimensioning`, what is picked gets a dimension. */
export class Selecting implements Tool {
  readonly cursor = "default";
  readonly #session: ProfileSession;
  readonly #dimensioning: boolean;
  #press?: { at: Vec2; part?: Part };

  constructor(session: ProfileSession, dimensioning: boolean) {
    this.#session = session;
    this.#dimensioning = dimensioning;
  }

  hint(): string {
    const any = this.#session.selection.length > 0;
    if (this.#dimensioning) {
      return any
        ? "Type the size and press Enter, or click a second thing for a distance or an angle."
        : "Click a line or a circle, or two things for the distance or angle between them.";
    }
    return any
      ? "Type a size, choose a constraint in the panel, or click more. Delete erases."
      : "Click a number to change it. Click points and curves to constrain them; drag what is blue.";
  }

  entry(): Entry | undefined {
    const session = this.#session;
    const [{ sketch }, operands] = adopted(session);
    const dimensions = dimensionsFor(sketch, operands);
    const entry = (
      verb: string,
      fields: Entry["fields"],
      values: number[],
      act: (typed: Typed) => unknown,
    ): Entry => ({
      verb,
      fields,
      values,
      submit: () =>
        session.typing.spend((texts) => session.turns.run(() => act(parseTyped(texts, fields)))),
    });
    if (dimensions.length > 0) {
      const [fields, values] = [
        dimensions.map((it) => fieldOf(sketch, it)),
        dimensions.map((it) => shownValue(sketch, it)),
      ];
      return entry("Set", fields, values, (typed) => this.#dimension(typed));
    }
    const { points, curves } = ownOf(session.selection);
    if (this.#dimensioning || points.length + curves.length === 0) return undefined;
    const [low, high] = extentOf(sketch, { points, curves });
    const fields =
      curves.length > 0 && high[0] > low[0]
        ? [...PLACE_FIELDS, lengthField("Width")]
        : PLACE_FIELDS;
    return entry("Move", fields, [...low, high[0] - low[0]], (typed) => this.#arrange(typed));
  }

  down(pointer: Pointer): Promise<void> {
    return this.#session.turns.run(() => {
      const at = this.#session.frame.meet(pointer.ray);
      this.#press = at && { at, part: this.#partAt(pointer) };
    });
  }

  move(pointer: Pointer, dragged: boolean): Promise<void> {
    const session = this.#session;
    return session.turns.runIfLast(async () => {
      const [press, at] = [this.#press, session.frame.meet(pointer.ray)];
      if (!dragged || !press || !at) session.show({ hovered: this.#partAt(pointer) });
      else if (!press.part || press.part.guide) session.show({ box: [press.at, at] });
      else await session.attempt(await this.#dragged(press.part, press.at, at, pointer));
    });
  }

  up(pointer: Pointer, dragged: boolean): Promise<void> {
    const session = this.#session;
    return session.turns.run(async () => {
      const [press, at] = [this.#press, session.frame.meet(pointer.ray)];
      this.#press = undefined;
      if (!press || !at) return;
      if (!dragged) return this.#click(press.part);
      if (press.part && !press.part.guide)
        return session.revise(
          await this.#dragged(press.part, press.at, at, pointer),
          session.selection,
        );
      session.show({});
      session.select(curvesWithin(session.sketch, [press.at, at]));
    });
  }

  cancel(): void {
    void this.#session.turns.run(() => {
      this.#press = undefined;
      this.#session.show({});
      return this.#session.attempt(undefined);
    });
  }

  leave(): void {
    void this.#session.turns.run(() => this.#session.show({}));
  }

  #partAt(pointer: Pointer): Part | undefined {
    const { frame, guides, sketch, workspace } = this.#session;
    const at = frame.meet(pointer.ray);
    return at && partNear(sketch, guides, at, reachOf(workspace.viewport, pointer));
  }

  async #click(part: Part | undefined): Promise<void> {
    const session = this.#session;
    const { selection } = session;
    if (part) {
      const others = selection.filter((it) => !samePart(it, part));
      const kept = this.#dimensioning ? others.slice(-1) : others;
      return session.select(others.length < selection.length ? others : [...kept, part]);
    }
    if (!this.#dimensioning || !this.entry()) return session.select([]);
    await this.#dimension([]);
    session.openLabel(session.sketch.constraints.length - 1);
  }

  /** Each typed value becomes a dimension, or changes the one that is there. With none, the first does. */
  #dimension(typed: Typed): Promise<void> {
    const [builder, operands] = adopted(this.#session);
    const { sketch } = builder;
    const offered = dimensionsFor(sketch, operands);
    const given = offered.flatMap((it, index) =>
      typed[index] === undefined ? [] : withShownValue(sketch, it, typed[index]),
    );
    const dimensions = given.length > 0 ? given : offered.slice(0, 1);
    sketch.constraints = sketch.constraints.filter(
      (old) => !dimensions.some((it) => measureAlike(it, old)),
    );
    return addConstraints(this.#session, builder, dimensions);
  }

  #arrange([x, y, width]: Typed): Promise<void> {
    const { sketch, selection } = this.#session;
    const operands = ownOf(selection);
    const [low, high] = extentOf(sketch, operands);
    const scaled = width ? rescaled(sketch, operands, low, width / (high[0] - low[0])) : sketch;
    const pulls = pullsBy(scaled, operands, minus([x ?? low[0], y ?? low[1]], low));
    return this.#session.revise({ sketch: scaled, pulls }, selection);
  }

  /** A part that is selected takes the rest of the selection with it. */
  async #dragged(part: Part, from: Vec2, to: Vec2, pointer: Pointer): Promise<Revision> {
    const session = this.#session;
    const { sketch } = session.settled;
    const parts = session.selection.some((it) => samePart(it, part)) ? session.selection : [part];
    if (parts.length === 1 && part.kind === "point")
      return this.#pointDragged(sketch, part.index, to, pointer);
    const curve = sketch.curves[part.index];
    if (parts.length === 1 && curve.type === "circle") {
      const centre = sketch.points[curve.points[0]];
      const radius = Math.max(
        snap(distance(centre, to), session.gridStep / 2),
        session.gridStep / 2,
      );
      return {
        sketch,
        pulls: [
          { circle: part.index, to: plus(centre, [radius, 0]) },
          { point: curve.points[0], to: centre },
        ],
      };
    }
    const shift = minus(to, from).map((way) => snap(way, session.gridStep)) as Vec2;
    return { sketch, pulls: pullsBy(sketch, ownOf(parts), shift) };
  }

  /** A loose end that is dropped on another point is joined to it. */
  async #pointDragged(
    sketch: Sketch,
    point: number,
    to: Vec2,
    pointer: Pointer,
  ): Promise<Revision> {
    const session = this.#session;
    const own = sketch.curves.filter((curve) => curve.points.includes(point));
    const near = new Set(own.flatMap((curve) => curve.points));
    const others: Sketch = {
      ...sketch,
      points: sketch.points.map((at, index) => (index === point ? [AXIS_REACH, AXIS_REACH] : at)),
      curves: sketch.curves.filter((curve) => !own.includes(curve)),
    };
    const found = await session.snap(
      to,
      reachOf(session.workspace.viewport, pointer),
      undefined,
      others,
    );
    const joins = own.length === 1 && found.point !== undefined && !near.has(found.point);
    const offers: SketchConstraint[] = joins
      ? [{ type: "coincident", points: [point, found.point as number] }]
      : [];
    return { sketch, pulls: [{ point, to: found.at }], offers };
  }
}

function measureAlike(a: SketchConstraint, b: SketchConstraint): boolean {
  const key = ({ type, points = [], curves = [] }: SketchConstraint) =>
    `${type} ${points.toSorted()} ${curves.toSorted()}`;
  return key(a) === key(b);
}
