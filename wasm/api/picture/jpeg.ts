import { KumikiError } from "../error.js";
import {
  damaged,
  greyOf,
  requireWorkableSize,
  type StoredPicture,
  textAt,
  viewOf,
} from "./bitmap.js";
import { type Exif, readExif } from "./exif.js";

const markers = { progressive: 0xc2, scan: 0xda, jfif: 0xe0, exif: 0xe1, adobe: 0xee };
const isFrame = (marker: number) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The segments before the first scan, and where that begins. */
function segmentsOf(bytes: Uint8Array) {
  const segments: { marker: number; body: Uint8Array }[] = [];
  let at = 2;
  while (at + 4 <= bytes.length && !(bytes[at] === 0xff && bytes[at + 1] === markers.scan)) {
    if (bytes[at] !== 0xff || bytes[at + 1] === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + viewOf(bytes).getUint16(at + 2);
    segments.push({ marker: bytes[at + 1], body: bytes.subarray(at + 4, end) });
    at = end;
  }
  return { segments, scan: at };
}

function hasEnd(bytes: Uint8Array, scan: number): boolean {
  for (let at = bytes.length - 2; at > scan; at--) {
    if (bytes[at] === 0xff && bytes[at + 1] === 0xd9) return true;
  }
  return false;
}

function readHeader(bytes: Uint8Array) {
  const { segments, scan } = segmentsOf(bytes);
  const named = (marker: number, name: string) =>
    segments.find((one) => one.marker === marker && textAt(one.body, 0, name.length) === name)
      ?.body;
  const frame = segments.find(({ marker }) => isFrame(marker));
  if (!frame) throw new Error("it has no frame");
  requireWorkableSize(viewOf(frame.body).getUint16(3), viewOf(frame.body).getUint16(1));
  if (frame.marker > markers.progressive || frame.body[0] !== 8) {
    const advice = "save it as PNG or as an ordinary JPEG";
    throw new KumikiError("unsupported-format", `this JPEG has a rare coding; ${advice}`);
  }
  if (!hasEnd(bytes, scan)) throw new Error("it has no end");

  const [jfif, tiff] = [named(markers.jfif, "JFIF"), named(markers.exif, "Exif")];
  const exif: Exif = tiff ? readExif(tiff.subarray(6)) : {};
  const perInch = jfif && [0, 1, 2.54][jfif[7]];
  const density = (at: number) => (jfif && perInch ? viewOf(jfif).getUint16(at) * perInch : 0);
  const stated: Exif["resolution"] = density(8) ? [density(8), density(10)] : undefined;
  // A program that writes one of the two often leaves the other at 72.
  const resolution = stated && (stated[0] > 96 || !exif.resolution) ? stated : exif.resolution;
  return {
    resolution: exif.camera ? undefined : resolution,
    orientation: exif.orientation,
    invertedInks: frame.body[5] === 4 && named(markers.adobe, "Adobe") !== undefined,
  };
}

export async function decodeJpeg(bytes: Uint8Array): Promise<StoredPicture> {
  const { JpegImage } = await import("../libraries/jpeg.js");
  try {
    const { invertedInks, ...header } = readHeader(bytes);
    const inversion = Int32Array.from({ length: 8 }, (_, i) => (i % 2 ? 255 : -256));
    const image = new JpegImage(invertedInks ? { decodeTransform: inversion } : {});
    image.parse(bytes);
    const { width, height } = image;
    const forceRGB = image.numComponents > 1;
    const grey = greyOf(image.getData({ width, height, forceRGB }), forceRGB ? 3 : 1);
    return { width, height, grey, ...header };
  } catch (error) {
    throw damaged("JPEG", error);
  }
}
