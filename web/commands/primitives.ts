import type { Measures, Operator, Primitive, PrimitiveChanges, Vec3 } from "kumiki";
import { clean, roundUpNicely } from "../document/numbers.ts";
import { type StarterName, starters } from "../document/starters.ts";
import { find, freeId } from "../document/tree.ts";
import type { Workspace } from "../workspace.ts";

/** The size of the first shape of a model, in mm. */
const FIRST_SIZE = 20;

/** Adds a shape that suits the model's size, beside the model so that it can be seen. */
export async function addShape({ editor, viewport }: Workspace, name: StarterName): Promise<void> {
  await editor.edit((document) => {
    const { bounds } = editor.measures;
    const size = bounds ? roundUpNicely(longestSide(bounds) / 6) : FIRST_SIZE;
    const { shape, low } = starters[name](size);
    const primitive: Primitive = { id: freeId(document, name), ...shape };
    if (bounds) {
      const x = Math.ceil(bounds[1][0] / size + 0.25) * size - low[0];
      const y = Math.round(bounds[0][1] / size) * size - low[1];
      primitive.transform = [{ translate: [x, y, -low[2]].map(clean) as Vec3 }];
    }
    return { kind: "add", primitive };
  });
  viewport.reveal();
}

function longestSide([low, high]: NonNullable<Measures["bounds"]>): number {
  return Math.max(...high.map((value, axis) => value - low[axis])) || FIRST_SIZE;
}

/** `change` sees the primitive as earlier edits left it, however quickly they were made. */
export function updatePrimitive<Kind extends Primitive>(
  { editor }: Workspace,
  { id }: Kind,
  change: (primitive: Kind) => PrimitiveChanges,
): Promise<void> {
  return editor.edit((document) => {
    const entry = find(document, id);
    return entry && { kind: "update", id, changes: change(entry.primitive as Kind) };
  });
}

export function setOperator(workspace: Workspace, primitive: Primitive, op: Operator) {
  return updatePrimitive(workspace, primitive, ({ keepContact }) => ({
    op: op === "add" ? null : op,
    ...(keepContact !== undefined && op !== "intersect" && { keepContact: null }),
  }));
}

export function toggleSuppressed(workspace: Workspace, primitive: Primitive): Promise<void> {
  return updatePrimitive(workspace, primitive, ({ suppressed }) => ({
    suppressed: suppressed ? null : true,
  }));
}

export function removePrimitive({ editor }: Workspace, id: string): Promise<void> {
  return editor.edit((document) => find(document, id) && { kind: "remove", id });
}

/** Moves a primitive later in its list, or earlier if `steps` is negative. */
export function movePrimitive({ editor }: Workspace, id: string, steps: number): Promise<void> {
  return editor.edit((document) => {
    const entry = find(document, id);
    if (steps === 0 || !entry?.siblings[entry.index + steps]) return undefined;
    return { kind: "move", id, index: entry.index + steps };
  });
}
