import { html, nothing } from "lit";
import { CircleCheck, Info, TriangleAlert } from "lucide";
import { asSentence } from "../../state/notices.ts";
import { icon } from "../controls/icon.ts";
import type { Line } from "./board.ts";
import type { Desk } from "./desk.ts";
import type { Study } from "./study.ts";

/** The budget grows by this factor at each request, up to what the engine allows. */
const BUDGET_STEP = 4;
const MOST_BUDGET = 64;

/** The engine's warnings on these are about the best solution; the keys tell of the chosen one. */
const COUNTED = /^the solid (does not explain|has) \d+ line/;

export interface FindingsActions {
  attempt(action: () => unknown): unknown;
  /** Selects the next line of a layer. */
  visit(layer: Line["layer"]): void;
}

function item(tone: string, mark: unknown, text: string, more: unknown = nothing) {
  return html`<li class=${tone}>${mark}<span>${text}</span>${more}</li>`;
}

/** How well the solid matches the drawing, or why there is none. */
export function findings(desk: Desk, study: Study, { attempt, visit }: FindingsActions) {
  const { failure, report, options, pictures } = study;
  const { unexplained = [], assumed = [] } = desk.solution ?? {};
  const budget = BUDGET_STEP * (options.budget ?? 1);
  const mayTryHarder =
    (report?.cutShort || failure?.code === "too-complex") && budget <= MOST_BUDGET;
  const key = (layer: Line["layer"], count: number, meaning: string) => {
    const next = html`<button class="outlined" aria-label=${`Show the next ${layer} line`}
      @click=${() => visit(layer)}>Show</button>`;
    const mark = html`<span class="key"></span>`;
    return count > 0 ? item(layer, mark, `${meaning} (${count})`, next) : nothing;
  };
  const lines = pictures.length > 0 ? "line that was traced in" : "line of";
  return html`<ul aria-label="Findings" tabindex="0">
    ${
      failure
        ? html`<li class="failure">${icon(TriangleAlert)}<span role="alert">${asSentence(failure.text)}</span></li>`
        : nothing
    }
    ${
      report && unexplained.length + assumed.length === 0
        ? item("good", icon(CircleCheck), `The solid as found matches every ${lines} the views`)
        : nothing
    }
    ${key("unexplained", unexplained.length, "Drawn, but not on the solid")}
    ${key("assumed", assumed.length, "On the solid, but not drawn")}
    ${report?.warnings.map((warning) =>
      COUNTED.test(warning) ? nothing : item("warning", icon(TriangleAlert), asSentence(warning)),
    )}
    ${
      mayTryHarder
        ? html`<li><button class="outlined" @click=${() => attempt(() => desk.correct({ budget }))}>Search longer</button></li>`
        : nothing
    }
    ${
      report && desk.edited
        ? item("quiet", icon(Info), "The model has been edited. A correction replaces the edits.")
        : nothing
    }
  </ul>`;
}

/** The solutions to choose from, and how the search for more stands. */
export function solutions(desk: Desk, study: Study, { attempt }: FindingsActions) {
  const { report, thumbnails, ended } = study;
  if (!report) return nothing;
  const thumbnail = (address: string, index: number) => {
    const { volume, unexplained, assumed } = report.solutions[index];
    const faults = unexplained.length + assumed.length;
    const facts = `${volume.toLocaleString("en", { maximumSignificantDigits: 6 })} mm³`;
    return html`<button
      class="thumbnail"
      aria-label=${`Solution ${index + 1}`}
      data-tip=${faults > 0 ? `${facts}; lines at fault: ${faults}` : facts}
      aria-pressed=${index === desk.shown?.chosen}
      @click=${() => attempt(() => desk.choose(index))}
    >
      <img src=${address} alt="" /><span>${index + 1}</span>
    </button>`;
  };
  const end = report.complete ? "No other solid fits." : "No other solid was found.";
  const state = desk.searching
    ? html`<p class="quiet">Looking for other solids…</p>
        <button class="outlined" @click=${() => desk.stopSearching()}>Stop looking</button>`
    : ended || report.complete
      ? html`<p class="quiet">${end}</p>`
      : html`<button class="outlined" @click=${() => attempt(() => desk.findMore())}>More solutions</button>`;
  return html`<div class="solutions line" role="group" aria-label="Solutions" aria-busy=${desk.searching}>
    ${thumbnails.map(thumbnail)} ${state}
  </div>`;
}
