// @ts-expect-error: this build comes without declarations.
import * as decoders from "pdfjs-dist/image_decoders/pdf.image_decoders.mjs";

interface JpegDecoder {
  width: number;
  height: number;
  numComponents: number;
  parse(bytes: Uint8Array): void;
  getData(options: { width: number; height: number; forceRGB: boolean }): Uint8ClampedArray;
}

decoders.setVerbosityLevel(0);

/** The decoder of pdf.js takes a quarter of the time and a third of the memory of jpeg-js. */
export const JpegImage: new (options?: { decodeTransform?: Int32Array }) => JpegDecoder =
  decoders.JpegImage;
