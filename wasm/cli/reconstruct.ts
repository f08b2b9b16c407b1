import {
  createKumiki,
  type Kumiki,
  KumikiError,
  type Reconstruction,
  type ReconstructOptions,
  type Solution,
  type ViewLine,
} from "../api/index.js";
import { exportOutput, type Output, outputFormat, readInput, writeOutputs } from "./files.js";
import { counted, figure } from "./format.js";
import { parseReconstruct } from "./reconstruct-options.js";

type WrittenSolution = Omit<Solution, "document"> & { file: string | null };

const linesShown = 10;
/** How long the work may take before its progress is shown, in ms. */
const quietTime = 1000;

/** The option that answers a refusal. */
const remedies: Record<string, string> = {
  "unknown-scale": "--length 80 says that the part's longest side is 80 mm",
  "too-complex": "--budget 5 allows five times as much",
};

/** The path for the solution at `index`: part.stl, part-2.stl, part-3.stl. */
function numbered(path: string, index: number): string {
  return index === 0 ? path : path.replace(/(\.kumiki)?\.\w+$/i, `-${index + 1}$&`);
}

async function exported(kumiki: Kumiki, { document }: Solution, path: string): Promise<Output> {
  const model = kumiki.model(document);
  try {
    return await exportOutput(model, path);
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

/** A terminal gets one line that is written over. A log gets a line for each stage. */
async function withProgress(kumiki: Kumiki, paths: string[], options: ReconstructOptions) {
  const files = [];
  for (const name of paths) files.push({ name, bytes: await readInput(name) });
  const { stderr } = process;
  const start = performance.now();
  let shown: string | undefined;
  const onProgress = (stage: string, share: number) => {
    if (performance.now() - start < quietTime) return;
    if (stderr.isTTY) stderr.write(`\r\x1b[K${stage}, ${Math.round(100 * share)}%`);
    else if (stage !== shown) stderr.write(`kumiki: ${stage}\n`);
    shown = stage;
  };
  try {
    return await kumiki.reconstruct(files, { ...options, onProgress });
  } catch (error) {
    if (!(error instanceof KumikiError) || !remedies[error.code]) throw error;
    throw new KumikiError(error.code, `${error.message} (${remedies[error.code]})`);
  } finally {
    if (shown && stderr.isTTY) stderr.write("\r\x1b[K");
  }
}

function describeReading({
  views,
  projection,
  millimetresPerUnit,
}: Omit<Reconstruction, "drawing">) {
  const scale = `1 unit = ${Number(millimetresPerUnit.toPrecision(6))} mm`;
  return `views: ${views.join(", ")}, in ${projection} angle; ${scale}`;
}

export async function reconstruct(args: string[]): Promise<void> {
  const { paths, output, json, options } = parseReconstruct(args);
  if (output !== undefined) outputFormat(output);

  const kumiki = await createKumiki();
  const { drawing, ...found } = await withProgress(kumiki, paths, options);
  if (output !== undefined) {
    const outputs = found.solutions.map((one, i) => exported(kumiki, one, numbered(output, i)));
    await writeOutputs(await Promise.all(outputs));
  }
  const solutions = found.solutions.map(({ document: _, ...facts }, index) => ({
    file: output === undefined ? null : numbered(output, index),
    ...facts,
  }));

  for (const warning of found.warnings) console.error(`kumiki: warning: ${warning}`);
  if (json) return console.log(JSON.stringify({ ...found, outlines: drawing.outlines, solutions }));
  console.log(describeReading(found));
  console.log(solutions.flatMap(describeSolution).join("\n"));
  if (found.complete) console.log("No other solid fits the drawing.");
  if (output === undefined) console.error("Add -o part.stl or -o part.kumiki.json to save it.");
}
