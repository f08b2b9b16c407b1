import type { RelationType } from "kumiki";
import { html, nothing } from "lit";
import { RulerDimensionLine, X } from "lucide";
import { removeConstraint } from "../../sketch/profile/actions.ts";
import { partsOf, samePart } from "../../sketch/profile/parts.ts";
import {
  constraintName,
  constraintTitle,
  operandsInWords,
} from "../../sketch/profile/relations.ts";
import type { ProfileSession } from "../../sketch/profile/session.ts";
import { iconButton } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { RELATION_ICONS } from "./icons.ts";

const MOST_ROWS = 80;

/** A larger selection does not narrow the list. */
const MOST_FILTERING = 20;

/** Pointing at a row lights up what it holds. */
export function constraintRows(session: ProfileSession, indices: number[]) {
  const { sketch } = session.settled;
  const row = (index: number) => {
    const constraint = sketch.constraints[index];
    const remove = () => session.workspace.notices.attempt(() => removeConstraint(session, index));
    const [enter, leave] = [() => session.pointAt(index), () => session.pointAt(undefined)];
    return html`<li class="line" @pointerenter=${enter} @pointerleave=${leave} @focusin=${enter} @focusout=${leave}>
      ${icon(RELATION_ICONS[constraint.type as RelationType] ?? RulerDimensionLine)}
      <span class="spacer clipped">${constraintTitle(sketch, constraint)} <span class="quiet">${operandsInWords(sketch, constraint)}</span></span>
      ${iconButton(`Remove ${constraintName(sketch, constraint)}`, X, remove)}
    </li>`;
  };
  const more = indices.length - MOST_ROWS;
  return html`<ul>${indices.slice(0, MOST_ROWS).map(row)}</ul>
    ${more > 0 ? html`<p class="quiet">And ${more} more. Select a curve to see its own.</p>` : nothing}`;
}

/** The constraints on what is selected, or else all, the newest first. */
export function constraintList(session: ProfileSession) {
  const { constraints } = session.settled.sketch;
  const { selection } = session;
  const narrowed = selection.length > 0 && selection.length <= MOST_FILTERING;
  const concerned = (index: number) =>
    partsOf(constraints[index]).some((part) => selection.some((it) => samePart(it, part)));
  const indices = [...constraints.keys()]
    .filter((index) => !narrowed || concerned(index))
    .reverse();
  if (indices.length === 0) return nothing;
  return html`<section>
    <h3>${narrowed ? "Constraints on the selection" : "Constraints"}</h3>
    ${constraintRows(session, indices)}
  </section>`;
}
