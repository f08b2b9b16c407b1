/** The fragments of the classroom's links. docs/classroom.md lists them. */

import type { ModelDocument } from "kumiki";
import { readFragment, shareFragment } from "../document/share-link.ts";
import type { Source } from "../viewer/engine/protocol.ts";

export const ROOMS = ["lesson", "topology", "playground"] as const;
export type Room = (typeof ROOMS)[number];

export interface Route {
  /** Without one, the front page. */
  room?: Room;
  /** A lesson's or an example's name, or a file's address. */
  subject: string;
  /** A whole file, packed as the app's share links are. */
  packed?: string;
  /** From 1. */
  step: number;
}

export function routeOf(fragment: string): Route {
  const fields = new URLSearchParams(fragment.slice(1));
  const room = ROOMS.find((name) => fields.has(name));
  return {
    room,
    subject: fields.get(room ?? "") ?? "",
    packed: fields.get("packed") ?? undefined,
    step: Math.floor(Number(fields.get("step"))) || 1,
  };
}

export function fragmentOf({ room, subject = "", packed, step }: Partial<Route>): string {
  const fields = [
    subject ? `${room}=${encodeURIComponent(subject)}` : room,
    room === "lesson" && step && `step=${step}`,
    packed && `packed=${packed}`,
  ];
  return `#${fields.filter(Boolean).join("&")}`;
}

export async function pack(json: unknown): Promise<string> {
  const fragment = await shareFragment(json as ModelDocument, "");
  return new URLSearchParams(fragment.slice(1)).get("model") ?? "";
}

export async function unpack(packed: string, name: string): Promise<Source> {
  const { bytes } = await readFragment(`#${new URLSearchParams({ model: packed })}`);
  return { name, bytes: new Uint8Array(bytes) };
}
