import { html } from "lit";
import { clean, roundUpNicely } from "../document/numbers.ts";
import { numberRow } from "../ui/controls/number-row.ts";
import type { Length } from "./kinds.ts";

/** A slider has at least this many steps. */
const STEPS = 40;

export interface LengthControl {
  /** At each move of the slider. */
  slide(value: number): unknown;
  /** When the slider is let go. */
  release(value: number): unknown;
  /** Throws to refuse a value that is typed. */
  type(value: number): unknown;
}

/** A length's field, and its slider, which suits a shape of some size. */
export function lengthRows(
  { label, range, positive }: Omit<Length, "key">,
  value: number,
  size: number,
  { slide, release, type }: LengthControl,
) {
  const [low, high] = range.map((part) => part * (size || 20));
  const step = roundUpNicely((high - low) / (2.5 * STEPS));
  const [min, max] = [
    positive ? step : Math.floor(Math.min(low, value) / step) * step,
    Math.ceil(Math.max(high, value) / step) * step,
  ].map(clean);
  return [
    numberRow({ label, values: [value], unit: "mm", set: type }),
    html`<div class="row">
      <span></span>
      <input type="range" aria-label="${label} slider" min=${min} max=${max} step=${step} .value=${String(value)}
        @input=${(event: Event) => slide(read(event))} @change=${(event: Event) => release(read(event))} />
    </div>`,
  ];
}

function read({ target }: Event): number {
  return (target as HTMLInputElement).valueAsNumber;
}
