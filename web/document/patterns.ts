/**
 * A pattern is a group whose first member is the original and whose others are its copies. The rule
 * is kept in the group's `attributes.pattern`, so the engine needs to know nothing of it.
 */

import type { ModelDocument, Primitive, Vec3 } from "kumiki";
import { Matrix4, Vector3 } from "three";
import { copiesOf, idMaker } from "./copies.ts";
import { patched, withEach } from "./edits.ts";
import type { Group } from "./grouping.ts";
import { mirroring, moved, transformChange, turning } from "./motion.ts";
import { indexOf } from "./tree.ts";

export const MOST_COPIES = 1000;

/** `count` includes the original. `axis` is 0, 1 or 2. */
export type Pattern = { version: 1 } & (
  | { kind: "linear"; count: number; step: Vec3; rows: number; rowStep: Vec3 }
  /** The copies are spread over `angle`. */
  | { kind: "polar"; count: number; angle: number; axis: number; centre: Vec3 }
  | { kind: "mirror"; axis: number; centre: Vec3 }
);

const isCount = (value: unknown) => Number.isInteger(value) && Number(value) >= 1;
const isPoint = (value: unknown) =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);

/** The rule, if the primitive is a pattern. Attributes that only look like one are left alone. */
export function patternOf(primitive: Primitive | undefined): Pattern | undefined {
  const rule =
    primitive?.shape === "group"
      ? (primitive.attributes?.pattern as Pattern | undefined)
      : undefined;
  if (rule?.version !== 1) return undefined;
  const sound =
    rule.kind === "linear"
      ? isCount(rule.count) && isCount(rule.rows) && isPoint(rule.step) && isPoint(rule.rowStep)
      : [0, 1, 2].includes(rule.axis) &&
        isPoint(rule.centre) &&
        (rule.kind === "mirror" ||
          (rule.kind === "polar" && isCount(rule.count) && Number.isFinite(rule.angle)));
  return sound ? rule : undefined;
}

/** From the original to each copy. */
function motionsOf(rule: Pattern): Matrix4[] {
  if (rule.kind === "mirror") return [mirroring(rule.axis, new Vector3(...rule.centre))];
  const total = rule.count * (rule.kind === "linear" ? rule.rows : 1);
  if (total > MOST_COPIES) throw new Error(`A pattern holds at most ${MOST_COPIES}, not ${total}.`);
  const places = Array.from({ length: total - 1 }, (_, index) => index + 1);
  if (rule.kind === "polar") {
    const gaps = Math.abs(rule.angle) >= 360 ? rule.count : rule.count - 1;
    return places.map((at) =>
      turning(rule.axis, (rule.angle * at) / gaps, new Vector3(...rule.centre)),
    );
  }
  return places.map((at) => {
    const along = new Vector3(...rule.step).multiplyScalar(at % rule.count);
    return new Matrix4().setPosition(
      along.addScaledVector(new Vector3(...rule.rowStep), Math.floor(at / rule.count)),
    );
  });
}

function idsWithin(primitive: Primitive | undefined): string[] {
  if (!primitive) return [];
  return [
    ...("primitives" in primitive ? primitive.primitives.flatMap(idsWithin) : []),
    primitive.id,
  ];
}

/** Copies keep their ids, so unmoved ones are not merged again, and stay suppressed if they were. */
function withCopies(group: Group, rule: Pattern, newId: (like: string) => string): Group {
  const [original, ...old] = group.primitives;
  const copies = motionsOf(rule).map((motion, index) => {
    const ids = idsWithin(old[index]);
    const reuse = ids.length === idsWithin(original).length;
    const [copy] = copiesOf([original], (id) => (reuse && ids.shift()) || newId(id));
    return patched(copy, {
      suppressed: old[index]?.suppressed ?? null,
      ...transformChange(moved(original.transform, motion)),
    });
  });
  return { ...group, primitives: [original, ...copies] };
}

/** Makes anew the copies of each pattern whose rule or original an edit has changed. */
export function followPatterns(before: ModelDocument, after: ModelDocument): ModelDocument {
  let newId: ((like: string) => string) | undefined;
  return withEach(after, (group) => {
    const rule = patternOf(group);
    if (!rule || group.shape !== "group" || group.primitives.length === 0) return group;
    const old = indexOf(before).get(group.id)?.primitive;
    const [original] = group.primitives;
    if (old?.shape === "group" && patternOf(old) === rule) {
      if (original === old.primitives[0]) return group;
      // Without its original at its head, it is a group like any other.
      if (original.id !== old.primitives[0]?.id) return withoutRule(group);
    } else if (!old && group.primitives.length > 1) {
      return group;
    }
    newId ??= idMaker(after);
    return withCopies(group, rule, newId);
  });
}

function withoutRule(group: Group): Primitive {
  const { pattern: _, ...others } = group.attributes ?? {};
  return patched(group, { attributes: Object.keys(others).length > 0 ? others : null });
}
