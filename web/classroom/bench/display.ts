/** The large side of the screen: the shape, and its numbers. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { FormatTable } from "../engine/formats.ts";
import type { View } from "../setup.ts";
import { captionOf, numeral } from "../terms.ts";
import "../view/formula.ts";
import { sheetPicture } from "../view/sheet.ts";
import type { Bench } from "./bench.ts";

const DRAWING_STAGES: [View, string, string][] = [
  ["views", "lines", "drawn lines"],
  ["wireframe", "wires", "candidate edges"],
  ["faces", "candidateFaces", "candidate faces"],
  ["cells", "cells", "cells"],
  ["solutions", "solutions", "solutions"],
];

export function display(bench: Bench, board: HTMLElement) {
  const { setup, snapshot, lit, failure } = bench;
  const figure = snapshot?.figure;
  const caption =
    lit &&
    figure &&
    captionOf(lit.light, bench.secretive ? undefined : lit.marks.length, figure.tally);
  return html`<section class="display ${setup.view}" aria-label="The shape and its numbers">
    <div class="pictures">
      ${snapshot?.sheet ? sheetPicture(snapshot.sheet) : nothing}${board}
      ${snapshot?.formats ? formatRows(bench, snapshot.formats) : nothing}
      <p class="caption" role="status" aria-label="Lit">${caption}</p>
      ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing}
    </div>
    ${snapshot ? html`<div class="numbers">${numbers(bench)}</div>` : nothing}
  </section>`;
}

function numbers(bench: Bench) {
  const { setup, snapshot, facts, secretive } = bench;
  if (secretive) return html`<p class="quiet">The numbers come back when you have answered.</p>`;
  const reading = (fact: string, name: string, current = false) =>
    fact in facts
      ? html`<div aria-current=${current}><dt>${name}</dt><dd>${numeral(facts[fact])}</dd></div>`
      : nothing;
  if (setup.drawing) {
    const reached = DRAWING_STAGES.findIndex(([view]) => view === setup.view);
    const stages = DRAWING_STAGES.slice(0, reached + 1);
    return html`<dl class="stages">
      ${stages.map(([view, fact, name]) => reading(fact, name, view === setup.view))}
    </dl>`;
  }
  if (!snapshot?.figure) {
    return html`<dl>
      ${reading("cells", "cells")}${reading("cellsOn", "in the result")}
      ${reading("volume", "mm³ of material")}${reading("merges", "merges so far")}
    </dl>`;
  }
  return html`<kumiki-formula
    .topology=${snapshot.figure}
    .change=${bench.change}
    .lit=${bench.lit?.light}
    .lamp=${bench}
  ></kumiki-formula>`;
}

function formatRows(bench: Bench, { rows }: FormatTable) {
  const row = ({ label, lossless, lacks }: FormatTable["rows"][number], index: number) => {
    const verdict = lossless
      ? "✓ Holds all"
      : `✗ Loses ${lacks.map(({ what }) => what).join(", ")}`;
    const box = html`<input
      type="checkbox"
      aria-label=${label}
      .checked=${live(bench.chosen.has(index))}
      @change=${() => bench.choose(index)}
    />`;
    return html`<tr>
      <th scope="row">${label}</th>
      ${bench.secretive ? html`<td>${box}</td>` : html`<td class=${lossless ? "good" : "bad"}>${verdict}</td>`}
    </tr>`;
  };
  if (bench.secretive && !bench.scene.task?.choose) return nothing;
  return html`<table>
    <thead><tr><th scope="col">Format</th><th scope="col">${bench.secretive ? "Holds all?" : "This shape"}</th></tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table>`;
}
