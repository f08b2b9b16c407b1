/** A measure for people to read: seven digits at most, without the noise of rounding. */
export function figure(value: number): string {
  return String(Number(Number(value.toFixed(9)).toPrecision(7)));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
