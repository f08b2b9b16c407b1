/** Checks of what callers pass, for those who have no compiler to tell them. */

import type { Vec3 } from "./document.js";
import { KumikiError } from "./error.js";

export function refuse(name: string, expected: string, value: unknown): never {
  const kind = Array.isArray(value) ? "a list" : "an object";
  const plain = typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : undefined;
  const given = plain ?? (value instanceof Object ? kind : String(value));
  throw new KumikiError("invalid-argument", `${name} must be ${expected}, not ${given}`);
}

export function checkedText(name: string, value: unknown): string {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

export function checkedInteger(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return refuse(name, `a whole number from ${least} to ${most}`, value);
}

export function checkedPoint(name: string, value: Vec3): Vec3 {
  const sound = value?.length === 3 && [0, 1, 2].every((axis) => Number.isFinite(value[axis]));
  return sound ? value : refuse(name, "three finite numbers", value);
}

export const maxFileBytes = 256e6;

export function requireFileSize(bytes: number): void {
  if (bytes <= maxFileBytes) return;
  throw new KumikiError("limit-exceeded", `the file is larger than ${maxFileBytes / 1e6} MB`);
}

export function checkedBytes(name: string, value: unknown): Uint8Array {
  if (!ArrayBuffer.isView(value) && !(value instanceof ArrayBuffer)) {
    refuse(name, "a Uint8Array or an ArrayBuffer", value);
  }
  requireFileSize(value.byteLength);
  return value instanceof ArrayBuffer
    ? new Uint8Array(value)
    : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** JSON would write NaN as null, which deletes a key. As text it is refused where it stands. */
function withoutLoss(_key: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

export function objectAsJson(name: string, value: unknown): string {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    refuse(name, "an object", value);
  }
  try {
    // A replacer is slow, and only what is written as null or as an object of indices needs one.
    const plain = JSON.stringify(value);
    return /null|\{"0":|\{\}/.test(plain) ? JSON.stringify(value, withoutLoss) : plain;
  } catch (error) {
    throw new KumikiError("invalid-argument", `${name} is not JSON: ${(error as Error).message}`);
  }
}
