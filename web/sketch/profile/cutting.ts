/** The tools that change a curve where it is clicked. */

import type { Sketch, Vec2 } from "kumiki";
import { roundUpNicely } from "../../document/numbers.ts";
import type { Pointer } from "../../extension/types.ts";
import { reachOf } from "../reach.ts";
import { lengthField, parseTyped } from "../typing.ts";
import { distance } from "../vec2.ts";
import { curvesEndingAt, endPlaces } from "./curves.ts";
import { curveNear, type Part, pointNear } from "./parts.ts";
import type { ProfileSession } from "./session.ts";
import type { Tool } from "./tool.ts";

const RADIUS_FIELDS = [lengthField("Radius")];

/** Lights up the point or curve under the pointer, and acts on it at a click. */
function picking(
  session: ProfileSession,
  kind: Part["kind"],
  act: (index: number, at: Vec2) => Promise<void>,
) {
  const found = (pointer: Pointer) => {
    const at = session.frame.meet(pointer.ray);
    const reach = reachOf(session.workspace.viewport, pointer);
    const index =
      at &&
      (kind === "point"
        ? pointNear(session.sketch, at, 2 * reach)
        : curveNear(session.sketch, at, reach));
    return at && index !== undefined ? { kind, index, at } : undefined;
  };
  return {
    move: (pointer: Pointer) =>
      session.turns.runIfLast(() => session.show({ hovered: found(pointer) })),
    click: (pointer: Pointer) =>
      session.turns.run(() => {
        const part = found(pointer);
        return part && act(part.index, part.at);
      }),
  };
}

export function trimming(session: ProfileSession): Tool {
  return {
    ...picking(session, "curve", (curve, near) =>
      session.revise({ sketch: session.sketch, trim: { curve, near } }),
    ),
    hint: () => "Click the stretch of a curve that should go. It is cut where others meet it.",
    entry: () => undefined,
  };
}

/** A round number well below the length of the curves at a corner. */
function modestRadius(sketch: Sketch, corner: number): number {
  const lengths = curvesEndingAt(sketch, corner).map((curve) =>
    distance(...(endPlaces(sketch, curve) as [Vec2, Vec2])),
  );
  return roundUpNicely(Math.min(25, ...lengths) / 5);
}

export function rounding(session: ProfileSession): Tool {
  const { typing } = session;
  let chosen: number | undefined;
  const choose = async (texts: string[]) => {
    chosen = parseTyped(texts, RADIUS_FIELDS)[0] ?? chosen;
  };
  const round = async (corner: number) => {
    await typing.spend(choose);
    const { sketch } = session;
    await session.revise({
      sketch,
      round: { corners: [corner], radius: chosen ?? modestRadius(sketch, corner) },
    });
  };
  return {
    ...picking(session, "point", round),
    hint: () =>
      "Click a corner to round it. Type the radius first, or click its number afterwards.",
    entry: () => ({
      fields: RADIUS_FIELDS,
      values: [chosen],
      verb: "Set",
      submit: () => typing.spend(choose),
    }),
  };
}
