/** What a user may type for a number: a sum of numbers, each with a unit of length or none. */

/** In mm. A degree sign is let pass. */
const UNITS: Record<string, number> = { mm: 1, cm: 10, m: 1000, in: 25.4, '"': 25.4, "°": 1 };

/** Longer text is no number that anyone typed. */
const MOST_LENGTH = 200;

const TOKEN = /(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?|[a-z]+|\S/g;

/** Takes a decimal point or a decimal comma, and refuses "1,500", which has two readings. */
export function parseNumber(text: string, label: string): number {
  const typed = text.normalize("NFKC").trim().replaceAll("−", "-").replaceAll("×", "*");
  const tokens = typed.length > MOST_LENGTH ? [] : [...(typed.toLowerCase().match(TOKEN) ?? [])];
  const unclear = tokens.find((token) => /^[1-9]\d{0,2},\d{3}$/.test(token));
  if (unclear) {
    const [whole, fraction] = [unclear.replace(",", ""), unclear.replace(",", ".")];
    throw new Error(`${label}: "${unclear}" has two readings; type ${whole} or ${fraction}`);
  }
  const alone = tokens.filter((token) => token !== "-").length === 1;
  const value = sum(tokens);
  if (tokens.length > 0 || !Number.isFinite(value))
    throw new Error(`${label}: "${typed}" is not a number`);
  // Arithmetic leaves noise in the last digit.
  return alone ? value : Number(value.toPrecision(15));
}

/** Each of these takes what it reads from the front of `tokens`. */
function sum(tokens: string[]): number {
  let value = product(tokens);
  while (tokens[0] === "+" || tokens[0] === "-")
    value += (tokens.shift() === "+" ? 1 : -1) * product(tokens);
  return value;
}

/** A unit counts for the whole product, so that "3/8 in" is three eighths of an inch. */
function product(tokens: string[]): number {
  let value = factor(tokens);
  for (;;) {
    if (tokens[0] === "*" || tokens[0] === "/")
      value = tokens.shift() === "*" ? value * factor(tokens) : value / factor(tokens);
    else if (Object.hasOwn(UNITS, tokens[0])) value *= UNITS[tokens.shift() as string];
    else return value;
  }
}

function factor(tokens: string[]): number {
  const token = tokens.shift() ?? "";
  if (token === "-" || token === "+") return (token === "-" ? -1 : 1) * factor(tokens);
  if (token !== "(") return /\d/.test(token) ? Number(token.replace(",", ".")) : Number.NaN;
  const value = sum(tokens);
  return tokens.shift() === ")" ? value : Number.NaN;
}
