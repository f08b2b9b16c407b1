/** Random choices that depend on the text of the seed alone. */
export function dice(seed) {
  let state = [...seed].reduce((sum, c) => Math.imul(sum ^ c.charCodeAt(0), 16777619), 2166136261);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 2246822507) >>> 0) / 2 ** 32;
  };
  const whole = (least, most) => least + Math.floor(next() * (Math.floor(most) - least + 1));
  return { whole, pick: (...all) => all[whole(0, all.length - 1)], coin: () => next() < 0.5 };
}
