// A base of 60 by 40 by 10 with a hole of radius 6, and a post of 20 by 15 that rises to 30.
import { printed } from "./raster.mjs";
import { sheetOf } from "./sheet.mjs";

const chain = (xs, ys) =>
  xs.slice(1).map((_, i) => ({ shape: "line", points: [i, i + 1].map((k) => [xs[k], ys[k]]) }));
const rectangle = (x, y) => chain([0, x, x, 0, 0], [0, 0, y, y, 0]);
const bore = (at) => [-6, 6].flatMap((side) => chain([at + side, at + side], [0, 10]));
const hole = { shape: "arc", points: [48, 36, 48].map((x) => [x, 14]) };

export const bracket = {
  projection: "third",
  size: [60, 40, 30],
  volume: (60 * 40 - Math.PI * 36) * 10 + 20 * 15 * 20,
  views: {
    front: {
      visible: [...rectangle(60, 10), ...chain([0, 0, 20, 20], [10, 30, 30, 10])],
      hidden: bore(42),
    },
    top: { visible: [...rectangle(60, 40), ...chain([0, 20, 20], [25, 25, 40]), hole], hidden: [] },
    right: {
      visible: [...rectangle(40, 10), ...chain([25, 25, 40, 40], [10, 30, 30, 10])],
      hidden: bore(14),
    },
  },
};

export const bracketSheet = sheetOf(bracket);
export const bracketPicture = printed(bracketSheet, { dpi: 150 });
