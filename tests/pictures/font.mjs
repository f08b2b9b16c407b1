// A single-stroke font, as plotters have. A glyph is strokes of points "xy" on a grid of 4 by 6.
const glyphs = {
  0: "100105163645413010",
  1: "152620",
  2: "05163645440040",
  3: "0516364544334241301001 1333",
  4: "30360242",
  5: "460603344341301001",
  6: "3626040110304142331302",
  7: "064610",
  8: "13040516364544331302011030414233",
  9: "1020424536160504133344",
  A: "002640 1232",
  C: "4536160501103041",
  E: "46060040 0333",
  L: "060040",
  M: "0006234640",
  O: "100105163645413010",
  P: "00063645443303",
  R: "00063645443303 2340",
  S: "453616050413334241301001",
  T: "0646 2620",
  ":": "2122 2425",
};

/** The strokes of a text that is centred on `[x, y]`, and reads upward if `upright`. */
export function lettering({ text, at: [x, y], height, upright }) {
  return [...text].flatMap((letter, i) =>
    (glyphs[letter]?.split(" ") ?? []).map((stroke) =>
      stroke.match(/../g).map(([u, v]) => {
        const along = ((Number(u) + 5.6 * (i - text.length / 2) + 0.8) * height) / 6;
        const up = ((v - 3) * height) / 6;
        return upright ? [x - up, y + along] : [x + along, y + up];
      }),
    ),
  );
}
