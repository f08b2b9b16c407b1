/** Where lessons and models come from. */

import { examples } from "../../commands/samples.ts";
import type { Source } from "../../viewer/engine/protocol.ts";
import { addressOf, fetchSource } from "../../viewer/source.ts";
import { parseJson, readLesson } from "../lesson/read.ts";
import type { Lesson } from "../lesson/types.ts";
import { type Route, unpack } from "../links.ts";

export interface OpenLesson {
  lesson: Lesson;
  file: Source;
}

export interface Listed {
  name: string;
  title: string;
  summary: string;
}

const fetchFile = (address: string) =>
  fetchSource(address, undefined, new AbortController().signal);

function lessonAddress(subject: string): string {
  return /^[\w-]+$/.test(subject) ? `lessons/${subject}.lesson.json` : subject;
}

export async function openLesson({ subject, packed }: Omit<Route, "step">): Promise<OpenLesson> {
  const address = lessonAddress(packed ? "packed" : subject);
  const file = await (packed ? unpack(packed, subject || "lesson") : fetchFile(address));
  const beside = (other: string) => fetchFile(new URL(other, addressOf(address)).href);
  return { lesson: await readLesson(file, beside), file };
}

/** The lessons that lessons/index.json names. One that cannot be read says why in its summary. */
export async function listLessons(): Promise<Listed[]> {
  const names = parseJson(await fetchFile("lessons/index.json")).items();
  const describe = (name: string) =>
    openLesson({ subject: name }).then(
      ({ lesson: { title, summary } }) => ({ name, title, summary }),
      (error: Error) => ({ name, title: name, summary: error.message }),
    );
  return Promise.all(names.map((name) => describe(name.text())));
}

export const EXAMPLES = examples.map((example) => ({
  ...example,
  name: example.fileName.split(".")[0],
}));

export function modelFile({ subject, packed }: Route): Promise<Source> {
  if (packed) return unpack(packed, "model");
  const example = EXAMPLES.find(({ name }) => name === subject);
  return fetchFile(example?.url ?? subject);
}
