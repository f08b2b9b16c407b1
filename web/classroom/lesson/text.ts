/** A lesson's prose: `{r}` quotes a number, `**words**` stresses, and `[words](r)` lights a term. */

import { html } from "lit";
import { LIGHTS, type Light, numeral } from "../terms.ts";
import type { Entry } from "./entry.ts";

const MARKUP = /(\{\w+\}|\*\*[^*]+\*\*|\[[^\]]+\]\(\w+\))/;
const POINTER = /^\[(.+)\]\((\w+)\)$/s;

const LONGEST_TEXT = 5000;

export function checkText(entry: Entry, facts: string[]): string {
  const text = entry.text();
  if (text.length > LONGEST_TEXT) entry.fail(`it may have at most ${LONGEST_TEXT} characters`);
  for (const [, fact] of text.matchAll(/\{(\w+)\}/g)) {
    if (!facts.includes(fact)) entry.fail(`{${fact}} is none of ${facts.join(", ")}`);
  }
  for (const [, light] of text.matchAll(/\]\((\w+)\)/g)) {
    if (!LIGHTS.includes(light as Light)) entry.fail(`(${light}) is none of ${LIGHTS.join(", ")}`);
  }
  return text;
}

export interface Reader {
  facts: Record<string, number>;
  point(light?: Light): void;
  pin(light: Light): void;
}

export function prose(text: string, reader: Reader): unknown[] {
  return text.split(MARKUP).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part[0] === "*") return html`<strong>${prose(part.slice(2, -2), reader)}</strong>`;
    if (part[0] === "{") {
      const value = reader.facts[part.slice(1, -1)];
      return html`<b class="fact">${value === undefined ? "…" : numeral(value)}</b>`;
    }
    const [, words, name] = POINTER.exec(part) ?? [];
    const [point, leave] = [() => reader.point(name as Light), () => reader.point()];
    const pin = (event: Event) => {
      event.preventDefault();
      reader.pin(name as Light);
    };
    // A real button would not wrap with its sentence.
    return html`<span
      class="pointer"
      role="button"
      tabindex="0"
      @pointerenter=${point}
      @pointerleave=${leave}
      @click=${pin}
      @keydown=${(event: KeyboardEvent) => ["Enter", " "].includes(event.key) && pin(event)}
      >${prose(words, reader)}</span>`;
  });
}
