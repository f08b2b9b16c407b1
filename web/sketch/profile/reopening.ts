/** Going back to the sketch of an extrude or a revolve. */

import { PencilRuler } from "lucide";
import { updatePrimitive } from "../../commands/primitives.ts";
import { indexOf, labelOf } from "../../document/tree.ts";
import type { Command } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { Turns } from "../turns.ts";
import { withDimension } from "./actions.ts";
import { openSketch } from "./mode.ts";
import { conflictInWords } from "./relations.ts";
import { DEFAULT_HEIGHT } from "./session.ts";
import { type Swept, sweepOf, sweptKeys, unswept } from "./sweep.ts";

/** A primitive's own sketch and where it lies, unless the profile has been edited without it. */
async function ownSketch({ editor }: Workspace, primitive: Swept) {
  if (!primitive.sketch) return undefined;
  const solution = await editor.ask(
    "reviseSketch",
    { sketch: primitive.sketch },
    "Opening the sketch",
  );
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
  const { sketch, place } = own ?? {
    ...unswept(primitive),
    sketch: await editor.ask("sketchOf", primitive.profile),
  };
  const outer = entry.groups.flatMap(({ transform = [] }) => transform);
  await openSketch(workspace, {
    site: { title: `Sketch of ${labelOf(primitive)}`, id, place, outer },
    sketch,
    sweep: sweepOf(primitive),
  });
  if (primitive.sketch && !own) {
    notices.show({
      kind: "note",
      text: "The profile was changed without its sketch, so it has been traced anew.",
    });
  }
}

export function reopenCommand({ id }: Swept): Command {
  return { label: "Edit sketch", icon: PencilRuler, run: (workspace) => reopen(workspace, id) };
}

/** Changes are made one after another, each on what the one before has left. */
const changes = new Turns();

async function solveAndUpdate(
  workspace: Workspace,
  id: string,
  index: number,
  shown: number,
): Promise<void> {
  const { editor } = workspace;
  const primitive = indexOf(editor.document).get(id)?.primitive as Swept;
  const own = await ownSketch(workspace, primitive);
  if (!own)
    throw new Error(
      "The profile was changed without its sketch. Choose “Edit sketch” to trace it anew.",
    );
  const solution = await editor.ask("reviseSketch", {
    sketch: withDimension(own.sketch, index, shown),
  });
  if (solution.conflict.length > 0)
    throw new Error(conflictInWords(solution.sketch, solution.conflict));
  await updatePrimitive(workspace, primitive, (now) =>
    sweptKeys(
      solution,
      { ...sweepOf(now), height: sweepOf(now).height ?? DEFAULT_HEIGHT },
      own.place,
    ),
  );
}

export function changeDimension(
  workspace: Workspace,
  id: string,
  index: number,
  shown: number,
): Promise<void> {
  return changes.run(() => solveAndUpdate(workspace, id, index, shown));
}
