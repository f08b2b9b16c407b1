/** A history as the page keeps it: the steps, which are short, apart from the parts, which are not. */

import type { Primitive, TransformStep } from "kumiki";
import { stepKind, stepValue } from "../document/placement.ts";

export interface Script {
  steps: string;
  /** By name: the data of its line. */
  parts: ReadonlyMap<string, string>;
}

export const RESOLUTIONS = [64, 128, 256, 512, 1024, 2048];

export const BALL = `kumiki-clay 1
grid resolution 512 span 100 origin -50 -50 0
add sphere radius 30 translate 0 0 30
`;

export function partsIn(history: string): Map<string, string> {
  const lines = history.split(/\r|\n/).map((line) => line.match(/^\s*part\s+(\S+)\s+([^\s#]+)/i));
  return new Map(lines.flatMap((found) => (found ? [[found[1], found[2]]] : [])));
}

export function definitions(parts: Iterable<[name: string, data: string]>): string {
  return [...parts].map(([name, data]) => `part ${name} ${data}\n`).join("");
}

/** It stands alone, with just the parts that its steps use. */
export function historyOf({ steps, parts }: Script): string {
  const used = new Set(
    [...steps.matchAll(/^\s*\w+\s+part\s+([^\s#]+)/gim)].map(([, name]) => name),
  );
  return steps + definitions([...parts].filter(([name]) => used.has(name)));
}

export function withResolution(history: string, resolution: number): string {
  return history.replace(/^(\s*grid\s[^#\n]*?resolution\s+)[^\s#]+/im, `$1${resolution}`);
}

export function transformWords(steps: TransformStep[] = []): string[] {
  return steps.map((step) => `${stepKind(step)} ${stepValue(step).join(" ")}`);
}

/** For one of the six shapes. */
export function shapeWords({
  id: _id,
  shape,
  transform: _transform,
  ...keys
}: Primitive): string[] {
  return [shape, ...Object.entries(keys).flat(2).map(String)];
}

/** The name under which a part can join a script. */
export function freeName({ parts }: Script, wanted: string, data: string): string {
  let name = wanted;
  for (let number = 2; (parts.get(name) ?? data) !== data; number++) name = `${wanted}-${number}`;
  return name;
}
