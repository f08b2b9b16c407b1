/** What the panel and the labels do to a sketch. Each is one step of its history. */

import type { RelationType, Sketch, SketchConstraint, SketchCurve, Vec2 } from "kumiki";
import { Builder } from "./builder.ts";
import { withShownValue } from "./dimensions.ts";
import { type Operands, ownOf } from "./parts.ts";
import { relationsFor } from "./relations.ts";
import type { ProfileSession } from "./session.ts";

/** The selection, in a copy of the sketch that has taken in the guides among it. */
export function adopted({ sketch, selection, guides }: ProfileSession): [Builder, Operands] {
  const builder = new Builder(sketch);
  return [builder, builder.adopt(selection, guides)];
}

/** They are kept even if they conflict, so that the user can choose which must go. */
export async function addConstraints(
  session: ProfileSession,
  builder: Builder,
  constraints: SketchConstraint[],
): Promise<void> {
  const { editor, notices } = session.workspace;
  const before = await editor.peek("reviseSketch", builder.revision);
  builder.sketch.constraints = builder.sketch.constraints.concat(constraints);
  await session.revise(builder.revision);
  const { conflict, freedom } = session.solution;
  if (conflict.length + before.conflict.length === 0 && freedom === before.freedom) {
    notices.show({
      kind: "note",
      text: "That follows from the other constraints. It will conflict if they are changed.",
    });
  }
}

export function relate(session: ProfileSession, type: RelationType): Promise<void> {
  return session.turns.run(() => {
    const [builder, operands] = adopted(session);
    const constraints = relationsFor(builder.sketch, type, operands);
    return constraints.length > 0 && addConstraints(session, builder, constraints);
  });
}

function withConstraint(sketch: Sketch, index: number, ...replacement: SketchConstraint[]): Sketch {
  return { ...sketch, constraints: sketch.constraints.toSpliced(index, 1, ...replacement) };
}

export function withDimension(sketch: Sketch, index: number, shown: number): Sketch {
  return withConstraint(sketch, index, withShownValue(sketch, sketch.constraints[index], shown));
}

export function setDimension(session: ProfileSession, index: number, shown: number): Promise<void> {
  return session.turns.run(() =>
    session.revise({ sketch: withDimension(session.sketch, index, shown) }),
  );
}

/** Makes a dimension of a size that was free. */
export function fixSize(
  session: ProfileSession,
  dimension: SketchConstraint,
  shown: number,
): Promise<void> {
  return session.turns.run(() =>
    addConstraints(session, new Builder(session.sketch), [
      withShownValue(session.sketch, dimension, shown),
    ]),
  );
}

export function moveLabel(session: ProfileSession, index: number, label: Vec2): Promise<void> {
  return session.turns.run(() => {
    const { sketch } = session;
    return session.revise({
      sketch: withConstraint(sketch, index, { ...sketch.constraints[index], label }),
    });
  });
}

export function removeConstraint(session: ProfileSession, index: number): Promise<void> {
  return session.turns.run(() =>
    session.revise({
      sketch: withConstraint(session.sketch, index),
      erase: { points: [], curves: [] },
    }),
  );
}

export function eraseSelection(session: ProfileSession): Promise<void> {
  return session.turns.run(() =>
    session.revise({ sketch: session.sketch, erase: ownOf(session.selection) }),
  );
}

function reviseCurves(
  session: ProfileSession,
  change: (curve: SketchCurve, selected: boolean) => object,
): Promise<void> {
  return session.turns.run(() => {
    const [{ sketch }, operands] = adopted(session);
    const selected = new Set(operands.curves);
    const curves = sketch.curves.map((curve, index) => ({
      ...curve,
      ...change(curve, selected.has(index)),
    }));
    return session.revise({ sketch: { ...sketch, curves } });
  });
}

/** An edge of the model counts as construction, so this makes it part of the profile. */
export function toggleConstruction(session: ProfileSession): Promise<void> {
  return reviseCurves(session, ({ construction }, selected) =>
    selected ? { construction: !construction } : {},
  );
}

export async function revolveAboutSelection(session: ProfileSession): Promise<void> {
  await reviseCurves(session, ({ type }, axis) => (type === "line" ? { axis } : {}));
  session.setSweep({ shape: "revolve" });
}
