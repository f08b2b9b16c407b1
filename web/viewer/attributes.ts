/** Readers of the element's attributes. Each throws an error that says what it expected. */

import type { ExportFormat, ModelDocument, Primitive } from "kumiki";
import { mediaTypes } from "../../wasm/api/exchange/formats.ts";
import { find } from "../document/tree.ts";
import type { Section } from "./engine/protocol.ts";
import { type Bearing, USUAL_HOME } from "./stage/orbit.ts";

export const CONTROLS = ["primitives", "section", "explode", "download", "open"] as const;
export type Control = (typeof CONTROLS)[number];

const VIEWS = new Map<string, [number, number]>([
  ["iso", [USUAL_HOME.azimuth, USUAL_HOME.elevation]],
  ["front", [0, 0]],
  ["back", [180, 0]],
  ["right", [90, 0]],
  ["left", [-90, 0]],
  ["top", [0, 90]],
  ["bottom", [0, -90]],
]);

function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}

export function oneOf<Word extends string>(text: string, known: readonly Word[]): Word {
  const word = known.find((each) => each === text.trim().toLowerCase());
  if (!word) throw new Error(`"${text}" is none of ${known.join(", ")}`);
  return word;
}

/** Without a value, all. */
export function readControls(text: string): Control[] {
  return text.trim() ? wordsOf(text).map((word) => oneOf(word, CONTROLS)) : [...CONTROLS];
}

export function readFormats(text: string): ExportFormat[] {
  return wordsOf(text).map((word) => oneOf(word, Object.keys(mediaTypes)) as ExportFormat);
}

export function readBearing(text: string): Bearing {
  const words = wordsOf(text);
  const angles = VIEWS.get(words.join()) ?? words.map((word) => Number(word.replace(/deg$/, "")));
  const [azimuth, elevation] = angles;
  if (angles.length !== 2 || !Number.isFinite(azimuth) || !(Math.abs(elevation) <= 90)) {
    throw new Error(`"${text}" is neither two angles nor one of ${[...VIEWS.keys()].join(", ")}`);
  }
  return { azimuth, elevation };
}

export function readZoom(text: string): number {
  if (!(Number(text) >= 0.1 && Number(text) <= 200)) {
    throw new Error(`"${text}" is not a number from 0.1 to 200`);
  }
  return Number(text);
}

/** As "0.4" or "40%". Without a value, a half. */
export function readFraction(text: string): number {
  const given = text.trim() || "0.5";
  const fraction = given.endsWith("%") ? Number(given.slice(0, -1)) / 100 : Number(given);
  if (!(fraction >= 0 && fraction <= 1)) throw new Error(`"${text}" is not from 0% to 100%`);
  return fraction;
}

/** As "y" or "z 30%". */
export function readSection(text: string): Section {
  const [axis = "y", ...rest] = wordsOf(text);
  const index = "xyz".indexOf(oneOf(axis, ["x", "y", "z"])) as Section["axis"];
  return { axis: index, depth: readFraction(rest.join(" ")) };
}

/** Ids, with commas between them. Spaces will do for ids that have none. */
export function readPrimitives(text: string, document: ModelDocument): Primitive[] {
  const parts = text.split(",").map((part) => part.trim());
  const ids = parts.flatMap((part) => (find(document, part) ? [part] : part.split(/\s+/)));
  return ids.filter(Boolean).map((id) => {
    const entry = find(document, id);
    if (!entry) throw new Error(`no primitive has the id "${id}"`);
    return entry.primitive;
  });
}
