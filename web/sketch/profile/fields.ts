/** The inspector's sections for an extrude or a revolve. */

import type { Profile, Sketch, SketchConstraint } from "kumiki";
import { html, nothing } from "lit";
import { updatePrimitive } from "../../commands/primitives.ts";
import { indexOf } from "../../document/tree.ts";
import { numberRow } from "../../ui/controls/number-row.ts";
import { profileFields } from "../../ui/model/profile-fields.ts";
import { reopenButton } from "../../ui/sketch/reopen-button.ts";
import { MEASURE_COLOR } from "../../viewport/colors.ts";
import { Highlight } from "../../viewport/highlight.ts";
import type { Workspace } from "../../workspace.ts";
import { traced } from "./curves.ts";
import { fieldOf, isDimension, shownValue } from "./dimensions.ts";
import { Frame } from "./frame.ts";
import { operandsInWords } from "./relations.ts";
import { changeDimension, reopenCommand } from "./reopening.ts";
import { type Swept, unswept } from "./sweep.ts";

/** More dimensions or loops than this are left to the sketch itself. */
const MOST_ROWS = 24;

/** What a dimension measures, in the model. */
function measuredBy(
  { editor }: Workspace,
  primitive: Swept,
  sketch: Sketch,
  { points = [], curves = [] }: SketchConstraint,
) {
  const outer =
    indexOf(editor.document)
      .get(primitive.id)
      ?.groups.flatMap(({ transform = [] }) => transform) ?? [];
  const frame = new Frame([...unswept(primitive, { sketch, unusedCurves: [] }).place, ...outer]);
  const paths = curves.map((curve) =>
    traced(sketch, sketch.curves[curve]).map((at) => frame.toModel(at).toArray()),
  );
  return {
    points: points.flatMap((point) => frame.toModel(sketch.points[point]).toArray()),
    segments: paths.flatMap((path) => path.slice(1).flatMap((to, at) => [...path[at], ...to])),
  };
}

function loopFields(primitive: Swept, workspace: Workspace): unknown {
  const change = (revise: (profile: Profile) => Profile) =>
    updatePrimitive(workspace, primitive, ({ profile }) => ({ profile: revise(profile) }));
  const remove = (index: number) =>
    workspace.notices.attempt(() => change((profile) => profile.toSpliced(index, 1)));
  return profileFields(primitive.profile, {
    axes: primitive.shape === "revolve" ? ["R", "Z"] : ["X", "Y"],
    change,
    remove: primitive.profile.length > 1 ? remove : undefined,
  });
}

/** The sketch's dimensions, each of which lights up what it measures; or else the profile's own numbers. */
export function sketchFields(workspace: Workspace): (primitive: Swept) => unknown {
  const marks = new Highlight(workspace.viewport, { color: MEASURE_COLOR, width: 4 });
  let lit = false;
  const unlight = () => {
    if (lit) marks.show({});
    lit = false;
  };
  workspace.editor.subscribe(unlight);

  const row = (primitive: Swept, sketch: Sketch, index: number) => {
    const dimension = sketch.constraints[index];
    const { label, unit } = fieldOf(sketch, dimension);
    const light = () => {
      marks.show(measuredBy(workspace, primitive, sketch, dimension));
      lit = true;
    };
    return html`<div @pointerenter=${light} @focusin=${light} @pointerleave=${unlight} @focusout=${unlight}>
      ${numberRow({
        label,
        name: `${label} of ${operandsInWords(sketch, dimension)}`,
        values: [shownValue(sketch, dimension)],
        unit,
        set: (value) => changeDimension(workspace, primitive.id, index, value),
      })}
    </div>`;
  };

  return (primitive) => {
    const { sketch, profile } = primitive;
    const dimensions = (sketch?.constraints ?? []).flatMap((it, index) =>
      isDimension(it) ? index : [],
    );
    return html`
      <section>
        ${reopenButton(reopenCommand(primitive), workspace)}
        ${sketch && dimensions.slice(0, MOST_ROWS).map((index) => row(primitive, sketch, index))}
      </section>
      ${sketch || profile.length > MOST_ROWS ? nothing : loopFields(primitive, workspace)}
    `;
  };
}
