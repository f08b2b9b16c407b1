import { parseNumber, requirePositive } from "../document/numbers.ts";
import { Store } from "../state/store.ts";

export interface Field {
  label: string;
  unit: "mm" | "°";
  /** It may be zero or negative. */
  signed?: boolean;
}

/** The numbers that can be typed in place of pointing. */
export interface Entry {
  fields: Field[];
  /** What each is while nothing is typed. */
  values: (number | undefined)[];
  verb: string;
  submit(): unknown;
}

/** For each field, what was typed in it. */
export type Typed = (number | undefined)[];

export const lengthField = (label: string): Field => ({ label, unit: "mm" });
export const ANGLE_FIELD: Field = { label: "Angle", unit: "°", signed: true };
export const coordinateField = (label: string): Field => ({ label, unit: "mm", signed: true });
export const PLACE_FIELDS = ["X", "Y"].map(coordinateField);

export function parseTyped(texts: string[], fields: Field[]): Typed {
  return fields.map(({ label, signed }, index) => {
    if (!texts[index]?.trim()) return undefined;
    const value = parseNumber(texts[index], label);
    return signed ? value : requirePositive(value, label);
  });
}

/** What stands in the fields of the entry bar. */
export class Typing extends Store {
  #texts: string[] = [];
  #wantsFocus = false;

  get texts(): string[] {
    return this.#texts;
  }

  get begun(): boolean {
    return this.#texts.some(Boolean);
  }

  /** Half-typed text counts as none. */
  soFar(fields: Field[]): Typed {
    return fields.map((field, index) => {
      try {
        return parseTyped([this.#texts[index]], [field])[0];
      } catch {
        return undefined;
      }
    });
  }

  set(index: number, text: string): void {
    this.#texts = Object.assign([...this.#texts], { [index]: text });
    this.changed();
  }

  clear(): void {
    this.#texts = [];
    this.changed();
  }

  /** Takes a key that starts a number, wherever the focus is. */
  takeKey({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey || !/^[\d.,]$/.test(key)) return false;
    this.#wantsFocus = true;
    this.set(0, (this.#texts[0] ?? "") + key);
    return true;
  }

  /** Whether the first field should take the focus. It says so once. */
  claimFocus(): boolean {
    const wanted = this.#wantsFocus;
    this.#wantsFocus = false;
    return wanted;
  }

  /** Hands the texts to an action and empties the fields, which get them back if it fails. */
  async spend(action: (texts: string[]) => Promise<unknown>): Promise<void> {
    const texts = this.#texts;
    this.clear();
    try {
      await action(texts);
    } catch (error) {
      if (!this.begun) this.#texts = texts;
      this.changed();
      throw error;
    }
  }
}
