import type { Counts, FormatReport, ModelInfo } from "../api/index.js";
import { figure } from "./format.js";
import { openModel, openOptions } from "./open-model.js";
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

const domainNames = [
  "self-loops or multiple edges, and a disconnected graph",
  "no self-loops or multiple edges, and a disconnected graph",
  "self-loops or multiple edges, and a connected graph",
  "no self-loops or multiple edges, and a connected graph",
];

function describeFormats({ domain, trueDomain, manifold, formats }: FormatReport): string {
  const rows = formats.map(({ label, class: kind, lacks }) => {
    const verdict = lacks.map(({ what, count }) => `${what} (${count})`).join(", ");
    return `${label.padEnd(14)}${(kind ?? "").padEnd(7)}${verdict ? `lacks ${verdict}` : "holds it without loss"}`;
  });
  return [
    `domain  ${domain}${manifold ? "" : ", once split into a manifold"}: ${domainNames[domain - 1]}`,
    ...(trueDomain === domain ? [] : [`        ${trueDomain} with whole curved faces`]),
    "",
    "format        class",
    ...rows,
  ].join("\n");
}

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
    ...openOptions,
    json: { type: "boolean" },
  });
  if (positionals.length !== 1) throw new UsageError("info takes one model file");
  const model = await openModel(positionals[0], values);
  const facts = {
    ...model.info(),
    warnings: model.warnings().map(({ message }) => message),
  };
  console.log(
    values.json
      ? JSON.stringify(facts)
      : `${describe(facts)}\n\n${describeFormats(facts.exchange)}`,
  );
}
