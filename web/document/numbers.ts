export { parseNumber } from "./typed-numbers.ts";

/** Drops the noise of binary arithmetic, so that 0.1 + 0.2 is written to a file as 0.3. */
export function clean(value: number): number {
  return Number(value.toFixed(12)) + 0;
}

/** The smallest of ..., 0.5, 1, 2, 5, 10, ... that is no less than `value`. */
export function roundUpNicely(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return clean(decade * ([1, 2, 5].find((factor) => factor * decade >= value) ?? 10));
}

export function snap(value: number, step: number): number {
  return clean(Math.round(value / step) * step);
}

/** As typed into a field: a full stop, no groups of digits and no trailing zeros. */
export function formatNumber(value: number, decimals = 6): string {
  return String(Number(value.toFixed(decimals)) + 0);
}

/** A copy of `list` with one item replaced. */
export function withItem<List extends unknown[]>(
  list: List,
  index: number,
  item: List[number],
): List {
  return Object.assign([...list], { [index]: item }) as List;
}

export function requirePositive(value: number, label: string): number {
  if (value <= 0) throw new Error(`${label} must be greater than 0, not ${value}`);
  return value;
}

const amounts = new Intl.NumberFormat("en", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 3,
  roundingPriority: "morePrecision",
});

/** For reading: with groups of digits, and two decimals or three digits. */
export function formatAmount(value: number): string {
  return amounts.format(value);
}
