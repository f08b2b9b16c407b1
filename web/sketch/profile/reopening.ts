/** Going back to the sketch of an extrude or a revolve. */

import { html, nothing } from "lit";
import { PencilRuler } from "lucide";
import { updatePrimitive } from "../../commands/primitives.ts";
import { indexOf, labelOf } from "../../document/tree.ts";
import type { Command } from "../../extension/types.ts";
import { icon } from "../../ui/controls/icon.ts";
import { numberRow } from "../../ui/controls/number-row.ts";
import { profileFields } from "../../ui/model/profile-fields.ts";
import type { Workspace } from "../../workspace.ts";
import { Turns } from "../turns.ts";
import { withDimension } from "./actions.ts";
import { fieldOf, isDimension, shownValue } from "./dimensions.ts";
import { openSketch } from "./mode.ts";
import { conflictInWords, operandsInWords } from "./relations.ts";
import { DEFAULT_HEIGHT } from "./session.ts";
import { type Swept, sweepOf, sweptKeys, unswept } from "./sweep.ts";

/** More dimensions than this are left to the sketch itself. */
const MOST_ROWS = 24;

/** A primitive's own sketch and where it lies, unless the profile has been edited without it. */
async function ownSketch({ editor }: Workspace, primitive: Swept) {
  if (!primitive.sketch) return undefined;
  const solution = await editor.ask("reviseSketch", { sketch: primitive.sketch }, "Opening the sketch");
  const { profile, place } = unswept(primitive, solution);
  const { sketch } = solution;
  return (await editor.ask("sketchDraws", { sketch, profile })) ? { sketch, place } : undefined;
}

async function reopen(workspace: Workspace, id: string): Promise<void> {
  const { editor, notices } = workspace;
  const entry = indexOf(editor.document).get(id);
  if (!entry) return;
  const primitive = entry.primitive as Swept;
  const own = await ownSketch(workspace, primitive);
  const { sketch, place } = own ?? { ...unswept(primitive), sketch: await editor.ask("sketchOf", primitive.profile) };
  const outer = entry.groups.flatMap(({ transform = [] }) => transform);
  await openSketch(workspace, { site: { title: `Sketch of ${labelOf(primitive)}`, id, place, outer }, sketch, sweep: sweepOf(primitive) });
  if (primitive.sketch && !own) {
    notices.show({ kind: "note", text: "The profile was changed without its sketch, so it has been traced anew." });
  }
}

export function reopenCommand({ id }: Swept): Command {
  return { label: "Edit sketch", icon: PencilRuler, run: (workspace) => reopen(workspace, id) };
}

/** Changes are made one after another, each on what the one before has left. */
const changes = new Turns();

async function changeDimension(workspace: Workspace, id: string, index: number, shown: number): Promise<void> {
  const { editor } = workspace;
  const primitive = indexOf(editor.document).get(id)?.primitive as Swept;
  const own = await ownSketch(workspace, primitive);
  if (!own) throw new Error("The profile was changed without its sketch. Choose “Edit sketch” to trace it anew.");
  const solution = await editor.ask("reviseSketch", { sketch: withDimension(own.sketch, index, shown) });
  if (solution.conflict.length > 0) throw new Error(conflictInWords(solution.sketch, solution.conflict));
  await updatePrimitive(workspace, primitive, (now) => sweptKeys(solution, { ...sweepOf(now), height: sweepOf(now).height ?? DEFAULT_HEIGHT }, own.place));
}

/** The inspector's sections: the sketch's dimensions, or without a sketch, the profile's own numbers. */
export function sketchFields(primitive: Swept, workspace: Workspace): unknown {
  const { id, sketch } = primitive;
  const rows = (sketch?.constraints ?? []).flatMap((constraint, index) => {
    if (!sketch || !isDimension(constraint)) return [];
    const { label, unit } = fieldOf(sketch, constraint);
    return numberRow({
      label,
      name: `${label} of ${operandsInWords(sketch, constraint)}`,
      values: [shownValue(sketch, constraint)],
      unit,
      set: (value) => changes.run(() => changeDimension(workspace, id, index, value)),
    });
  });
  return html`
    <section>
      <button class="outlined" data-tip="Or double-click the solid." aria-label="Edit sketch" @click=${() => workspace.notices.attempt(() => reopen(workspace, id))}>
        ${icon(PencilRuler)}Edit sketch
      </button>
      ${rows.slice(0, MOST_ROWS)}
    </section>
    ${sketch || primitive.profile.length > MOST_ROWS ? nothing : loopFields(primitive, workspace)}
  `;
}

function loopFields(primitive: Swept, workspace: Workspace): unknown {
  const change = (revise: (profile: Swept["profile"]) => Swept["profile"]) =>
    updatePrimitive(workspace, primitive, ({ profile }) => ({ profile: revise(profile) }));
  const remove = (index: number) => workspace.notices.attempt(() => change((profile) => profile.toSpliced(index, 1)));
  return profileFields(primitive.profile, {
    axes: primitive.shape === "revolve" ? ["R", "Z"] : ["X", "Y"],
    change,
    remove: primitive.profile.length > 1 ? remove : undefined,
  });
}
