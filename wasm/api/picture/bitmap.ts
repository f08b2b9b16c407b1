import { KumikiError } from "../error.js";

/** A1 at 300 dpi is 70 million pixels, and so is A3 at 600 dpi. */
export const maxPixels = 80e6;

/** One byte a pixel, row by row from the top. */
export interface Bitmap {
  width: number;
  height: number;
  grey: Uint8Array;
}

/** A picture as its file stores it. */
export interface StoredPicture extends Bitmap {
  /** Pixels to the inch along a row and along a column, where the file says. */
  resolution?: [number, number];
  /** The EXIF orientation, from 1 to 8. */
  orientation?: number;
}

export function requireWorkableSize(width: number, height: number): void {
  if (width * height <= maxPixels) return;
  throw new KumikiError(
    "too-large",
    `the picture has ${width} × ${height} pixels, and the limit is ${maxPixels / 1e6} million; ` +
      "crop it to the views, or save it at 200 to 300 dpi",
  );
}

export function damaged(format: string, cause: unknown): KumikiError {
  if (cause instanceof KumikiError) return cause;
  const detail = cause instanceof Error ? cause.message : cause;
  return new KumikiError("bad-drawing", `the ${format} file is damaged or cut off (${detail})`);
}

type Samples = Uint8Array | Uint8ClampedArray;

/** The middle value of each channel, which in a drawing is the paper's. */
function medians(samples: Samples, channels: number): number[] {
  const step = channels * (1 + 2 * Math.floor(samples.length / channels / 8000));
  return Array.from({ length: channels }, (_, channel) => {
    const some: number[] = [];
    for (let at = channel; at < samples.length; at += step) some.push(samples[at]);
    return some.sort((a, b) => a - b)[some.length >> 1];
  });
}

/** Whether what is opaque is nearly white, as in a drawing made for a dark page. */
function hasLightInk(samples: Samples, channels: number): boolean {
  let balance = 0;
  for (let at = 0; at < samples.length; at += channels) {
    if (samples[at + channels - 1] < 128) continue;
    balance += Math.min(samples[at], samples[at + channels - 2]) > 200 ? 1 : -9;
  }
  return balance > 0;
}

/**
 * Turns grey, grey and alpha, RGB or RGBA samples into greys. A pixel counts by the channel that
 * is farthest from the paper, so a yellow line is as strong as a black one.
 */
export function greyOf(samples: Samples, channels: number): Uint8Array {
  if (channels === 1) return new Uint8Array(samples.buffer, samples.byteOffset, samples.length);
  const paper = medians(samples, channels);
  const [alpha, green, blue] = [channels % 2 === 0, channels > 2 ? 1 : 0, channels > 2 ? 2 : 0];
  const clear = alpha && paper[channels - 1] < 128;
  const dark = clear
    ? hasLightInk(samples, channels)
    : Math.max(paper[0], paper[green], paper[blue]) < 100;
  const backing = dark ? 0 : 255;
  const grey = new Uint8Array(samples.length / channels);
  for (let i = 0, at = 0; i < grey.length; i++, at += channels) {
    const r = samples[at];
    const g = samples[at + green];
    const b = samples[at + blue];
    const value = dark ? Math.max(r, g, b) : Math.min(r, g, b);
    grey[i] = alpha ? backing + ((value - backing) * samples[at + channels - 1]) / 255 : value;
  }
  return grey;
}

/** Gives each sample of 1, 2 or 4 bits a byte. Each row begins on a byte. */
export function unpacked(packed: Samples, width: number, height: number, bits: number): Uint8Array {
  const samples = new Uint8Array(width * height);
  const rowBytes = Math.ceil((width * bits) / 8);
  const mask = (1 << bits) - 1;
  for (let y = 0, i = 0; y < height; y++) {
    for (let bit = 0; bit < width * bits; bit += bits) {
      samples[i++] = (packed[y * rowBytes + (bit >> 3)] >> (8 - bits - (bit & 7))) & mask;
    }
  }
  return samples;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}
