import { refuse } from "../arguments.js";
import type { Profile, Vec2 } from "../document.js";

/** Far beyond any coordinate of a model, and far below where arithmetic on them overflows. */
const LARGEST = 1e9;

const isModest = (value: unknown) => typeof value === "number" && Math.abs(value) <= LARGEST;

export function checkedNumber(name: string, value: number): number {
  return isModest(value) ? value : refuse(name, "a number within ±1e9", value);
}

export function checkedSize(name: string, value = 0): number {
  return checkedNumber(name, value) >= 0 ? value : refuse(name, "0 or more", value);
}

export function checkedLength(name: string, value: number): number {
  return checkedNumber(name, value) >= 0.001 ? value : refuse(name, "0.001 mm or more", value);
}

export function checkedPlace(name: string, value: Vec2): Vec2 {
  const sound = Array.isArray(value) && value.length === 2 && [...value].every(isModest);
  return sound ? value : refuse(name, "two numbers within ±1e9", value);
}

export function checkedProfile(profile: Profile): Profile {
  const isListOf = <Item>(list: Item[], test: (item: Item) => boolean) =>
    Array.isArray(list) && [...list].every(test);
  const isPoint = (point: number[]) => isListOf(point, isModest) && [2, 3].includes(point.length);
  const sound = isListOf(profile, (loop) => isListOf(loop, isPoint));
  return sound ? profile : refuse("the profile", "loops of [x, y] or [x, y, bulge]", profile);
}
