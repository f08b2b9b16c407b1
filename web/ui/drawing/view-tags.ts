import type { Outline, ViewCorrection, ViewName } from "kumiki";
import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { Board } from "./board.ts";
import type { Study } from "./study.ts";

const VIEWS: ViewName[] = ["front", "top", "right", "left", "bottom", "back"];

function overlap(a: Outline, b: Outline): boolean {
  const span = ({ area }: Outline, axis: number) => area.map((corner) => corner[axis]);
  const reaches = (from: Outline, to: Outline) =>
    [0, 1].every((axis) => Math.max(...span(from, axis)) > Math.min(...span(to, axis)));
  return a.file === b.file && reaches(a, b) && reaches(b, a);
}

/** Where there is no solid, the views that the user has named so far keep their names. */
function outlinesOf({ sheet, options, report }: Study): Outline[] {
  if (report) return sheet.outlines;
  const named = (options.views ?? []).map((view) => ({ file: 0, ...view }));
  return [...named, ...sheet.outlines.filter((one) => !named.some((view) => overlap(view, one)))];
}

function viewsAmong(outlines: Outline[]): ViewCorrection[] {
  return outlines.flatMap(({ view, area, file }) => (view ? [{ view, area, file }] : []));
}

/** The views once a new area is one of them. It takes the name of what it covers, or a free one. */
export function viewsWith(study: Study, added: Omit<Outline, "view">): ViewCorrection[] {
  const outlines = outlinesOf(study);
  const kept = outlines.filter((other) => !overlap(other, { ...added, view: null }));
  const covered = outlines.find((other) => other.view && !kept.includes(other))?.view;
  const free = VIEWS.find((name) => kept.every(({ view }) => view !== name));
  return viewsAmong([...kept, { ...added, view: covered ?? free ?? null }]);
}

/** A list of names over each outline. Choosing one that is taken swaps the two. */
export function viewTags(study: Study, board: Board, choose: (views: ViewCorrection[]) => unknown) {
  const outlines = outlinesOf(study);
  const rename = (outline: Outline, text: string) => {
    const name = VIEWS.find((view) => view === text) ?? null;
    const nameOf = (other: Outline) =>
      other === outline ? name : name && other.view === name ? outline.view : other.view;
    choose(viewsAmong(outlines.map((other) => ({ ...other, view: nameOf(other) }))));
  };
  return outlines.map((outline, index) => ({
    area: board.placeArea(outline.area, outline.file),
    content: html`<select
      class=${outline.view ? "used" : ""}
      aria-label=${outline.view ? `The ${outline.view} view` : `Outline ${index + 1}`}
      @change=${(event: Event) => rename(outline, (event.target as HTMLSelectElement).value)}
    >
      ${[...VIEWS, null].map(
        (view) =>
          html`<option value=${view ?? ""} .selected=${live(view === outline.view)}>
            ${view ? view[0].toUpperCase() + view.slice(1) : "Not a view"}
          </option>`,
      )}
    </select>`,
  }));
}
