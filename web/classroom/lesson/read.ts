import type { ModelDocument, Vec3 } from "kumiki";
import { entries } from "../../document/tree.ts";
import { readBearing } from "../../viewer/attributes.ts";
import type { Source } from "../../viewer/engine/protocol.ts";
import { type Move, OPERATORS } from "../operators.ts";
import { DRAWING_VIEWS, EMPTY_SETUP, MODEL_VIEWS, type Setup } from "../setup.ts";
import { LIGHTS } from "../terms.ts";
import { Entry } from "./entry.ts";
import { sheetFile } from "./sheet-file.ts";
import { checkText } from "./text.ts";
import { factsOf, type Lesson, type Step, type Task } from "./types.ts";

const VERSION = 1;

const MOST_BYTES = 16e6;
const MOST_STEPS = 1000;
const MOST_MOVES = 2000;

/** Well past what a model file allows, and well short of what the stack does. */
const DEEPEST_GROUP = 200;

const STEP_KEYS = [
  ...["title", "text", "model", "drawing", "view", "merged", "off", "operators", "camera"],
  ...["light", "switches", "play", "points", "task"],
];

/** What a lesson's steps can name. */
interface Stock {
  models: Map<string, ModelDocument>;
  drawings: Map<string, Source>;
}

/** Fetches a file that a lesson names by its address. */
export type Fetcher = (address: string) => Promise<Source>;

const encodingOf = ([mark]: Uint8Array) =>
  mark === 0xff ? "utf-16le" : mark === 0xfe ? "utf-16be" : "utf-8";

/** Whether a file is meant as a lesson, though it may have mistakes. */
export function isLesson({ name, bytes }: Source): boolean {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, MOST_BYTES));
  return /\.lesson\.json$/i.test(name) || /"kumikiLesson"\s*:/.test(text);
}

export function parseJson({ name, bytes }: Source): Entry {
  try {
    return new Entry(
      JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)),
      name,
    );
  } catch (error) {
    const why = error instanceof SyntaxError ? `JSON: ${error.message}` : "saved as UTF-8";
    throw new Error(`${name}: it is not ${why}`);
  }
}

export async function readLesson(source: Source, fetcher: Fetcher): Promise<Lesson> {
  if (source.bytes.length > MOST_BYTES) {
    throw new Error(`${source.name}: a lesson may have at most ${MOST_BYTES / 1e6} MB`);
  }
  const file = parseJson(source);
  const version = file.find("kumikiLesson")?.number() ?? file.fail("it is not a lesson file");
  if (version !== VERSION) {
    file.fail(`it is a lesson of version ${version}, and this Kumiki reads version ${VERSION}`);
  }
  file.keys(["kumikiLesson", "title", "summary", "models", "drawings", "steps"]);
  const stock: Stock = {
    models: await readShelf(file.find("models"), async (model) =>
      asDocument(typeof model.value === "string" ? parseJson(await fetcher(model.value)) : model),
    ),
    drawings: await readShelf(file.find("drawings"), async (drawing, name) =>
      typeof drawing.value === "string" ? fetcher(drawing.value) : sheetFile(drawing, name),
    ),
  };
  const steps: Step[] = [];
  const listed = file.get("steps").items();
  if (listed.length === 0 || listed.length > MOST_STEPS) {
    file.get("steps").fail(`there must be from 1 to ${MOST_STEPS}`);
  }
  for (const step of listed) steps.push(readStep(step, stock, steps.at(-1)));
  return { title: file.get("title").text(), summary: file.find("summary")?.text() ?? "", steps };
}

async function readShelf<Value>(
  shelf: Entry | undefined,
  read: (entry: Entry, name: string) => Promise<Value>,
): Promise<Map<string, Value>> {
  const reading = shelf?.keys().map(async (name) => [name, await read(shelf.get(name), name)]);
  return new Map((await Promise.all(reading ?? [])) as [string, Value][]);
}

/** The engine checks the rest when the model is shown. */
function asDocument(model: Entry): ModelDocument {
  const checkIds = (owner: Entry, depth: number) => {
    if (depth > DEEPEST_GROUP) model.fail("its groups are nested too deeply");
    for (const primitive of owner.get("primitives").items()) {
      primitive.get("id").text();
      if (primitive.find("primitives")) checkIds(primitive, depth + 1);
    }
  };
  checkIds(model, 0);
  return model.value as ModelDocument;
}

