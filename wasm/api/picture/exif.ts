import { type StoredPicture, viewOf } from "./bitmap.js";

const tags = { orientation: 0x112, x: 0x11a, y: 0x11b, unit: 0x128, details: 0x8769 };
const exposureTime = 0x829a;
const focalLength = 0x920a;

export interface Exif extends Pick<StoredPicture, "resolution" | "orientation"> {
  /** A camera took the picture, so any resolution that the file states is meaningless. */
  camera?: boolean;
}

/** Reads a TIFF header and its first directories. A damaged one says nothing. */
export function readExif(bytes: Uint8Array): Exif {
  const view = viewOf(bytes);
  const little = bytes[0] === 0x49;
  const long = (at: number) => view.getUint32(at, little);
  const directory = (start: number) => {
    const values = new Map<number, number>();
    for (let i = 0, at = start + 2; i < view.getUint16(start, little); i++, at += 12) {
      const type = view.getUint16(at + 2, little);
      const word = type === 3 ? view.getUint16(at + 8, little) : long(at + 8);
      values.set(view.getUint16(at, little), type === 5 ? long(word) / long(word + 4) : word);
    }
    return values;
  };
  try {
    const main = directory(long(4));
    const [x, y, details] = [tags.x, tags.y, tags.details].map((tag) => main.get(tag));
    const perInch = [0, 0, 1, 2.54][main.get(tags.unit) ?? 2];
    const shot = details ? directory(details) : main;
    return {
      orientation: main.get(tags.orientation),
      resolution: x && y && perInch ? [x * perInch, y * perInch] : undefined,
      camera: shot.has(exposureTime) || shot.has(focalLength),
    };
  } catch {
    return {};
  }
}
