import { type ParseArgsConfig, parseArgs } from "node:util";

export const help = `Usage:
  kumiki info FILE [--without ID]... [--json]
      Print a model's volume, area, bounds and topology, and which formats hold it.
  kumiki convert IN OUT [--without ID]...
      Write a model in another format, or as a three-view drawing.
  kumiki reconstruct DRAWING... [-o OUT] [--solutions N] [--json]
      Find the solid in a drawing: one sheet, or one file each for front, top, right.
  kumiki serve [--port N]
      Serve the modeller to this computer's browser.

Formats go by extension:
  a model is read from   .json .stl .obj .3mf .wrl .step (with flat faces)
  a drawing is read from .dxf .svg .pdf .png .jpg
  OUT is                 .json .stl .obj .3mf .glb .wrl .step, or a drawing: .svg .dxf

Options of info and convert:
  --without ID          Remove this primitive first.
  --unit UNIT           What a mesh file's numbers measure: um, mm, cm, m, in or ft.
  --sheets              Take a mesh that is not closed as sheets.

Options of convert:
  --text                Write an STL file as text.
  --faceted             Write a STEP file as a faceted B-rep, without true surfaces.
  --whole-faces         Keep concave faces whole in an OBJ or VRML file.
  --angle first|third   The drawing's angle of projection. The default is third.

Options of reconstruct:
  -o, --output OUT      Write the best solid to OUT.
  --solutions N         Look for N solids, and write the later ones to OUT-2, OUT-3 and so on.
  --page N              Read this page of a PDF file.
  --length MM           The part's longest side, or one side as in x=80. It sets the scale.
  --mm-per-unit MM      The scale: what one unit of the file is on the part.
  --angle first|third   The angle of projection.
  --view NAME=X,Y,X,Y   The lines in this rectangle are that view. Give one for each view.
  --line KIND=X,Y,X,Y   The line there is visible, hidden or ignored. A missing one is added.
  --ignore-dashes       Make no difference between solid and dashed lines.
  --budget N            Allow N times the usual work.

Other options:
  --json                Print one JSON object.
  --port N              Listen on this port; 0 takes any free one.
  -h, --help            Print this text.
  -v, --version         Print the version.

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

export function oneOf<Word extends string>(
  option: string,
  text: string | undefined,
  words: readonly Word[],
): Word | undefined {
  if (text === undefined || words.includes(text as Word)) return text as Word | undefined;
  throw new UsageError(
    `${option} takes ${words.slice(0, -1).join(", ")} or ${words.at(-1)}, not "${text}"`,
  );
}
