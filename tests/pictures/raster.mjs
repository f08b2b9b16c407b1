// Prints a sheet and scans it: `{ width, height, grey, dpi }`, one byte a pixel from the top.
import { lettering } from "./font.mjs";
import { between, dashed, distance } from "./strokes.mjs";

/** Each pixel is sampled at 4 × 4 points, one bit each, so ink that overlaps counts once. */
class Plate {
  constructor(width, height) {
    Object.assign(this, { width, height, samples: new Uint16Array(width * height) });
  }

  /** Fills a convex polygon. The rows of samples are staggered, to tell 16 levels at any edge. */
  fill(corners) {
    for (let column = 0; column < 4; column++) {
      const ys = corners.map(([, y]) => 4 * y - (column + 0.5) / 4);
      const last = Math.min(Math.max(...ys), 4 * this.height - 1);
      for (let row = Math.max(0, Math.ceil(Math.min(...ys))); row <= last; row++) {
        let [left, right] = [Infinity, -Infinity];
        for (let i = 0, j = ys.length - 1; i < ys.length; j = i++) {
          if (ys[i] <= row === ys[j] <= row) continue;
          const t = (row - ys[i]) / (ys[j] - ys[i]);
          const x = corners[i][0] + t * (corners[j][0] - corners[i][0]);
          [left, right] = [Math.min(left, x), Math.max(right, x)];
        }
        const shift = (column + (3.5 - (row & 3)) / 4) / 4;
        const end = Math.min(right - shift, this.width - 1);
        for (let x = Math.max(0, Math.ceil(left - shift)); x <= end; x++) {
          this.samples[(row >> 2) * this.width + x] |= 1 << (4 * (row & 3) + column);
        }
      }
    }
  }

  dot([x, y], radius) {
    const corner = (_, i) => [x + radius * Math.cos(i * 0.5236), y + radius * Math.sin(i * 0.5236)];
    this.fill(Array.from({ length: 12 }, corner));
  }

  stroke(points, width, roundEnds) {
    points.forEach((b, i) => {
      if (roundEnds || (i > 0 && i < points.length - 1)) this.dot(b, width / 2);
      const a = points[i - 1];
      if (!a || distance(a, b) === 0) return;
      const along = between(a, b, width / 2 / distance(a, b));
      const beside = ([x, y], side) => [x + side * (along[1] - a[1]), y - side * (along[0] - a[0])];
      this.fill([beside(a, 1), beside(b, 1), beside(b, -1), beside(a, -1)]);
    });
  }

  greys() {
    const levels = new Uint8Array(1 << 16).fill(255);
    for (let bits = 1; bits < levels.length; bits++) {
      levels[bits] = Math.max(0, levels[bits & (bits - 1)] - 16);
    }
    return new Uint8Array(this.samples.length).map((_, i) => levels[this.samples[i]]);
  }
}

/** From the sheet to the picture's pixels, for a sheet that lies turned by `turn` degrees. */
export function toPixels({ size }, { dpi, turn = 0 }) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((turn * Math.PI) / 180));
  return ([x, y]) => {
    const [u, v] = [x - size[0] / 2, size[1] / 2 - y];
    return [u * cos - v * sin + size[0] / 2, u * sin + v * cos + size[1] / 2].map(
      (mm) => (mm * dpi) / 25.4,
    );
  };
}

/** `specks` lists dirt as `[x, y, radius]`, in mm. */
export function printed(sheet, { dpi = 200, turn = 0, roundEnds = false, specks = [] } = {}) {
  const perMm = dpi / 25.4;
  const plate = new Plate(...sheet.size.map((side) => Math.round(side * perMm)));
  const place = toPixels(sheet, { dpi, turn });
  for (const { points, width, dashes } of sheet.lines) {
    for (const dash of dashed(points, dashes)) {
      plate.stroke(dash.map(place), width * perMm, roundEnds || dashes.length === 0);
    }
  }
  for (const corners of sheet.arrows) plate.fill(corners.map(place));
  for (const text of sheet.texts) {
    for (const stroke of lettering(text))
      plate.stroke(stroke.map(place), (text.height * perMm) / 10, true);
  }
  for (const [x, y, radius] of specks) plate.dot(place([x, y]), radius * perMm);
  return { width: plate.width, height: plate.height, grey: plate.greys(), dpi };
}

/** Spreads the share `blur` of each pixel to each neighbour, greys paper and ink, and adds noise. */
export function scanned(picture, { blur, white, black, noise }, { whole }) {
  const { width, grey } = picture;
  const spread = (values, step) =>
    values.map((v, i) => v + blur * ((values[i - step] ?? v) + (values[i + step] ?? v) - 2 * v));
  const soft = spread(spread(new Uint8ClampedArray(grey), 1), width);
  const grain = Array.from({ length: 65521 }, () => whole(-noise, noise) + whole(-noise, noise));
  const toned = soft.map((v, i) => black + (v * (white - black)) / 255 + grain[i % grain.length]);
  return { ...picture, grey: new Uint8Array(toned.buffer) };
}
