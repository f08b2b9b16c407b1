import {
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { clean, formatNumber, parseNumber } from "../../document/numbers.ts";
import { failureText } from "../../state/notices.ts";
import styles from "./number-row.css?inline";
import { controlStyles, panelStyles } from "./styles.ts";

export interface Numbers {
  label: string;
  /** The full name, where the label means little without the heading above it. */
  name?: string;
  values: readonly number[];
  /** A tag for each value, such as "X". */
  tags?: readonly string[];
  unit?: string;
  /** Throws to refuse the value. */
  set(value: number, index: number): unknown;
}

export function numberRow(numbers: Numbers): TemplateResult {
  return html`<kumiki-number-row .numbers=${numbers}></kumiki-number-row>`;
}

/** A label and its number fields. A refused value stays in its field, with the reason below. */
@customElement("kumiki-number-row")
export class NumberRow extends LitElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  @property({ attribute: false }) numbers!: Numbers;
  @state() private refusal?: { input: HTMLInputElement; index: number; text: string };

  /** The field that holds a refused value, if any. */
  get refusedField(): HTMLElement | undefined {
    return this.refusal?.input;
  }

  protected override willUpdate(changes: PropertyValues<this>): void {
    const before = changes.get("numbers");
    const index = this.refusal?.index ?? 0;
    if (before && before.values[index] !== this.numbers.values[index]) this.refusal = undefined;
  }

  override render() {
    const { label, values } = this.numbers;
    return html`
      <div class="row">
        <span class="clipped" aria-hidden="true">${label}</span>
        <div class="fields">${values.map((value, index) => this.#field(value, index))}</div>
      </div>
      ${this.refusal ? html`<p id="refusal" role="alert">${this.refusal.text}</p>` : nothing}
    `;
  }

  #field(value: number, index: number) {
    const { tags, unit, values } = this.numbers;
    const text = formatNumber(value);
    return html`<label data-tip=${values.length > 1 && text.length > 5 ? `${text} ${unit ?? ""}` : nothing}>
      ${tags && html`<span>${tags[index]}</span>`}
      <input
        type="text"
        autocomplete="off"
        spellcheck="false"
        aria-label=${this.#nameOf(index)}
        aria-invalid=${this.refusal?.index === index}
        aria-describedby=${this.refusal?.index === index ? "refusal" : nothing}
        value=${text}
        .value=${text}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
        @change=${(event: Event) => this.#commit(event.target as HTMLInputElement, index)}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event, index)}
      />
      ${values.length === 1 && unit ? html`<span>${unit}</span>` : nothing}
    </label>`;
  }

  #nameOf(index: number): string {
    const { label, name = label, tags } = this.numbers;
    return tags ? `${name} ${tags[index]}` : name;
  }

  async #commit(input: HTMLInputElement, index: number, step = 0): Promise<void> {
    if (this.refusal?.input !== input) this.#revert();
    this.refusal = undefined;
    try {
      const typed = parseNumber(input.value, this.#nameOf(index));
      const value = step ? clean(typed + step) : typed;
      if (step) input.value = String(value);
      if (value !== this.numbers.values[index]) await this.#send(input, value, index);
      else input.value = input.defaultValue;
    } catch (error) {
      const text = failureText(error);
      if (text) this.refusal = { input, index, text };
      else input.value = input.defaultValue;
    }
  }

  async #send(input: HTMLInputElement, value: number, index: number): Promise<void> {
    const typed = input.value;
    await this.numbers.set(value, index);
    await this.updateComplete;
    // Show the value as it was taken, unless the user has gone on typing.
    if (input.value === typed && typed !== input.defaultValue) input.value = input.defaultValue;
  }

  #revert(): void {
    if (this.refusal) this.refusal.input.value = this.refusal.input.defaultValue;
    this.refusal = undefined;
  }

  #onKey(event: KeyboardEvent, index: number): void {
    const input = event.target as HTMLInputElement;
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (step && !event.altKey) {
      event.preventDefault();
      void this.#commit(input, index, event.shiftKey ? 10 * step : step);
    } else if (event.key === "Escape" && (this.refusal || input.value !== input.defaultValue)) {
      event.preventDefault();
      input.value = input.defaultValue;
      this.#revert();
    }
  }
}
