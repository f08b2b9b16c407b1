import type { Profile, ProfilePoint } from "kumiki";
import { html, nothing } from "lit";
import { Trash2 } from "lucide";
import {
  asCircle,
  asRectangle,
  type Circle,
  circleLoop,
  type Loop,
  type Rectangle,
  rectangleLoop,
} from "../../document/loops.ts";
import { requirePositive, withItem } from "../../document/numbers.ts";
import { iconButton } from "../controls/buttons.ts";
import { numberRow } from "../controls/number-row.ts";

/** Longer lists of points are summed up, not shown as fields. */
export const MOST_POINTS = 64;

/** Longer lists are folded away at first. */
const FEW_POINTS = 4;

export interface ProfileEditing {
  axes: [string, string];
  /** Throws if the new profile is refused. */
  change(revise: (profile: Profile) => Profile): unknown;
  /** Absent while no loop can be spared. */
  remove?(index: number): unknown;
}

interface LoopEditing {
  name: string;
  axes: [string, string];
  change(revise: (loop: Loop) => Loop): unknown;
}

/** A section for each loop: a circle's or a rectangle's dimensions, or else its corners. */
export function profileFields(profile: Profile, { axes, change, remove }: ProfileEditing) {
  return profile.map((loop, index) => {
    const [circle, rectangle] = [asCircle(loop), asRectangle(loop)];
    const name = `${circle ? "Circle" : rectangle ? "Rectangle" : "Loop"} ${index + 1}`;
    const editing: LoopEditing = {
      name,
      axes,
      change: (revise) => change((loops) => withItem(loops, index, revise(loops[index]))),
    };
    return html`<section>
      <div class="line">
        <h3 class="spacer">${name}</h3>
        ${remove ? iconButton(`Remove ${name}`, Trash2, () => remove(index)) : nothing}
      </div>
      ${
        (circle && circleFields(circle, editing)) ??
        (rectangle && rectangleFields(rectangle, editing)) ??
        cornerFields(loop, editing)
      }
    </section>`;
  });
}

function circleFields(circle: Circle, { name, axes, change }: LoopEditing) {
  const revise = (changes: (now: Circle) => Partial<Circle>) =>
    change((loop) => {
      const now = asCircle(loop) ?? circle;
      return circleLoop({ ...now, ...changes(now) });
    });
  return [
    numberRow({
      label: "Centre",
      name: `${name} centre`,
      values: circle.centre,
      tags: axes,
      unit: "mm",
      set: (value, axis) => revise(({ centre }) => ({ centre: withItem(centre, axis, value) })),
    }),
    numberRow({
      label: "Diameter",
      name: `${name} diameter`,
      values: [circle.diameter],
      unit: "mm",
      set: (value) => revise(() => ({ diameter: requirePositive(value, "The diameter") })),
    }),
  ];
}

function rectangleFields(rectangle: Rectangle, { name, axes, change }: LoopEditing) {
  const row = (label: string, key: keyof Rectangle) =>
    numberRow({
      label,
      name: `${name} ${key}`,
      values: rectangle[key],
      tags: axes,
      unit: "mm",
      set: (value, axis) =>
        change((loop) => {
          if (key === "size") requirePositive(value, "The size");
          const now = asRectangle(loop) ?? rectangle;
          return rectangleLoop({ ...now, [key]: withItem(now[key], axis, value) });
        }),
    });
  return [row("Corner", "corner"), row("Size", "size")];
}

function cornerFields(loop: Loop, { name, axes, change }: LoopEditing) {
  if (loop.length > MOST_POINTS) return html`<p class="quiet">${loop.length} corners</p>`;
  const hasArcs = loop.some((point) => point.length > 2);
  const rows = loop.map(([x, y, bulge = 0], index) =>
    numberRow({
      label: `Corner ${index + 1}`,
      name: `${name} corner ${index + 1}`,
      values: hasArcs ? [x, y, bulge] : [x, y],
      tags: [...axes, "Arc"],
      set: (value, part) =>
        change((now) => withItem(now, index, withItem<ProfilePoint>(now[index], part, value))),
    }),
  );
  return html`<details ?open=${loop.length <= FEW_POINTS}>
    <summary class="quiet">${loop.length} corners</summary>
    <div class="folded">${rows}</div>
  </details>`;
}
