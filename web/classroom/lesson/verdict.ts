import type { Snapshot } from "../setup.ts";
import { numeral, TERMS, type Term } from "../terms.ts";
import type { Task } from "./types.ts";

/** What the student has given, beyond what the snapshot shows. */
export interface Answer {
  number: string;
  /** The indices of the chosen cells or formats. */
  chosen: Set<number>;
  /** The number of faces around the picked edge, if one is picked. */
  radial?: number;
}

const several = (count: number, noun: string) => `${count} ${noun}${count === 1 ? " is" : "s are"}`;

/** Volumes are sums of rounded numbers, and are shown to two decimals. */
const agrees = (a: number, b: number) => Math.abs(a - b) < 0.005;

/** Holds an answer against the engine's numbers. It gives what is wrong; nothing, if it is right. */
export function faultsOf(task: Task, snapshot: Snapshot, answer: Answer): string[] {
  const { facts, rightCells = [], formats } = snapshot;
  if (task.count) {
    if (!/^\s*[-−]?\d*\.?\d+\s*$/.test(answer.number)) return ["Give a number."];
    const given = Number(answer.number.replace("−", "-"));
    return agrees(given, facts[task.count]) ? [] : [`It is not ${numeral(given)}.`];
  }
  if (task.choose) {
    const lossless = formats?.rows.flatMap((row, index) => (row.lossless ? [index] : []));
    const distance = (right: number[]) =>
      answer.chosen.size + right.length - 2 * right.filter((one) => answer.chosen.has(one)).length;
    const wrong = Math.min(...(lossless ? [lossless] : rightCells).map(distance));
    return wrong === 0 ? [] : [`${several(wrong, task.choose.slice(0, -1))} still wrong.`];
  }
  return Object.entries(task.reach ?? {}).flatMap(([fact, goal]) => {
    if (fact === "radial") return radialFaults(answer.radial, goal);
    const name = Object.hasOwn(TERMS, fact) ? `${fact} (${TERMS[fact as Term]})` : fact;
    const fault = `${name} is ${numeral(facts[fact])}, and should be ${numeral(goal)}.`;
    return agrees(facts[fact], goal) ? [] : [fault];
  });
}

function radialFaults(faces: number | undefined, goal: number): string[] {
  if (faces === undefined) return ["Pick one edge."];
  return faces === goal ? [] : [`${several(faces, "face")} around that edge, not ${goal}.`];
}
