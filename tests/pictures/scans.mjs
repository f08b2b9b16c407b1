// A random poor scan of a part's drawing. The same name always gives the same file.
import { dice } from "../drawings/dice.mjs";
import { jpegOf } from "./files.mjs";
import { printed, scanned } from "./raster.mjs";
import { sheetOf, styles } from "./sheet.mjs";

/** Specks of dirt to the square centimetre. */
const dirt = 2;

export function scanOf(part, name, given = {}) {
  const chance = dice(`scan of ${name}`);
  const { whole, pick, coin } = chance;
  const settings = {
    style: pick(...Object.keys(styles)),
    dpi: pick(150, 200, 240, 300),
    turn: whole(-200, 200) / 100,
    roundEnds: coin() && coin(),
    quality: whole(50, 85),
    blur: whole(0, 18) / 100,
    white: whole(225, 255),
    black: whole(0, 60),
    noise: whole(0, 6),
    ...given,
  };
  const sheet = sheetOf(part, { ...given, style: styles[settings.style] });
  const specks = Array.from({ length: (dirt * sheet.size[0] * sheet.size[1]) / 100 }, () => [
    ...sheet.size.map((side) => whole(0, 100 * side) / 100),
    whole(5, 20) / 100,
  ]);
  const picture = scanned(printed(sheet, { ...settings, specks }), settings, chance);
  return { settings, sheet, bytes: jpegOf(picture, settings.quality) };
}
