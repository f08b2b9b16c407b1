import { type ParseArgsConfig, parseArgs } from "node:util";

export const help = `Usage:
  kumiki info FILE [--without ID]... [--json]
      Print a model's volume, area, bounds and topology.
  kumiki convert IN OUT [--without ID]...
      Write a model as .stl or .json.
  kumiki reconstruct DRAWING... [-o OUT] [--solutions N] [--json]
      Find the solid in a .dxf drawing: one sheet, or one file each for front, top, right.
  kumiki serve [--port N]
      Serve the modeller to this computer's browser.

Options:
  --without ID      Remove this primitive first.
  --json            Print one JSON object.
  -o, --output OUT  Write the best solid to OUT, a .stl or .json file.
  --solutions N     Look for N solids, and write the later ones to OUT-2, OUT-3 and so on.
  --port N          Listen on this port; 0 takes any free one.
  -h, --help        Print this text.
  -v, --version     Print the version.

Exit codes: 0 done, 1 bad input or no solid, 2 wrong usage.`;

/** The command line itself is wrong, whatever the files hold. */
export class UsageError extends Error {}

export function parse<const Options extends ParseArgsConfig["options"]>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
}

export function wholeNumber(option: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${option} takes a whole number from ${least} to ${most}, not "${text}"`);
}
