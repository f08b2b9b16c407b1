/** Duplicates, patterns, mirror images and groups of the selection. */

import type { ModelDocument, Primitive, Vec3 } from "kumiki";
import { Box3, Matrix4, Vector3 } from "three";
import { copiesOf, idMaker } from "../document/copies.ts";
import { type Edit, patched } from "../document/edits.ts";
import { grouping, ungrouping, wrapped } from "../document/grouping.ts";
import { cleanPoint, mirroring, movedInModel, transformChange } from "../document/motion.ts";
import { roundUpNicely } from "../document/numbers.ts";
import type { Pattern } from "../document/patterns.ts";
import { worldMatrix } from "../document/placement.ts";
import { type Entry, labelOf } from "../document/tree.ts";
import type { Workspace } from "../workspace.ts";
import { type Grip, gripOf, motionEdit } from "./handles/grip.ts";

type Plan = (grip: Grip, newId: (like: string) => string) => { edit: Edit; select?: string[] };

/** A change of volume by a smaller fraction than this is only rounding. */
const VOLUME_NOISE = 1e-9;

/** Makes an edit of the selection, once earlier edits are done and its shape is known. */
async function arrange(workspace: Workspace, plan: Plan): Promise<void> {
  const { editor, ghosts } = workspace;
  await ghosts.settled();
  let select: string[] | undefined;
  await editor.edit((document: ModelDocument) => {
    const origin = new Vector3();
    const grip = gripOf(workspace) ?? {
      entries: editor.selectedEntries,
      box: new Box3(origin, origin),
      centre: origin,
    };
    if (grip.entries.length === 0) return undefined;
    const planned = plan(grip, idMaker(document));
    select = planned.select;
    return planned.edit;
  });
  if (select) editor.select(select);
}

/** A round step along an axis that leaves a gap between copies. */
function pitchOf({ box }: Grip, axis: number): number {
  const size = box.getSize(new Vector3()).getComponent(axis) || 5;
  const unit = roundUpNicely(size / 5);
  return Math.ceil((1.25 * size) / unit) * unit;
}

export async function duplicate(workspace: Workspace): Promise<void> {
  await arrange(workspace, (grip, newId) => {
    const shift = new Matrix4().makeTranslation(pitchOf(grip, 0), 0, 0);
    const copies = copiesOf(
      grip.entries.map(({ primitive }) => primitive),
      newId,
    );
    // From the last, so that each goes in after the last selected primitive of its list, in order.
    const edits = grip.entries.map(({ groups, siblings }, at): Edit => {
      const primitive = patched(
        copies[at],
        transformChange(movedInModel([copies[at], ...groups], shift)),
      );
      const last = grip.entries.findLast((it) => it.siblings === siblings) as Entry;
      return { kind: "add", primitive, place: { parent: groups[0]?.id, index: last.index + 1 } };
    });
    return { edit: { kind: "all", edits: edits.reverse() }, select: copies.map(({ id }) => id) };
  });
  workspace.viewport.reveal();
}

export function flip(workspace: Workspace, axis: number): Promise<void> {
  return arrange(workspace, ({ entries, centre }) => ({
    edit: motionEdit(entries, mirroring(axis, centre)),
  }));
}

/** A first rule that shows something: across the model's middle, or else beside the selection. */
function firstRule(kind: Pattern["kind"], grip: Grip, model: Box3, toGroup: Matrix4): Pattern {
  const middle = model.isEmpty() ? new Vector3() : model.getCenter(new Vector3());
  const off = grip.centre.clone().sub(middle).toArray().map(Math.abs);
  const beside = grip.centre
    .clone()
    .setX(grip.centre.x + pitchOf(grip, 0) / (kind === "polar" ? 0.8 : 2));
  const local = (point: Vector3) => cleanPoint(point.clone().applyMatrix4(toGroup));
  if (kind === "linear") {
    const toward = (axis: number) =>
      (grip.centre.getComponent(axis) > middle.getComponent(axis) + 1e-6 ? -1 : 1) *
      pitchOf(grip, axis);
    return {
      version: 1,
      kind,
      count: 3,
      step: [toward(0), 0, 0],
      rows: 1,
      rowStep: [0, toward(1), 0],
    };
  }
  if (kind === "mirror") {
    const axis = off.findIndex((distance) => distance > 1e-3);
    return { version: 1, kind, axis: Math.max(axis, 0), centre: local(axis < 0 ? beside : middle) };
  }
  const ownZ: Vec3 = grip.own
    ? new Vector3(0, 0, 1).transformDirection(grip.own.matrix).toArray()
    : [0, 0, 1];
  const upright = ownZ.findIndex((part) => Math.abs(part) > 0.999);
  const axis = upright >= 0 && grip.own?.primitive.op === "subtract" ? upright : 2;
  const onAxis = off.every((distance, at) => at === axis || distance < 1e-3);
  return { version: 1, kind, count: 6, angle: 360, axis, centre: local(onAxis ? beside : middle) };
}

/** Each selected primitive becomes a pattern of its own, so that it keeps its operator and its turn. */
export async function repeat(workspace: Workspace, kind: Pattern["kind"]): Promise<void> {
  await arrange(workspace, (grip, newId) => {
    const model = new Box3().setFromArray((workspace.editor.measures.bounds ?? []).flat());
    const patterns = grip.entries.map(({ primitive, groups }) => {
      const pattern = firstRule(kind, grip, model, worldMatrix(groups).invert());
      return {
        ...wrapped(newId(kind === "mirror" ? "mirror" : "pattern"), [primitive]),
        attributes: { pattern },
      };
    });
    const edits = grip.entries.flatMap(({ primitive: { id } }, at): Edit[] => [
      { kind: "replace", id, primitives: [patterns[at]] },
      { kind: "redirect", id, to: [patterns[at].id] },
    ]);
    return { edit: { kind: "all", edits }, select: patterns.map(({ id }) => id) };
  });
  workspace.viewport.reveal();
}

/** Regrouping changes what cutters reach, which the user should hear of. */
async function regroup(workspace: Workspace, plan: Plan, text: string): Promise<void> {
  const { editor, notices } = workspace;
  const before = editor.measures.volume;
  await arrange(workspace, plan);
  if (Math.abs(editor.measures.volume - before) > VOLUME_NOISE * before)
    notices.show({ kind: "note", text });
}

export function group(workspace: Workspace): Promise<void> {
  const plan: Plan = ({ entries }, newId) => {
    const id = newId("group");
    return { edit: grouping(id, entries), select: [id] };
  };
  return regroup(
    workspace,
    plan,
    "The shape has changed: a group acts as one, and the cutters in it cut only its own solids.",
  );
}

export function ungroup(workspace: Workspace): Promise<void> {
  const plan: Plan = ({ entries }) => {
    const groups = entries.flatMap(({ primitive }) =>
      primitive.shape === "group" ? primitive : [],
    );
    return {
      edit: { kind: "all", edits: groups.map(ungrouping) },
      select: groups.flatMap(({ primitives }) => primitives.map(({ id }) => id)),
    };
  };
  const names = workspace.editor.selection.map((it: Primitive) => labelOf(it)).join(", ");
  return regroup(
    workspace,
    plan,
    `The shape has changed: the cutters of ${names} now cut all that comes before them.`,
  );
}

/** Moves the selection along an axis of the model. */
export function nudge(workspace: Workspace, shift: Vector3): Promise<void> {
  const { editor } = workspace;
  return editor.edit(() => motionEdit(editor.selectedEntries, new Matrix4().setPosition(shift)));
}
