import { projections, viewNames } from "../api/drawing/corrections.js";
import { maxBudget, maxSolutions } from "../api/drawing/drawing.js";
import { maxPage } from "../api/drawing/index.js";
import type { LineCorrection, ReconstructOptions, Vec2, ViewCorrection } from "../api/index.js";
import { parse, UsageError, wholeNumber } from "./usage.js";

function wrong(option: string, expected: string, text: string): never {
  throw new UsageError(`${option} takes ${expected}, not "${text}"`);
}

function oneOf<Name extends string>(option: string, names: readonly Name[], text: string): Name {
  return names.find((name) => name === text) ?? wrong(option, `one of ${names.join(", ")}`, text);
}

function positive(option: string, text: string, most = 1e9): number {
  const value = /^[\d.]+(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return value > 0 && value <= most
    ? value
    : wrong(option, `a number above 0, up to ${most}`, text);
}

function knownLength(text: string): ReconstructOptions["length"] {
  const [, axis, value] = text.match(/^(?:([xyz])=)?(.*)$/s) ?? [];
  const length = positive("--length", value);
  return axis === "x"
    ? { x: length }
    : axis === "y"
      ? { y: length }
      : axis
        ? { z: length }
        : length;
}

/** Reads `NAME=X,Y,X,Y`, after which `@2` names the second file. */
function placed(option: string, text: string, files: number) {
  const [, name, list = "", file = "1"] = text.match(/^(\w+)=([^@]+)(?:@(.*))?$/) ?? [];
  const numbers = list.split(",").map((item) => (item.trim() === "" ? NaN : Number(item)));
  if (numbers.length < 4 || numbers.length % 2 === 1 || !numbers.every(Number.isFinite)) {
    wrong(option, "a name and points, as in NAME=X,Y,X,Y", text);
  }
  const points = numbers.flatMap((x, i): Vec2[] => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
  return { name, points, file: wholeNumber(`the @ of ${option}`, file, 1, files) - 1 };
}

function view(text: string, files: number): ViewCorrection {
  const { name, points, file } = placed("--view", text, files);
  if (points.length !== 2) wrong("--view", "two corners", text);
  return { view: oneOf("--view", viewNames, name), area: [points[0], points[1]], file };
}

function line(text: string, files: number): LineCorrection {
  const { name, points, file } = placed("--line", text, files);
  return { kind: oneOf("--line", ["visible", "hidden", "ignored"], name), points, file };
}

const ifGiven = <Value>(text: string | undefined, read: (text: string) => Value) =>
  text === undefined ? undefined : read(text);

export function parseReconstruct(args: string[]) {
  const { values, positionals: paths } = parse(args, {
    output: { type: "string", short: "o" },
    solutions: { type: "string" },
    json: { type: "boolean" },
    page: { type: "string" },
    angle: { type: "string" },
    length: { type: "string" },
    "mm-per-unit": { type: "string" },
    view: { type: "string", multiple: true },
    line: { type: "string", multiple: true },
    "ignore-dashes": { type: "boolean" },
    budget: { type: "string" },
  });
  if (paths.length === 0) {
    throw new UsageError("reconstruct takes one drawing, or one file each for front, top, right");
  }
  if (values.length !== undefined && values["mm-per-unit"] !== undefined) {
    throw new UsageError("give --length or --mm-per-unit, but not both");
  }
  const options: ReconstructOptions = {
    solutions: wholeNumber("--solutions", values.solutions ?? "1", 1, maxSolutions),
    page: ifGiven(values.page, (text) => wholeNumber("--page", text, 1, maxPage)),
    projection: ifGiven(values.angle, (text) => oneOf("--angle", projections, text)),
    length: ifGiven(values.length, knownLength),
    millimetresPerUnit: ifGiven(values["mm-per-unit"], (text) => positive("--mm-per-unit", text)),
    views: values.view?.map((text) => view(text, paths.length)),
    lines: values.line?.map((text) => line(text, paths.length)),
    ignoreDashes: values["ignore-dashes"],
    budget: ifGiven(values.budget, (text) => positive("--budget", text, maxBudget)),
  };
  return { paths, output: values.output, json: values.json, options };
}
