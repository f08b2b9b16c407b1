import { aboutFile } from "../api/error.js";
import { outputFormat, writeOutputs } from "./files.js";
import { openModel, withoutOption } from "./open-model.js";
import { parse, UsageError } from "./usage.js";

export async function convert(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, { without: withoutOption });
  if (positionals.length !== 2) throw new UsageError("convert takes an input and an output file");
  const [input, output] = positionals;
  const format = outputFormat(output);
  const model = await openModel(input, values.without);
  await writeOutputs([{ path: output, bytes: aboutFile(input, () => model.export(format)) }]);
}
