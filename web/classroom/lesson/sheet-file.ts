import type { Vec2 } from "kumiki";
import type { Source } from "../../viewer/engine/protocol.ts";
import type { Entry } from "./entry.ts";

const VIEWS = ["front", "top", "right"];

interface Line {
  hidden: boolean;
  points: Vec2[];
}

/** A lesson's three views as a DXF sheet in third angle, which the engine reads like any other. */
export function sheetFile(drawing: Entry, name: string): Source {
  drawing.keys(VIEWS);
  const views = VIEWS.map((view) => drawing.get(view).items().map(readLine));
  const numbers = views.flat().flatMap(({ points }) => points.flat());
  const span = numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const [width, height] = [0, 1].map((axis) =>
    views[0].flatMap(({ points }) => points).reduce((most, at) => Math.max(most, at[axis]), 0),
  );
  const origins = [
    [0, 0],
    [0, height + span / 2],
    [width + span / 2, 0],
  ];
  const records = views.flatMap((lines, view) =>
    lines.flatMap(({ hidden, points }) => {
      const placed = points.map(([x, y]) => [x + origins[view][0], y + origins[view][1]]);
      const start = [0, "LINE", 8, "0", 6, hidden ? "HIDDEN" : "CONTINUOUS"];
      return placed
        .slice(1)
        .flatMap(([x, y], i) => [...start, 10, placed[i][0], 20, placed[i][1], 11, x, 21, y]);
    }),
  );
  const section = (title: string, body: unknown[]) => [
    0,
    "SECTION",
    2,
    title,
    ...body,
    0,
    "ENDSEC",
  ];
  const millimetres = section("HEADER", [9, "$INSUNITS", 70, 4]);
  const text = [...millimetres, ...section("ENTITIES", records), 0, "EOF", ""].join("\n");
  return { name: `${name}.dxf`, bytes: new TextEncoder().encode(text) };
}

function readLine(entry: Entry): Line {
  const words = entry.text().trim().split(/\s+/);
  const hidden = words[0] === "hidden";
  const points = words.slice(hidden ? 1 : 0).map((word) => word.split(",").map(Number));
  const sound = (point: number[]) => point.length === 2 && point.every((x) => x >= 0 && x < 1e5);
  if (points.length < 2 || !points.every(sound)) {
    entry.fail('it must be of the form "0,0 30,0 30,10" or "hidden 5,0 5,10", with no minus sign');
  }
  return { hidden, points: points as Vec2[] };
}
