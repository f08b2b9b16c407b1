/** A lesson, as it has been read from its file. docs/classroom.md describes the file. */

import type { Vec3 } from "kumiki";
import type { Bearing } from "../../viewer/stage/orbit.ts";
import type { Setup } from "../setup.ts";
import type { Light } from "../terms.ts";

/** What is on the bench, and what the student may do to it. */
export interface Scene {
  setup: Setup;
  light?: Light;
  camera?: Bearing;
  /** The ids of the primitives that can be switched off and on. */
  switches: string[];
  /** Whether Euler operators can be applied. */
  play: boolean;
  /** Places to click for a new vertex. */
  points: Vec3[];
  /** Places that the view leaves room for, since later steps build there. */
  room: Vec3[];
  task?: Task;
}

export interface Task {
  prompt: string;
  hint?: string;
  done?: string;
  /** Facts, and the values that the student must bring them to. */
  reach?: Record<string, number>;
  /** A fact whose value the student must tell. */
  count?: string;
  choose?: "cells" | "formats";
}

export interface Step extends Scene {
  title: string;
  text: string[];
}

export interface Lesson {
  title: string;
  summary: string;
  steps: Step[];
}

/** The numbers that a text can quote as `{name}`, and a task can check. */
export const FACTS = {
  complex: "v e f r V Vh Vc C Ch Cc left right s h branching pinched radial".split(" "),
  model: "volume merges buildTime switchTime".split(" "),
  cells: "cells cellsOn".split(" "),
  formats: "domain trueDomain formats lossless triangles".split(" "),
  drawing: "lines wires candidateFaces cells solutions unexplained assumed".split(" "),
};

export function factsOf({ view, drawing }: Setup): string[] {
  return [
    ...FACTS.model,
    ...(view === "cells" ? FACTS.cells : FACTS.complex),
    ...(view === "formats" ? FACTS.formats : []),
    ...(drawing ? FACTS.drawing : []),
  ];
}
