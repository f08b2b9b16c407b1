/** Checks corrections, and puts them in the form that the bindings read. */

import { checkedInteger, refuse } from "../arguments.js";
import type { Vec2 } from "../document.js";
import { KumikiError } from "../error.js";
import type { Corrections, LineCorrection, ViewCorrection } from "./types.js";

/** In the order of the engine's enums. */
export const viewNames = ["front", "top", "right", "left", "bottom", "back"] as const;
export const projections = ["first", "third"] as const;
export const axisNames = ["x", "y", "z"] as const;
const lineKinds = ["visible", "hidden", "ignored"] as const;

const maxLines = 10_000;
const maxPoints = 10_000;

export type EngineCorrections = ReturnType<typeof engineCorrections>;

export function checkedPositive(name: string, value: unknown, most = 1e12): number {
  if (typeof value === "number" && value > 0 && value <= most) return value;
  return refuse(name, `a number above 0 and up to ${most}`, value);
}

function indexIn(name: string, choices: readonly string[], value: string): number {
  const index = choices.indexOf(value);
  return index >= 0 ? index : refuse(name, `one of ${choices.join(", ")}`, value);
}

function checkedList<Item>(name: string, list: Item[], least: number, most: number): Item[] {
  if (Array.isArray(list) && list.length >= least && list.length <= most) return list;
  return refuse(name, `a list of ${least === most ? least : `${least} to ${most}`} items`, list);
}

function checkedPoints(name: string, points: Vec2[], most: number): Vec2[] {
  const sound = (point: Vec2) =>
    Array.isArray(point) && point.length === 2 && point.every((x) => Math.abs(x ?? NaN) < 1e12);
  return Array.from(checkedList(name, points, 2, most), (point) =>
    sound(point) ? [Number(point[0]), Number(point[1])] : refuse(name, "points [x, y]", point),
  );
}

function knownLength(length: Corrections["length"]): { length?: number; axis?: number } {
  if (length === undefined) return {};
  if (!(length instanceof Object)) return { length: checkedPositive("length", length) };
  const entries = Object.entries(length);
  if (entries.length !== 1) refuse("length", "a number, or one of { x }, { y } and { z }", length);
  const [[axis, value]] = entries;
  return {
    axis: indexIn("the axis of length", axisNames, axis),
    length: checkedPositive("length", value),
  };
}

export function engineCorrections(corrections: Corrections, files: number) {
  const { projection, millimetresPerUnit, length, views = [], lines = [] } = corrections;
  if (length !== undefined && millimetresPerUnit !== undefined) {
    throw new KumikiError("invalid-argument", "give a length or a scale, but not both");
  }
  const fileOf = (name: string, file = 0) => checkedInteger(`${name}.file`, file, 0, files - 1);
  const view = (given: ViewCorrection, i: number) => ({
    view: indexIn(`views[${i}].view`, viewNames, given?.view),
    area: checkedPoints(`views[${i}].area`, given.area, 2),
    file: fileOf(`views[${i}]`, given.file),
  });
  const line = (given: LineCorrection, i: number) => ({
    kind: lineKinds[indexIn(`lines[${i}].kind`, lineKinds, given?.kind)],
    points: checkedPoints(`lines[${i}].points`, given.points, maxPoints),
    file: fileOf(`lines[${i}]`, given.file),
  });
  const chosen = Array.from(checkedList("views", views, 0, viewNames.length), view);
  if (new Set(chosen.map((one) => one.view)).size < chosen.length) {
    throw new KumikiError("invalid-argument", "views must not name a view twice");
  }
  return {
    projection:
      projection === undefined ? undefined : indexIn("projection", projections, projection),
    millimetresPerUnit:
      millimetresPerUnit === undefined
        ? undefined
        : checkedPositive("millimetresPerUnit", millimetresPerUnit),
    ...knownLength(length),
    views: chosen,
    lines: Array.from(checkedList("lines", lines, 0, maxLines), line),
  };
}
