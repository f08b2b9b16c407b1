import type { Measures, Operator, Primitive, PrimitiveChanges, Vec3 } from "kumiki";
import type { Edit } from "../document/edits.ts";
import { clean, roundUpNicely } from "../document/numbers.ts";
import { type StarterName, starters } from "../document/starters.ts";
import { freeId, indexOf } from "../document/tree.ts";
import type { Workspace } from "../workspace.ts";

/** The size of the first shape of a model, in mm. */
const FIRST_SIZE = 20;

/** Adds a shape that suits the model's size, beside the model so that it can be seen. */
export async function addShape({ editor, viewport }: Workspace, name: StarterName): Promise<void> {
  await editor.edit((document) => {
    const { bounds } = editor.measures;
    const size = starterSize(editor.measures);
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

/** How large a new shape should be, in mm. */
export function starterSize({ bounds }: Measures): number {
  const longest = bounds ? Math.max(...bounds[1].map((high, axis) => high - bounds[0][axis])) : 0;
  return longest > 0 ? roundUpNicely(longest / 6) : FIRST_SIZE;
}

/** `change` sees the primitive as earlier edits left it, however quickly they were made. */
export function updateEach<Kind extends Primitive>(
  { editor }: Workspace,
  primitives: Kind[],
  change: (primitive: Kind) => PrimitiveChanges,
): Promise<void> {
  return editor.edit((document) => {
    const edits = primitives.flatMap(({ id }): Edit[] => {
      const entry = indexOf(document).get(id);
      return entry ? [{ kind: "update", id, changes: change(entry.primitive as Kind) }] : [];
    });
    return { kind: "all", edits };
  });
}

export function updatePrimitive<Kind extends Primitive>(
  workspace: Workspace,
  primitive: Kind,
  change: (primitive: Kind) => PrimitiveChanges,
): Promise<void> {
  return updateEach(workspace, [primitive], change);
}

export function setOperator(workspace: Workspace, primitives: Primitive[], op: Operator) {
  return updateEach(workspace, primitives, () => ({
    op: op === "add" ? null : op,
    ...(op !== "intersect" && { keepContact: null }),
  }));
}

/** Suppresses them, unless all are suppressed already. */
export function toggleSuppressed(workspace: Workspace, primitives: Primitive[]): Promise<void> {
  const suppressed = primitives.every((it) => it.suppressed) ? null : true;
  return updateEach(workspace, primitives, () => ({ suppressed }));
}

export function removePrimitives({ editor }: Workspace, primitives: Primitive[]): Promise<void> {
  return editor.edit(() => ({
    kind: "all",
    edits: primitives.map(({ id }) => ({ kind: "remove", id })),
  }));
}

/** Moves a primitive later in its list, or earlier if `steps` is negative. */
export function movePrimitive({ editor }: Workspace, id: string, steps: number): Promise<void> {
  return editor.edit((document) => {
    const entry = indexOf(document).get(id);
    if (steps === 0 || !entry?.siblings[entry.index + steps]) return undefined;
    return { kind: "move", id, index: entry.index + steps };
  });
}
