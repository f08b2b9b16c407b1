import type { DrawingPicture } from "kumiki";
import { svg } from "lit";
import type { Vector2 } from "three";
import { type Board, LAYERS } from "./board.ts";

const addresses = new WeakMap<DrawingPicture, string>();

export function pathOf(name: string, lines: Vector2[][]) {
  const trace = (points: Vector2[]) => `M${points.map(({ x, y }) => [x, y]).join("L")}`;
  return svg`<path class=${name} d=${lines.map(trace).join("")}></path>`;
}

/** What does not change as the user points: the pictures, and over them each layer of lines. */
export function groundOf(board: Board, pictures: DrawingPicture[]) {
  const images = pictures.map((picture) => {
    const { min, max } = board.placeArea(picture.area, picture.file);
    return svg`<image href=${addressOf(picture)} x=${min.x} y=${min.y}
      width=${max.x - min.x} height=${max.y - min.y} preserveAspectRatio="none"></image>`;
  });
  const layers = LAYERS.map((name) =>
    pathOf(
      name,
      board.lines.filter(({ layer }) => layer === name).map(({ points }) => points),
    ),
  );
  return [images, layers];
}

/** The ink alone, in grey on nothing, so that it suits either theme and either kind of original. */
function addressOf(picture: DrawingPicture): string {
  const known = addresses.get(picture);
  if (known) return known;
  const { width, height, grey } = picture;
  const light = grey.reduce((sum, value) => sum + value, 0) > 128 * grey.length;
  const pixels = new ImageData(width, height);
  pixels.data.fill(128);
  for (let i = 0; i < grey.length; i++) pixels.data[4 * i + 3] = light ? 255 - grey[i] : grey[i];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  const address = canvas.toDataURL();
  addresses.set(picture, address);
  return address;
}
