import type { Vec2 } from "kumiki";
import { readFile } from "../../commands/open.ts";
import { snap } from "../../document/numbers.ts";
import { distance, middle, minus } from "../vec2.ts";
import { extentOf, rescaled } from "./arranging.ts";
import { Builder } from "./builder.ts";
import { partsOf } from "./parts.ts";
import type { ProfileSession } from "./session.ts";

export const PROFILE_EXTENSIONS = [".dxf", ".svg"];

/** Adds the outlines of files to the sketch, and leaves them selected, to be moved or scaled. */
export async function importProfiles(session: ProfileSession, files: File[]): Promise<void> {
  const { editor, notices } = session.workspace;
  const builder = new Builder(session.sketch);
  const [added, notes]: [number[][], string[]] = [[], []];
  for (const file of files) {
    const { sketch, warnings } = await editor.peek("sketchOfFile", await readFile(file));
    const all = { points: [], curves: [...sketch.curves.keys()] };
    added.push(
      builder.append(
        rescaled(sketch, all, [0, 0], 1, shiftFor(session, extentOf(sketch, all), file.name)),
      ),
    );
    notes.push(...warnings);
  }
  await session.revise(builder.revision, partsOf({ curves: added.flat() }));
  if (notes.length > 0) notices.show({ kind: "note", text: `${notes.join(". ")}.` });
}

/** To where the face was clicked. On a plane, a DXF that was drawn about its origin stays there. */
function shiftFor(
  { site, gridStep }: ProfileSession,
  [low, high]: [Vec2, Vec2],
  name: string,
): Vec2 {
  const centre = middle(low, high);
  if (site.onFace) return minus(site.onFace.map((value) => snap(value, gridStep)) as Vec2, centre);
  const placed = !/\.svg$/i.test(name) && distance(centre, [0, 0]) < 2 * distance(low, high);
  return placed ? [0, 0] : minus([0, 0], low);
}
