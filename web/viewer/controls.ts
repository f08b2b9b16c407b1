/** The templates of the reader's controls. */

import type { ExportFormat, Primitive } from "kumiki";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { Download, Expand, type IconNode, RotateCcw, SquareArrowOutUpRight } from "lucide";
import { labelOf } from "../document/tree.ts";
import { icon } from "../ui/controls/icon.ts";
import type { Control } from "./attributes.ts";
import type { Section } from "./engine/protocol.ts";
import type { Exhibit } from "./exhibit.ts";
import type { Slider } from "./sliders.ts";

/** What the author offers. */
export interface Offer {
  controls: Control[];
  switches: Primitive[];
  formats: ExportFormat[];
  modeller?: string;
}

export interface Actions {
  /** The exhibit has been changed. */
  changed(): void;
  download(format: ExportFormat): void;
  open(modeller: string): void;
  reset(): void;
  fullScreen(): void;
}

const numberIn = (event: Event) => (event.target as HTMLInputElement).valueAsNumber;

export function toolbar({ controls, formats, modeller }: Offer, act: Actions) {
  const tool = (label: string, node: IconNode, click: () => void, text?: string) =>
    html`<button class=${text ? "" : "minor"} aria-label=${label} title=${label} @click=${click}>
      ${icon(node)}${text}
    </button>`;
  const saver = (format: ExportFormat, name = format.toUpperCase()) =>
    tool(`Download ${name}`, Download, () => act.download(format), name);
  const opener = (address: string) =>
    tool("Open in the modeller", SquareArrowOutUpRight, () => act.open(address), "Edit");
  return html`<div class="tools" part="toolbar">
    ${tool("Reset", RotateCcw, act.reset)}
    ${document.fullscreenEnabled ? tool("Full screen", Expand, act.fullScreen) : nothing}
    ${controls.includes("download") ? formats.map((format) => saver(format)) : nothing}
    ${controls.includes("open") && modeller ? opener(modeller) : nothing}
  </div>`;
}

export function tray(exhibit: Exhibit, { controls, switches }: Offer, act: Actions) {
  const rows = [
    ...exhibit.sliders.map((slider) => dimensionRow(slider, act)),
    controls.includes("section") && sectionRow(exhibit, act),
    controls.includes("explode") && explodeRow(exhibit, act),
    switches.length > 0 && switchRow(exhibit, switches, act),
  ].filter(Boolean);
  return rows.length > 0 ? html`<div class="tray" part="tray">${rows}</div>` : nothing;
}

function dimensionRow(slider: Slider, act: Actions) {
  const { label, min, max, step, value } = slider;
  const input = (event: Event) => {
    Object.assign(slider, { value: numberIn(event), moved: true });
    act.changed();
  };
  return html`<label class="row">
    <span>${label}</span><span class="value" aria-hidden="true">${Number(value.toPrecision(6))}</span>
    <input type="range" min=${min} max=${max} step=${step} .value=${live(String(value))} @input=${input} />
  </label>`;
}

function fractionInput(label: string, value: number, set: (value: number) => void) {
  return html`<input
    type="range"
    aria-label=${label}
    .value=${live(String(Math.round(100 * value)))}
    @input=${(event: Event) => set(numberIn(event) / 100)}
  />`;
}

function sectionRow(exhibit: Exhibit, act: Actions) {
  const { axis, depth } = exhibit.section;
  const cut = (section: Section) => {
    exhibit.section = section;
    act.changed();
  };
  const axisButton = (index: Section["axis"]) => html`<button
    aria-label="Cut along ${"XYZ"[index]}"
    aria-pressed=${index === axis}
    @click=${() => cut({ axis: index, depth: depth || 0.5 })}
  >${"XYZ"[index]}</button>`;
  return html`<div class="row">
    <span>Section</span><span class="axes">${([0, 1, 2] as const).map(axisButton)}</span>
    ${fractionInput("Section", depth, (value) => cut({ axis, depth: value }))}
  </div>`;
}

function explodeRow(exhibit: Exhibit, act: Actions) {
  const spread = (amount: number) => {
    exhibit.explode = amount;
    act.changed();
  };
  return html`<div class="row">
    <span>Explode</span>${fractionInput("Explode", exhibit.explode, spread)}
  </div>`;
}

function switchRow(exhibit: Exhibit, switches: Primitive[], act: Actions) {
  const flip = (primitive: Primitive) => {
    exhibit.switched.set(primitive.id, !exhibit.isOn(primitive));
    act.changed();
  };
  const box = (primitive: Primitive) => html`<label>
    <input type="checkbox" .checked=${live(exhibit.isOn(primitive))} @change=${() => flip(primitive)} />
    <span>${labelOf(primitive)}</span>
  </label>`;
  return html`<div class="switches" role="group" aria-label="Primitives">${switches.map(box)}</div>`;
}
