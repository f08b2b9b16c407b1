import { checkedText, refuse } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import { ask } from "../engine.js";
import { mediaTypes } from "./formats.js";
import { pack3mf } from "./package.js";
import type { Exported, ExportFormat, ExportOptions } from "./types.js";

export interface WriteRequest extends Pick<ExportOptions, "text" | "faceted" | "wholeFaces"> {
  format: ExportFormat;
  name: string;
  firstAngle: boolean;
  time: string;
}

export interface Written {
  bytes: Uint8Array<ArrayBuffer>;
  materials: Uint8Array<ArrayBuffer>;
  notes: string[];
}

const withColors = ["obj", "3mf", "glb", "wrl", "step"];

type Colors = typeof import("../libraries/color.js");

/** As the app reads a colour, without its transparency. Undefined for any other text. */
function colorValue({ Color }: Colors, text: string): number | undefined {
  const style = text
    .trim()
    .toLowerCase()
    .replace(/^(#\w{3})\w$|^(#\w{6})\w\w$/, "$1$2")
    .replace(/^(rgb|hsl)a?\(\s*([^\s,]+)[\s,]+([^\s,]+)[\s,]+([^\s,/)]+).*$/, "$1($2,$3,$4)");
  const known =
    Object.hasOwn(Color.NAMES, style) || /^#([\da-f]{3}){1,2}$|^(rgb|hsl)\(.*\)$/.test(style);
  const color = known ? new Color(Number.NaN, 0, 0).setStyle(style) : undefined;
  return color && !Number.isNaN(color.r) ? color.getHex() : undefined;
}

export async function writeFile(
  { engine, readers }: Context,
  live: LiveModel,
  format: ExportFormat,
  { name = "", projection = "third", ...choices }: ExportOptions = {},
): Promise<Exported> {
  if (!Object.hasOwn(mediaTypes, format)) {
    refuse("the format", `one of ${Object.keys(mediaTypes).join(", ")}`, format);
  }
  if (projection !== "first" && projection !== "third")
    refuse("projection", '"first" or "third"', projection);
  const file: Exported = {
    bytes: new Uint8Array(),
    mediaType: mediaTypes[format],
    companions: [],
    notes: [],
  };
  if (format === "json")
    return { ...file, bytes: new TextEncoder().encode(ask(() => live().text())) };

  checkedText("name", name);
  const texts = withColors.includes(format) ? ask(() => engine.colorTexts(live())) : [];
  const colors: [string, number][] = [];
  if (texts.length > 0) {
    const library = await import("../libraries/color.js");
    for (const text of texts) {
      const value = colorValue(library, text);
      if (value !== undefined) colors.push([text, value]);
      else file.notes.push(`${JSON.stringify(text)} is no CSS colour, and was left out.`);
    }
  }
  const part = ask(() => engine.packedPart(live(), colors, name));
  const writer = await readers();
  const time = new Date().toISOString().slice(0, 19);
  const request = { ...choices, format, name, firstAngle: projection === "first", time };
  const { bytes, materials, notes } = ask<Written>(() => writer.writePart(part, request));
  file.notes.push(...notes);
  if (materials.length > 0)
    file.companions.push({ name: `${name || "part"}.mtl`, bytes: materials });
  return { ...file, bytes: format === "3mf" ? await pack3mf(bytes) : bytes };
}
