export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const rounded = (value) =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");