export function suppressedIn(document?: ModelDocument): string[] {
  const all = document ? entries(document).map(({ primitive }) => primitive) : [];
  return all.filter(({ suppressed }) => suppressed).map(({ id }) => id);
}

/** A step that names no model or drawing goes on from the one before. */
function readStep(step: Entry, stock: Stock, previous?: Step): Step {
  step.keys(STEP_KEYS);
  const before = step.find("model") || step.find("drawing") ? undefined : previous;
  const start = before?.setup ?? readStart(step, stock);
  const ids = start.document ? entries(start.document).map(({ primitive }) => primitive.id) : [];
  const listOf = <Item>(key: string, read: (item: Entry) => Item) =>
    step.find(key)?.items().map(read);
  const setup: Setup = {
    ...start,
    view: step.find("view")?.oneOf(start.drawing ? DRAWING_VIEWS : MODEL_VIEWS) ?? start.view,
    merged: step.find("merged")?.flag() ?? start.merged,
    off: listOf("off", (id) => id.oneOf(ids)) ?? start.off,
    moves: [...start.moves, ...(listOf("operators", readMove) ?? [])],
  };
  if (setup.moves.length > MOST_MOVES) step.fail(`it comes to over ${MOST_MOVES} operators`);
  const play = step.find("play")?.flag() ?? false;
  if ((play || setup.moves.length > 0) && setup.view !== "complex") {
    step.fail('operators need the view "complex"');
  }
  // The steps of one scene share this list, so each leaves room for all.
  const room = before?.room ?? [];
  room.push(...setup.moves.slice(start.moves.length).flat().filter(isPoint));
  const text = step.get("text");
  const paragraphs = Array.isArray(text.value) ? text.items() : [text];
  const task = step.find("task");
  return {
    title: step.get("title").text(),
    text: paragraphs.map((paragraph) => checkText(paragraph, factsOf(setup))),
    setup,
    light: step.find("light")?.oneOf(LIGHTS),
    camera: step.find("camera")?.parsed(readBearing) ?? before?.camera,
    switches: listOf("switches", (id) => id.oneOf(ids)) ?? [],
    play,
    points: listOf("points", (point) => point.point()) ?? [],
    room,
    task: task && readTask(task, setup),
  };
}

function readStart(step: Entry, { models, drawings }: Stock): Setup {
  const [model, drawing] = [step.find("model"), step.find("drawing")];
  if (model && drawing) step.fail("it has both a model and a drawing");
  if (drawing) {
    const source = drawings.get(drawing.oneOf([...drawings.keys()]));
    return { ...EMPTY_SETUP, view: "views", drawing: source };
  }
  if (!model || model.value === null) return EMPTY_SETUP;
  const document = models.get(model.oneOf([...models.keys()]));
  return { ...EMPTY_SETUP, document, off: suppressedIn(document) };
}

function readMove(move: Entry): Move {
  const [name] = move.items();
  (name ?? move.fail("it must start with an operator's name")).oneOf(Object.keys(OPERATORS));
  return move.value as Move;
}

function isPoint(value: unknown): value is Vec3 {
  return Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);
}

function readTask(task: Entry, setup: Setup): Task {
  const kinds = ["reach", "count", "choose"];
  const given = task
    .keys(["prompt", "hint", "done", ...kinds])
    .filter((key) => kinds.includes(key));
  if (given.length !== 1) task.fail(`it must have one of ${kinds.join(", ")}`);
  const facts = factsOf(setup);
  const words = (entry?: Entry) => entry && checkText(entry, facts);
  const reach = task.find("reach");
  const goals = reach?.keys(facts).map((fact) => [fact, reach.get(fact).number()]);
  if (goals?.length === 0) reach?.fail("it must name one number at least");
  const choose = task.find("choose")?.oneOf(["cells", "formats"]);
  if (choose && choose !== setup.view) task.fail(`choosing ${choose} needs the view "${choose}"`);
  return {
    prompt: checkText(task.get("prompt"), facts),
    hint: words(task.find("hint")),
    done: words(task.find("done")),
    reach: goals && Object.fromEntries(goals),
    count: task.find("count")?.oneOf(facts),
    choose,
  };
}
