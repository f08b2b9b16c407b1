import type { Counts, ModelInfo } from "../api/index.js";
import { figure } from "./format.js";
import { openModel, withoutOption } from "./open-model.js";
import { parse, UsageError } from "./usage.js";

const countLabels: Record<keyof Counts, string> = {
  vertices: "vertices",
  edges: "edges",
  faces: "faces",
  rings: "rings",
  volumes: "volumes",
  volumeHoles: "volume holes",
  cavities: "cavities",
  betti: "Betti numbers",
};

function describe({ volume, area, bounds, merged, result }: ModelInfo): string {
  const corners = bounds?.map((corner) => `(${corner.map(figure).join(", ")})`);
  const row = (label: string, ...cells: unknown[]) =>
    label.padEnd(14) + cells.map((cell) => String(cell).padStart(12)).join("");
  const keys = Object.keys(countLabels) as (keyof Counts)[];
  return [
    `volume  ${figure(volume)} mm³`,
    `area    ${figure(area)} mm²`,
    `bounds  ${corners?.join(" to ") ?? "none: the result is empty"}`,
    "",
    row("", "merged", "result"),
    ...keys.map((key) => row(countLabels[key], merged[key], result[key])),
  ].join("\n");
}

export async function info(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, {
    without: withoutOption,
    json: { type: "boolean" },
  });
  if (positionals.length !== 1) throw new UsageError("info takes one model file");
  const facts = (await openModel(positionals[0], values.without)).info();
  console.log(values.json ? JSON.stringify(facts) : describe(facts));
}
