import type { Primitive, PrimitiveBase } from "kumiki";
import { type Edit, patched } from "./edits.ts";
import { transformChange } from "./motion.ts";
import { type Entry, labelOf } from "./tree.ts";

export type Group = Extract<Primitive, { shape: "group" }>;

/** The keys that say how a primitive acts on the others. */
type Role = Pick<PrimitiveBase, "op" | "keepContact" | "priority" | "only">;

const NO_ROLE = { op: null, keepContact: null, priority: null, only: null };

function roleOf({ op, keepContact, priority, only }: Primitive): Role {
  return { op: op === "add" ? undefined : op, keepContact, priority, only };
}

/** A group that acts as its members did. Precondition: they all act alike. */
export function wrapped(id: string, members: Primitive[]): Primitive {
  const primitives = members.map((member) => patched(member, NO_ROLE));
  return patched({ id } as Primitive, { ...roleOf(members[0]), shape: "group", primitives });
}

/** Cutters together make one cutter. With solids, they cut those solids alone. */
export function grouping(id: string, chosen: Entry[]): Edit {
  if (chosen.some(({ siblings }) => siblings !== chosen[0].siblings)) {
    throw new Error("These lie in different groups. Select primitives that stand in one list.");
  }
  const members = chosen.map(({ primitive }) => primitive);
  const roles = new Set(members.map((member) => JSON.stringify(roleOf(member))));
  const alike = roles.size === 1 && members[0].op !== "intersect";
  const firstSolid = members.findIndex(({ op = "add" }) => op === "add");
  let group: Primitive = { id, shape: "group", primitives: members };
  if (alike) group = wrapped(id, members);
  else if (firstSolid > 0)
    group.primitives = [...members.slice(firstSolid), ...members.slice(0, firstSolid)];
  else if (firstSolid < 0)
    throw new Error("These cutters act in different ways, and no solid is among them.");

  const place = members[group.op === "subtract" ? members.length - 1 : firstSolid];
  const edits = members.flatMap((it): Edit[] =>
    it === place ? [] : [{ kind: "remove", id: it.id }],
  );
  return { kind: "all", edits: [...edits, { kind: "replace", id: place.id, primitives: [group] }] };
}

/** Puts a group's members in its place, with all that it handed down to them. */
export function ungrouping(group: Group): Edit {
  const isSolid = ({ op = "add" }: Primitive) => op === "add";
  if (group.op === "intersect" && group.primitives.length > 1) {
    throw new Error(
      `${labelOf(group)} intersects as a whole, which its members could not do one by one.`,
    );
  }
  const cuts = !isSolid(group);
  const primitives = group.primitives.map((member, index) => {
    const earlier = group.primitives.slice(0, index).filter(isSolid);
    const inner = cuts ? { only: member.only ?? earlier.map(({ id }) => id) } : {};
    return patched(member, {
      ...(isSolid(member) && !member.only ? roleOf(group) : inner),
      priority: member.priority ?? group.priority,
      color: member.color ?? group.color,
      segments: member.segments ?? group.segments,
      suppressed: member.suppressed || group.suppressed,
      ...transformChange([...(member.transform ?? []), ...(group.transform ?? [])]),
    });
  });
  const to = group.primitives.filter(isSolid).map(({ id }) => id);
  return {
    kind: "all",
    edits: [
      { kind: "replace", id: group.id, primitives },
      { kind: "redirect", id: group.id, to },
    ],
  };
}
