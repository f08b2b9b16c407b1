import { maxSolutions } from "../api/drawing/index.js";
import { createKumiki, type Kumiki, type Solution, type ViewLine } from "../api/index.js";
import { type Output, outputFormat, readInput, writeOutputs } from "./files.js";
import { counted, figure } from "./format.js";
import { parse, UsageError, wholeNumber } from "./usage.js";

type WrittenSolution = Omit<Solution, "document"> & { file: string | null };

const linesShown = 10;

/** The path for the solution at `index`: part.stl, part-2.stl, part-3.stl. */
function numbered(path: string, index: number): string {
  return index === 0 ? path : path.replace(/(\.kumiki)?\.\w+$/i, `-${index + 1}$&`);
}

function exported(kumiki: Kumiki, { document }: Solution, path: string): Output {
  const model = kumiki.model(document);
  try {
    return { path, bytes: model.export(outputFormat(path)) };
  } finally {
    model.dispose();
  }
}

function describeLines(lines: ViewLine[], fault: string): string[] {
  if (lines.length === 0) return [];
  const ends = ({ points }: ViewLine) =>
    [points[0], points[points.length - 1]].map((point) => `(${point.map(figure).join(", ")})`);
  return [
    `  ${counted(lines.length, "line")} ${fault}:`,
    ...lines.slice(0, linesShown).map((line) => `    ${line.view}: ${ends(line).join(" to ")}`),
    ...(lines.length > linesShown ? ["    ... --json lists them all"] : []),
  ];
}

function describeSolution(solution: WrittenSolution, index: number): string[] {
  const { size, volume, file, unexplained, assumed } = solution;
  const measures = `${size.map(figure).join(" × ")} mm, ${figure(volume)} mm³`;
  return [
    `solid ${index + 1}: ${measures}${file === null ? "" : `, written to ${file}`}`,
    ...describeLines(unexplained, "drawn but not explained"),
    ...describeLines(assumed, "assumed but not drawn"),
  ];
}

export async function reconstruct(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, {
    output: { type: "string", short: "o" },
    solutions: { type: "string" },
    json: { type: "boolean" },
  });
  if (positionals.length === 0) {
    throw new UsageError("reconstruct takes one drawing, or one file each for front, top, right");
  }
  const wanted = wholeNumber("--solutions", values.solutions ?? "1", 1, maxSolutions);
  const { output } = values;
  if (output !== undefined) outputFormat(output);

  const files = [];
  for (const name of positionals) files.push({ name, bytes: await readInput(name) });
  const kumiki = await createKumiki();
  const { drawing: _, ...found } = await kumiki.reconstruct(files, { solutions: wanted });
  if (output !== undefined) {
    await writeOutputs(found.solutions.map((one, i) => exported(kumiki, one, numbered(output, i))));
  }
  const solutions = found.solutions.map(({ document: _, ...facts }, index) => ({
    file: output === undefined ? null : numbered(output, index),
    ...facts,
  }));

  for (const warning of found.warnings) console.error(`kumiki: warning: ${warning}`);
  if (values.json) return console.log(JSON.stringify({ ...found, solutions }));
  console.log(`views: ${found.views.join(", ")}, in ${found.projection} angle`);
  console.log(solutions.flatMap(describeSolution).join("\n"));
  if (found.complete) console.log("No other solid fits the drawing.");
  if (output === undefined) console.error("Add -o part.stl or -o part.kumiki.json to save it.");
}
