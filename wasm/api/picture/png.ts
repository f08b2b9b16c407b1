import type { DecodedPng } from "fast-png";
import {
  damaged,
  greyOf,
  requireWorkableSize,
  type StoredPicture,
  textAt,
  unpacked,
  viewOf,
} from "./bitmap.js";
import { type Exif, readExif } from "./exif.js";

type Library = typeof import("../libraries/png.js");
type Chunks = Map<string, Uint8Array[]>;

const signature = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);
const inchesPerMetre = 1000 / 25.4;

/** The passes of an interlaced file: the first column and row, and the steps between them. */
const passes = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function chunksOf(bytes: Uint8Array): Chunks {
  const chunks: Chunks = new Map();
  for (let at = signature.length; !chunks.has("IEND"); ) {
    if (at + 12 > bytes.length) throw new Error("it has no end");
    const [type, length] = [textAt(bytes, at + 4, 4), viewOf(bytes).getUint32(at)];
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(bytes.subarray(at + 8, at + 8 + length));
    at += 12 + length;
  }
  return chunks;
}

function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** A file of nothing but pixels, without checksums. The library trips over some other chunks. */
function bareFile(header: Uint8Array, data: Uint8Array): Uint8Array {
  const chunk = (type: string, body: Uint8Array) => {
    const head = new TextEncoder().encode(`....${type}`);
    viewOf(head).setUint32(0, body.length);
    return [head, body, new Uint8Array(4)];
  };
  const end = chunk("IEND", new Uint8Array());
  return joined([signature, ...chunk("IHDR", header), ...chunk("IDAT", data), ...end]);
}

function samplesOf({ data, width, height, depth }: DecodedPng): Uint8Array | Uint16Array {
  return depth < 8 ? unpacked(data as Uint8Array, width, height, depth) : (data as Uint8Array);
}

/** The library misreads interlaced samples of under a byte, so it gets each pass as a file. */
function deinterlaced(library: Library, header: Uint8Array, data: Uint8Array): Uint8Array {
  const [width, height] = [0, 4].map((at) => viewOf(header).getUint32(at));
  const samples = new Uint8Array(width * height);
  let rest: Uint8Array = library.unzlibSync(data);
  for (const [left, top, across, down] of passes) {
    const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
    if (columns <= 0 || rows <= 0) continue;
    const own = Uint8Array.from(header).fill(0, 12);
    viewOf(own).setUint32(0, columns);
    viewOf(own).setUint32(4, rows);
    const length = rows * (1 + Math.ceil((columns * header[8]) / 8));
    const stored = library.zlibSync(rest.subarray(0, length), { level: 0 });
    samplesOf(library.decode(bareFile(own, stored))).forEach((sample, i) => {
      samples[(top + Math.floor(i / columns) * down) * width + left + (i % columns) * across] =
        sample;
    });
    rest = rest.subarray(length);
  }
  return samples;
}

/** The RGBA of each value that a sample of a palette or grey picture can have. */
function colourTable(header: Uint8Array, chunks: Chunks): Uint32Array {
  const [palette, clear] = ["PLTE", "tRNS"].map((type) => chunks.get(type)?.[0]);
  const count = 1 << header[8];
  const table = new Uint8Array(4 * count);
  for (let value = 0; value < count; value++) {
    if (header[9] === 3) {
      table.set(palette?.subarray(3 * value, 3 * value + 3) ?? [], 4 * value);
      table[4 * value + 3] = clear?.[value] ?? 255;
    } else {
      table.fill((255 * value) / (count - 1), 4 * value, 4 * value + 3);
      table[4 * value + 3] = clear && viewOf(clear).getUint16(0) === value ? 0 : 255;
    }
  }
  return new Uint32Array(table.buffer);
}

/** A small file can unpack to more than any memory holds, so its bytes are counted first. */
function requireAtMost({ Unzlib }: Library, data: Uint8Array, most: number): void {
  const step = 1 << 14;
  let count = 0;
  const counter = new Unzlib((part) => {
    count += part.length;
  });
  for (let at = 0; at < data.length; at += step) {
    counter.push(data.subarray(at, at + step));
    if (count > most) throw new Error("it holds more pixels than it says");
  }
}

function greysOf(library: Library, header: Uint8Array, chunks: Chunks): Uint8Array {
  const [depth, type] = header.subarray(8);
  const channels = [1, 0, 3, 1, 2, 0, 4][type];
  const data = joined(chunks.get("IDAT") ?? []);
  const [width, height] = [0, 4].map((at) => viewOf(header).getUint32(at));
  requireAtMost(library, data, 1e6 + height * (16 + (width * channels * depth) / 8));
  const samples =
    header[12] === 1 && depth < 8
      ? deinterlaced(library, header, data)
      : samplesOf(library.decode(bareFile(header, data)));
  const indexed = type === 3 || (type === 0 && (depth < 8 || (depth === 8 && chunks.has("tRNS"))));
  if (!indexed && samples instanceof Uint8Array) return greyOf(samples, channels);
  const table = indexed ? colourTable(header, chunks) : undefined;
  const wide = table ? new Uint32Array(samples.length) : new Uint8Array(samples.length);
  for (let i = 0; i < wide.length; i++) wide[i] = table ? table[samples[i]] : samples[i] >> 8;
  return greyOf(new Uint8Array(wide.buffer), table ? 4 : channels);
}

export async function decodePng(bytes: Uint8Array): Promise<StoredPicture> {
  const library = await import("../libraries/png.js");
  try {
    if (bytes.length < 24) throw new Error("it has no header");
    const [width, height] = [16, 20].map((at) => viewOf(bytes).getUint32(at));
    requireWorkableSize(width, height);
    const chunks = chunksOf(bytes);
    const [header, density, tiff] = ["IHDR", "pHYs", "eXIf"].map((type) => chunks.get(type)?.[0]);
    if (!header) throw new Error("it has no header");
    const exif: Exif = tiff ? readExif(tiff) : {};
    const dpi = (at: number) => (density ? viewOf(density).getUint32(at) / inchesPerMetre : 0);
    const resolution: Exif["resolution"] = density?.[8] === 1 ? [dpi(0), dpi(4)] : exif.resolution;
    return {
      width,
      height,
      grey: greysOf(library, header, chunks),
      resolution: exif.camera ? undefined : resolution,
      orientation: exif.orientation,
    };
  } catch (error) {
    throw damaged("PNG", error);
  }
}
