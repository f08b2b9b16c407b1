import type { Vec3 } from "kumiki";

/** A value in a lesson file, with its place there for messages. */
export class Entry {
  readonly value: unknown;
  readonly #place: string;

  constructor(value: unknown, place: string) {
    this.value = value;
    this.#place = place;
  }

  fail(why: string): never {
    throw new Error(`${this.#place}: ${why}`);
  }

  /** The keys of an object. With `allowed`, any other is refused. */
  keys(allowed?: string[]): string[] {
    const { value } = this;
    if (!(value instanceof Object) || Array.isArray(value)) this.fail("it must be an object");
    const keys = Object.keys(value);
    const stray = allowed && keys.find((key) => !allowed.includes(key));
    return stray ? this.fail(`"${stray}" is none of ${allowed.join(", ") || "the keys"}`) : keys;
  }

  find(key: string): Entry | undefined {
    if (!this.keys().includes(key)) return undefined;
    return new Entry((this.value as Record<string, unknown>)[key], `${this.#place}, ${key}`);
  }

  get(key: string): Entry {
    return this.find(key) ?? this.fail(`it has no "${key}"`);
  }

  items(): Entry[] {
    if (!Array.isArray(this.value)) this.fail("it must be a list");
    return this.value.map((item, index) => new Entry(item, `${this.#place} ${index + 1}`));
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.fail("it must be text");
  }

  number(): number {
    return typeof this.value === "number" ? this.value : this.fail("it must be a number");
  }

  flag(): boolean {
    return typeof this.value === "boolean" ? this.value : this.fail("it must be true or false");
  }

  point(): Vec3 {
    const numbers = this.items().map((item) => item.number());
    return numbers.length === 3 ? (numbers as Vec3) : this.fail("it must be three numbers");
  }

  oneOf<Word extends string>(known: readonly Word[]): Word {
    const word = known.find((each) => each === this.text());
    return word ?? this.fail(`"${this.text()}" is none of ${known.join(", ")}`);
  }

  /** Reads the text with a function whose error does not know the place. */
  parsed<Value>(parse: (text: string) => Value): Value {
    const text = this.text();
    try {
      return parse(text);
    } catch (error) {
      return this.fail((error as Error).message);
    }
  }
}
