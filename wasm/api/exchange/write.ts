import { checkedText, refuse } from "../arguments.js";
import type { LiveModel } from "../context.js";
import { ask } from "../engine.js";
import type { Engine } from "../kumiki-engine.js";
import { mediaTypes } from "./formats.js";
import { pack3mf } from "./package.js";
import type { Exported, ExportFormat, ExportOptions } from "./types.js";

export interface WriteRequest extends Pick<ExportOptions, "text" | "faceted" | "wholeFaces"> {
  format: ExportFormat;
  name: string;
  /** The texts of `color` keys, each with its 0xRRGGBB. */
  colors: [string, number][];
  firstAngle: boolean;
  time: string;
}

export interface Written {
  bytes: Uint8Array<ArrayBuffer>;
  materials: Uint8Array<ArrayBuffer>;
  notes: string[];
}

const withColors = ["obj", "3mf", "glb", "wrl", "step"];

/** As the app reads a colour, without its transparency. Undefined for any other text. */
async function colorValue(text: string): Promise<number | undefined> {
  const { Color } = await import("../libraries/color.js");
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
  engine: Engine,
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

  const colors: [string, number][] = [];
  for (const text of withColors.includes(format) ? ask(() => engine.colorTexts(live())) : []) {
    const value = await colorValue(text);
    if (value === undefined)
      file.notes.push(`${JSON.stringify(text)} is no CSS colour, and was left out.`);
    else colors.push([text, value]);
  }
  const time = new Date().toISOString().slice(0, 19);
  const firstAngle = projection === "first";
  const request = { ...choices, format, name: checkedText("name", name), colors, firstAngle, time };
  const { bytes, materials, notes } = ask(() => engine.writeFile(live(), request));
  file.notes.push(...notes);
  if (materials.length > 0)
    file.companions.push({ name: `${name || "part"}.mtl`, bytes: materials });
  return { ...file, bytes: format === "3mf" ? await pack3mf(bytes) : bytes };
}
