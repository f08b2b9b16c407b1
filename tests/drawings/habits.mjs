// Ways in which people draw a part. Each gives its views, or nothing if it does not suit the part.
import { dice } from "./dice.mjs";
import { randomPart, randomSection } from "./parts.mjs";

const eachView = (views, change) =>
  Object.fromEntries(Object.entries(views).map(([name, layers]) => [name, change(layers, name)]));

const eachPoint = (layers, move) =>
  eachView(layers, (strokes) => strokes.map((one) => ({ ...one, points: one.points.map(move) })));

const withoutHidden = (views) => eachView(views, ({ visible }) => ({ visible }));

const strokesOf = (view) => Object.values(view).flat();

const apart = ([x, y], [u, v]) => Math.hypot(u - x, v - y);

const isCircle = ({ shape, points }) => shape === "arc" && apart(points[0], points[2]) < 1e-6;

/** A circle's points lie on one diameter, so they alone do not tell it from a line. */
const isSquare = ({ shape, points }) =>
  shape !== "arc" &&
  [0, 1].some((axis) => points.every((point) => Math.abs(point[axis] - points[0][axis]) < 1e-6));

const isPlain = (strokes) => strokes.every(isSquare);

const isPlainButForCircles = (strokes) =>
  strokes.some(isCircle) && isPlain(strokes.filter((one) => !isCircle(one)));

/** Whether one circle encloses all else, as in the end view of a turned part. */
const isRound = (strokes) =>
  strokes.filter(isCircle).some(({ points: [a, b] }) => {
    const centre = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const isInside = (point) => apart(centre, point) < apart(centre, a) + 1e-6;
    return strokes.every(({ points }) => points.every(isInside));
  });

/** Leaves out the first of the `names` whose strokes `isSpare` accepts. */
function twoViews(views, isSpare, names = Object.keys(views)) {
  const spare = names.find((name) => isSpare(strokesOf(views[name])));
  return spare && Object.fromEntries(Object.entries(views).filter(([name]) => name !== spare));
}

export const habits = {
  plain: ({ views }) => views,
  "two-views": ({ views }) => twoViews(views, isPlain, ["top", "right"]),
  "no-front": ({ views }) => twoViews(views, isPlain, ["front"]),
  "no-circles": ({ views }) => twoViews(views, isPlainButForCircles),
  /** A turned part has its end view and one side. */
  "one-side": ({ views }) =>
    Object.values(views).map(strokesOf).some(isRound) &&
    twoViews(views, (strokes) => !strokes.some(isCircle), ["top", "right"]),
  /** Each view is up to 0.1% larger or smaller than the part. */
  uneven: ({ views, chance }) =>
    eachView(views, (layers) => {
      const scale = 1 + chance.whole(-10, 10) / 10_000;
      return eachPoint(layers, (point) => point.map((value) => value * scale));
    }),
  /** Coordinates keep two decimals. */
  rounded: ({ views }) =>
    eachView(views, (layers) =>
      eachPoint(layers, (point) => point.map((value) => Number(value.toFixed(2)))),
    ),
  /** Only the view with most hidden lines has any. */
  "few-hidden": ({ views }) => {
    const [[name]] = Object.entries(views).sort((a, b) => b[1].hidden.length - a[1].hidden.length);
    return { ...withoutHidden(views), [name]: views[name] };
  },
  /** Hidden lines are drawn like the others. */
  undashed: ({ views }) => eachView(views, (layers) => ({ visible: strokesOf(layers) })),
  section: async ({ views, section }) => {
    const { name, full } = await section();
    return { ...views, [name]: full };
  },
  "bare-section": async ({ views, section }) => {
    const { name, full } = await section();
    return { ...withoutHidden(views), [name]: full };
  },
  /** A turned part has its end view and a section, and no hidden lines. */
  "end-and-section": async ({ views, section }) => {
    const end = Object.keys(views).find((name) => isRound(strokesOf(views[name])));
    const { name, full } = end ? await section() : {};
    return name !== end && { ...withoutHidden({ [end]: views[end] }), [name]: full };
  },
  "half-section": async ({ views, section }) => {
    const { name, half } = await section();
    return half && { ...withoutHidden(views), [name]: half };
  },
};

/** A random part whose views are drawn by a habit, if that suits it. */
export async function drawnBy(habit, kind, number, folder) {
  if (!Object.hasOwn(habits, habit)) throw new Error(`the habits are ${Object.keys(habits)}`);
  const part = await randomPart(kind, number, folder);
  const views = await habits[habit]({
    views: part.views,
    chance: dice(`${kind}-${number}-${habit}`),
    section: () => randomSection(kind, number, folder),
  });
  return views ? { ...part, views } : undefined;
}
