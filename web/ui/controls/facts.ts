import { html, type TemplateResult } from "lit";

/** Rows of a panel that cannot be edited, by name. */
export function facts(values: Record<string, string | number>): TemplateResult {
  return html`<dl>
    ${Object.entries(values).map(([name, value]) => html`<div class="row"><dt>${name}</dt><dd>${value}</dd></div>`)}
  </dl>`;
}
