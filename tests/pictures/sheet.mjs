// Lays a part's views out as a whole sheet: frame, title block, centre lines and dimensions.
// Lengths are mm on the paper, and y points up.
import { arcOf, boundsOf, distance, plotted } from "./strokes.mjs";

export const papers = { A4: [297, 210], A3: [420, 297] };

/** Pens and patterns after ISO 128, ASME Y14.2 and the defaults of CAD programs. */
export const styles = {
  iso: { thick: 0.5, thin: 0.25, hidden: 0.25, dashes: [3, 0.75], chain: [6, 0.75, 0.25, 0.75] },
  cad: { thick: 0.5, thin: 0.25, hidden: 0.25, dashes: [3, 1.5], chain: [10, 2, 2, 2] },
  asme: { thick: 0.6, thin: 0.3, hidden: 0.3, dashes: [3.2, 1], chain: [19, 1.5, 3, 1.5] },
  bold: { thick: 0.7, thin: 0.25, hidden: 0.35, dashes: [4, 1.5], chain: [12, 1.5, 1.5, 1.5] },
  fine: { thick: 0.35, thin: 0.18, hidden: 0.18, dashes: [2, 1], chain: [8, 1.2, 1.2, 1.2] },
  heavy: { thick: 0.5, thin: 0.25, hidden: 0.5, dashes: [3, 1.5], chain: [12, 2, 2, 2] },
  plain: { thick: 0.3, thin: 0.3, hidden: 0.3, dashes: [3, 1.5], chain: [12, 1.5, 2, 1.5] },
};

/** The model axes along which each view's x and y run. */
const axes = { front: [0, 2], top: [0, 1], right: [1, 2] };
const viewGap = 24;
const arrowLength = 3;

/** A cross on each visible circle, and its axis across the other views. */
function centreLines(views, boxes) {
  const lines = { front: [], top: [], right: [] };
  const add = (name, k, level, from, to) => {
    const line = [from, to].map((along) => (k === 0 ? [level, along] : [along, level]));
    const overlaps = ([a, b]) =>
      [a, b].every((end) => Math.abs(end[k] - level) < 0.01) && a[1 - k] < to && b[1 - k] > from;
    if (!lines[name].some(overlaps)) lines[name].push(line);
  };
  const circles = Object.entries(views).flatMap(([name, { visible }]) =>
    visible
      .filter(({ shape }) => shape === "arc")
      .map(({ points }) => ({ name, ...arcOf(points) })),
  );
  for (const { name, centre, radius, sweep } of circles.sort((a, b) => b.radius - a.radius)) {
    if (Math.abs(sweep) < 3) continue;
    for (const k of [0, 1]) {
      add(name, k, centre[k], centre[1 - k] - radius - 2.5, centre[1 - k] + radius + 2.5);
      const other = Object.keys(axes).find((v) => v !== name && axes[v].includes(axes[name][k]));
      const j = axes[other].indexOf(axes[name][k]);
      add(other, j, centre[k], boxes[other][0][1 - j] - 2.5, boxes[other][1][1 - j] + 2.5);
    }
  }
  return lines;
}

/** Dimensions a box along the axis `k`, on its low side. */
function dimension(sheet, [low, high], k, width, scale) {
  const at = (along, out) => (k === 0 ? [along, low[1] - out] : [low[0] - out, along]);
  const line = (...points) => sheet.lines.push({ points, width, dashes: [] });
  line(at(low[k], 10), at(high[k], 10));
  for (const [end, inward] of [
    [low[k], arrowLength],
    [high[k], -arrowLength],
  ]) {
    line(at(end, 1), at(end, 12));
    sheet.arrows.push([at(end, 10), at(end + inward, 9.5), at(end + inward, 10.5)]);
  }
  const text = String(Number(((high[k] - low[k]) / scale).toFixed(1)));
  const middle = at((low[k] + high[k]) / 2, k === 0 ? 7.3 : 12.7);
  sheet.texts.push({ text, at: middle, height: 3.5, upright: k === 1 });
}

function frame(sheet, width, scale) {
  const [right, top] = sheet.size.map((side) => side - 8);
  const line = (xs, ys) =>
    sheet.lines.push({ points: xs.map((x, i) => [x, ys[i]]), width, dashes: [] });
  line([8, right, right, 8, 8], [8, 8, top, top, 8]);
  line([right - 90, right - 90, right], [8, 20, 20]);
  line([right - 45, right - 45], [8, 20]);
  const ratio = scale < 1 ? `1:${1 / scale}` : `${scale}:1`;
  sheet.texts.push({ text: "PLATE 2057", at: [right - 68, 14], height: 3.5 });
  sheet.texts.push({ text: `SCALE ${ratio}`, at: [right - 22, 14], height: 3.5 });
}

/**
 * `{ size, lines, arrows, texts }`. A line is `{ points, width, dashes }`, and an edge has a `kind`
 * too. Without a `paper`, the sheet is as large as the views need.
 */
export function sheetOf({ views, projection }, { style = styles.cad, paper, scale = 1 } = {}) {
  const scaled = JSON.parse(JSON.stringify(views), (_, v) =>
    typeof v === "number" ? v * scale : v,
  );
  const edges = Object.fromEntries(Object.keys(axes).map((name) => [name, plotted(scaled[name])]));
  const boxes = Object.fromEntries(
    Object.keys(axes).map((name) => [name, boundsOf(edges[name].visible.flat())]),
  );
  const [[wide, high], [, deep]] = [boxes.front, boxes.top].map(([a, b]) => [
    b[0] - a[0],
    b[1] - a[1],
  ]);
  const third = projection === "third";
  const [x, y] = third ? [32, 40] : [32 + deep + viewGap, 40 + deep + viewGap];
  const corners = {
    front: [x, y],
    top: [x, third ? y + high + viewGap : 40],
    right: [third ? x + wide + viewGap : 32, y],
  };
  const size = paper ?? [Math.max(wide + deep + 78, 120), high + deep + 82].map(Math.ceil);
  const sheet = { size, lines: [], arrows: [], texts: [] };
  const centres = centreLines(scaled, boxes);
  for (const [name, corner] of Object.entries(corners)) {
    const placed = (line) => line.map((p) => p.map((v, k) => v - boxes[name][0][k] + corner[k]));
    const add = (lines, pen) => {
      for (const line of lines) {
        if (line.length > 2 || distance(...line) > 0)
          sheet.lines.push({ points: placed(line), ...pen });
      }
    };
    add(edges[name].visible, { kind: "visible", width: style.thick, dashes: [] });
    add(edges[name].hidden, { kind: "hidden", width: style.hidden, dashes: style.dashes });
    add(centres[name], { width: style.thin, dashes: style.chain });
    for (const k of name === "front" ? [0, 1] : name === "right" ? [0] : []) {
      dimension(sheet, placed(boxes[name]), k, style.thin, scale);
    }
  }
  frame(sheet, style.thick, scale);
  return sheet;
}
