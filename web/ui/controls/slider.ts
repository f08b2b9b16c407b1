import { html, type TemplateResult } from "lit";

export interface Slider {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** At each move. */
  input(value: number): unknown;
  /** When it is let go. */
  change?(value: number): unknown;
}

/** A row of a panel: a label and its slider. */
export function sliderRow({ label, value, min, max, step, input, change }: Slider): TemplateResult {
  const read = ({ target }: Event) => (target as HTMLInputElement).valueAsNumber;
  return html`<label class="row">
    <span class="clipped">${label}</span>
    <input
      type="range"
      min=${min}
      max=${max}
      step=${step ?? "any"}
      .value=${String(value)}
      @input=${(event: Event) => input(read(event))}
      @change=${(event: Event) => change?.(read(event))}
    />
  </label>`;
}
