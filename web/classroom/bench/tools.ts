/** What the student works the bench with, beside the view. Each shows only where it applies. */

import type { ComplexCell, Piece, Vec3 } from "kumiki";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { Redo2, Undo2, X } from "lucide";
import { find, labelOf } from "../../document/tree.ts";
import { icon } from "../../ui/controls/icon.ts";
import { cellsOf, markOf } from "../figure.ts";
import { OPERATORS } from "../operators.ts";
import type { Effect } from "../setup.ts";
import { numeral, signed } from "../terms.ts";
import type { Bench } from "./bench.ts";

/** A longer list of cells is of no use; they can still be clicked in the view. */
const MOST_LISTED = 400;

export function tools(bench: Bench) {
  const { scene, snapshot } = bench;
  if (!snapshot) return nothing;
  return [
    switches(bench),
    solutions(bench),
    snapshot.pieces && cellTools(bench),
    scene.play && operatorTools(bench),
    (scene.play || scene.task?.reach?.radial !== undefined) && cellList(bench),
  ].filter(Boolean);
}

const coordinates = (point: Vec3) => `(${point.map(numeral).join(", ")})`;

function tick(label: string, on: boolean, flip: () => unknown, place?: string) {
  return html`<label class="chip"><input type="checkbox" title=${place ?? nothing} .checked=${live(on)} @change=${flip} />${label}</label>`;
}

function switches(bench: Bench) {
  const { document, off } = bench.setup;
  if (!document || bench.scene.switches.length === 0) return undefined;
  const flip = (id: string) =>
    bench.alter(({ off }) => ({
      off: off.includes(id) ? off.filter((one) => one !== id) : [...off, id],
    }));
  const box = (id: string) => {
    const primitive = find(document, id)?.primitive;
    return tick(primitive ? labelOf(primitive) : id, !off.includes(id), () => flip(id));
  };
  return html`<div class="chips" role="group" aria-label="Primitives">${bench.scene.switches.map(box)}</div>`;
}

function solutions(bench: Bench) {
  const { view, solution } = bench.setup;
  const count = bench.facts.solutions;
  if (!(count > 1) || bench.scene.task?.choose || !["solutions", "cells"].includes(view))
    return undefined;
  const button = (_: unknown, index: number) => html`<button
    class="chip"
    aria-label="Solution ${index + 1}"
    aria-pressed=${index === solution}
    @click=${() => bench.alter(() => ({ solution: index }))}
  >${index + 1}</button>`;
  return html`<div class="chips"><span>Solution</span>${Array.from({ length: count }, button)}</div>`;
}

function cellTools(bench: Bench) {
  const pieces = bench.scene.task?.choose ? (bench.snapshot?.pieces ?? []) : [];
  const box = ({ cell }: Piece, index: number) => {
    const place = cell && `Around ${coordinates(cell.at)}`;
    return tick(String(index + 1), bench.chosen.has(index), () => bench.choose(index), place);
  };
  const spread = (event: Event) =>
    bench.update({ explode: (event.target as HTMLInputElement).valueAsNumber / 100 });
  return html`
    ${pieces.length > 0 ? html`<div class="chips" role="group" aria-label="Cells">${pieces.map(box)}</div>` : nothing}
    <label class="slider">Explode<input type="range" .value=${String(100 * bench.explode)} @input=${spread} /></label>
  `;
}

/** An operator's abbreviation and meaning, and what it does to each count. */
export function effectLine({ move: [name], change }: Effect, detail = "") {
  const [short, meaning] = OPERATORS[name];
  const changes = Object.entries(change).map(
    ([term, by]) => html`<span><i>${term}</i> ${signed(by)}</span> `,
  );
  return html`<code>${short || "sum"}</code> <span class="meaning">${meaning}${detail}</span>
    <span class="changes">${changes}</span>`;
}

function operatorTools(bench: Bench) {
  const { picked, offers } = bench;
  const chip = (label: string, drop: () => void) =>
    html`<button class="chip" aria-label="Drop ${label}" @click=${drop}>${label}${icon(X)}</button>`;
  const chips = [
    ...picked.cells.map((cell) => chip(cell, () => bench.pickCell(cell))),
    picked.point && chip(coordinates(picked.point), () => bench.pickPoint()),
  ].filter(Boolean);
  const offer = (effect: Effect) => {
    const [, first, side] = effect.move;
    const other = typeof first === "string" && !picked.cells.includes(first) ? `: ${first}` : "";
    const detail = side === "front" || side === "back" ? `, at its ${side}` : other;
    return html`<button class="effect" @click=${() => bench.apply(effect.move)}>${effectLine(effect, detail)}</button>`;
  };
  const advice =
    chips.length === 0
      ? "Click vertices, edges, faces or small circles. The operators that fit appear here."
      : offers.obstacle
        ? `No operator fits: ${offers.obstacle}.`
        : "No operator fits yet. Pick a vertex and a circle, two vertices, or the edges or corners of a loop.";
  return html`
    <div class="chips" role="group" aria-label="Picked">
      ${chips}<span class="spacer"></span>
      <button class="chip" aria-label="Undo" ?disabled=${!bench.canUndo} @click=${() => bench.undo()}>${icon(Undo2)}</button>
      <button class="chip" aria-label="Redo" ?disabled=${bench.undone.length === 0} @click=${() => bench.redo()}>${icon(Redo2)}</button>
    </div>
    <div class="effects" role="group" aria-label="Operators" aria-live="polite">
      ${offers.legal.length > 0 ? offers.legal.map(offer) : html`<p class="quiet">${advice}</p>`}
    </div>
  `;
}

/** Picks without the pointer, and reaches volumes and points that the view does not offer. */
export function cellList(bench: Bench) {
  const { figure } = bench.snapshot ?? {};
  const cells = figure ? cellsOf(figure).slice(0, MOST_LISTED) : [];
  const button = (cell: ComplexCell) => html`<button
    class="chip"
    title=${figure ? `At ${coordinates(markOf(figure, cell).anchor)}` : nothing}
    aria-pressed=${bench.picked.cells.includes(cell)}
    @click=${() => bench.pickCell(cell)}
  >${cell}</button>`;
  const typed = (event: SubmitEvent) => {
    event.preventDefault();
    const fields = [...(event.target as HTMLFormElement).querySelectorAll("input")];
    bench.pickPoint(fields.map((field) => field.valueAsNumber) as Vec3);
  };
  const field = (axis: string) =>
    html`<label>${axis} <input type="number" step="any" value="0" required /></label>`;
  const place = html`<form class="chips" @submit=${typed}>
    ${["x", "y", "z"].map(field)}<button class="chip">Pick the point</button>
  </form>`;
  return html`<details>
    <summary>Pick by name${bench.scene.play ? " or position" : ""}</summary>
    ${bench.scene.play ? place : nothing}
    <div class="chips small" role="group" aria-label="All cells">${cells.map(button)}</div>
  </details>`;
}
