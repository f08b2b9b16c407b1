import { KumikiError } from "../api/index.js";
import { exportOutput, outputFormat, writeOutputs } from "./files.js";
import { openModel, openOptions } from "./open-model.js";
import { oneOf, parse, UsageError } from "./usage.js";

const formatsOfOptions = {
  text: ["stl"],
  faceted: ["step"],
  "whole-faces": ["obj", "wrl"],
  angle: ["svg", "dxf"],
};

export async function convert(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, {
    ...openOptions,
    text: { type: "boolean" },
    faceted: { type: "boolean" },
    "whole-faces": { type: "boolean" },
    angle: { type: "string" },
  });
  if (positionals.length !== 2) throw new UsageError("convert takes an input and an output file");
  const [input, output] = positionals;
  const format = outputFormat(output);
  for (const [option, formats] of Object.entries(formatsOfOptions)) {
    if (option in values && !formats.includes(format)) {
      throw new UsageError(`--${option} is for .${formats.join(" and .")} files`);
    }
  }
  const options = {
    text: values.text,
    faceted: values.faceted,
    wholeFaces: values["whole-faces"],
    projection: oneOf("--angle", values.angle, ["first", "third"] as const),
  };
  const file = await exportOutput(await openModel(input, values), output, options).catch(
    (error) => {
      throw error instanceof KumikiError
        ? new KumikiError(error.code, `${input}: ${error.message}`)
        : error;
    },
  );
  await writeOutputs([file]);
}
