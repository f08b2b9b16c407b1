/** Sliders bound to dimensions, as in "Bore: bore.radius*0.5 4..20 step 0.5; plate.size.z 2..9". */

import type { ModelDocument, Primitive } from "kumiki";
import { entries, labelOf } from "../document/tree.ts";
import type { Changes } from "./engine/protocol.ts";

/** A number in a primitive, which is set to `factor` times the slider's value plus `offset`. */
interface Target {
  primitive: Primitive;
  keys: string[];
  factor: number;
  offset: number;
}

export interface Slider {
  label: string;
  targets: Target[];
  min: number;
  max: number;
  step: number;
  /** Until the reader moves it, the model keeps its own dimensions. */
  moved: boolean;
  value: number;
}

const NUMBER = String.raw`\d*\.?\d+`;
const SLIDER = new RegExp(
  String.raw`^(?:(.*):\s)?(.+?)\s+(-?${NUMBER})\s*\.\.\s*(-?${NUMBER})(?:\s+step\s+(${NUMBER}))?$`,
  "s",
);
const TARGET = new RegExp(
  String.raw`^(.+?)(?:\s*\*\s*(-?${NUMBER}))?(?:\s*([+-])\s*(${NUMBER}))?$`,
);

const AXES = new Map(["x", "y", "z"].map((axis, index) => [axis, String(index)]));

/** What a transform step that the primitive lacks starts from. */
const NEUTRAL_STEPS = new Map([
  ["translate", 0],
  ["rotate", 0],
  ["scale", 1],
]);

export function readSliders(text: string, document: ModelDocument): Slider[] {
  const clauses = text.split(";").map((clause) => clause.trim());
  return clauses.filter(Boolean).map((clause) => {
    const [, label, list, low, high, step] = SLIDER.exec(clause) ?? [];
    const [min, max] = [Number(low), Number(high)];
    if (!(min < max) || Number(step) === 0) {
      throw new Error(`"${clause}" is not of the form "Label: id.radius 2..10 step 0.5"`);
    }
    const targets = list.split(",").map((target) => readTarget(target.trim(), document));
    const [{ primitive, keys, factor, offset }] = targets;
    const [holder, key] = reach(structuredClone(primitive), keys);
    return {
      label: label?.trim() ?? `${labelOf(primitive)} ${keys.join(" ")}`,
      targets,
      min,
      max,
      step: Number(step) || 10 ** Math.floor(Math.log10((max - min) / 20)),
      moved: false,
      value: (Number(holder[key]) - offset) / factor,
    };
  });
}

function readTarget(text: string, document: ModelDocument): Target {
  const [, path = "", factor = "1", sign = "+", offset = "0"] = TARGET.exec(text) ?? [];
  // An id may hold full stops too.
  const [primitive] = entries(document)
    .map((entry) => entry.primitive)
    .filter(({ id }) => path.startsWith(`${id}.`))
    .sort((a, b) => b.id.length - a.id.length);
  if (!primitive) throw new Error(`"${path}" does not start with the id of a primitive`);
  if (Number(factor) === 0) throw new Error(`"${text}" has the factor 0`);
  const keys = path.slice(primitive.id.length + 1).split(".");
  const [holder, key] = reach(structuredClone(primitive), keys);
  if (typeof holder[key] !== "number") {
    throw new Error(`"${primitive.id}" has no number at "${keys.join(".")}"`);
  }
  return { primitive, keys, factor: Number(factor), offset: Number(sign + offset) };
}

type Holder = Record<string, unknown>;

/** The object or list that holds the number, and its key there. It adds a missing step. */
function reach(primitive: Primitive, keys: string[]): [Holder, string] {
  let holder = primitive as unknown as Holder;
  const neutral = NEUTRAL_STEPS.get(keys[0]);
  if (neutral !== undefined) {
    const steps: Holder[] = primitive.transform ?? [];
    if (!steps.some((step) => keys[0] in step)) {
      const step = { [keys[0]]: [neutral, neutral, neutral] };
      // A primitive is turned and scaled about its own origin, and moved last.
      steps.splice(keys[0] === "translate" ? steps.length : 0, 0, step);
    }
    holder.transform = steps;
    holder = steps.findLast((step) => keys[0] in step) ?? {};
  }
  const path = keys.map((key) => AXES.get(key) ?? key);
  for (const key of path.slice(0, -1)) {
    const next = Object.hasOwn(holder, key) ? holder[key] : undefined;
    holder = next instanceof Object ? (next as Holder) : {};
  }
  return [holder, path[path.length - 1]];
}

/** The keys that the moved sliders give new values. */
export function changesOf(sliders: Slider[]): Changes {
  const copies = new Map<string, Primitive>();
  const changes: Changes = new Map();
  for (const { targets, value } of sliders.filter(({ moved }) => moved)) {
    for (const { primitive, keys, factor, offset } of targets) {
      const copy = copies.get(primitive.id) ?? structuredClone(primitive);
      copies.set(primitive.id, copy);
      const [holder, key] = reach(copy, keys);
      holder[key] = factor * value + offset;
      const top = (NEUTRAL_STEPS.has(keys[0]) ? "transform" : keys[0]) as keyof Primitive;
      changes.set(primitive.id, { ...changes.get(primitive.id), [top]: copy[top] });
    }
  }
  return changes;
}
