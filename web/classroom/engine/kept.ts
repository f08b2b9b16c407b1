/** Keeps the last value that it made, until another key is asked for. */
export class Kept<Value> {
  #entry?: { key: string; value: Value };
  readonly #free?: (value: Value) => void;

  constructor(free?: (value: Value) => void) {
    this.#free = free;
  }

  get(key: unknown, make: () => Value): Value {
    const text = JSON.stringify(key);
    if (this.#entry?.key !== text) {
      const value = make();
      this.clear();
      this.#entry = { key: text, value };
    }
    return this.#entry.value;
  }

  clear(): void {
    if (this.#entry) this.#free?.(this.#entry.value);
    this.#entry = undefined;
  }
}
