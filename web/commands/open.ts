import { emptyDocument } from "../document/tree.ts";
import type { Load, NamedFile } from "../engine/protocol.ts";
import { reconstruct } from "../engine/reconstruct.ts";
import { type Source, UNTITLED } from "../state/editor.ts";
import type { Workspace } from "../workspace.ts";
import type { Sample } from "./samples.ts";

const MODEL_FILE = /(\.kumiki)?\.json$/i;
const DRAWING_FILE = /\.(dxf|svg)$/i;
const VIEW_NAMES = [/front/i, /top/i, /right/i];

interface Opening {
  load: Load;
  source: Source;
}

export function newModel(workspace: Workspace): Promise<void> {
  return replaceModel(workspace, "Starting a new model", async () => ({
    load: { kind: "load", document: emptyDocument() },
    source: { name: UNTITLED },
  }));
}

/** Opens one model file, one drawing, or a drawing with a file for each view. */
export function openFiles(workspace: Workspace, files: File[]): Promise<void> {
  const names = files.map(({ name }) => name);
  return replaceModel(workspace, labelFor(names), async (signal) => {
    checkKinds(names);
    return interpret(await Promise.all(files.map(read)), signal);
  });
}

export function openSample(workspace: Workspace, { fileName, url }: Sample): Promise<void> {
  return replaceModel(workspace, labelFor([fileName]), async (signal) => {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`${fileName}: could not be loaded (${response.status})`);
    return interpret([{ name: fileName, bytes: await response.arrayBuffer() }], signal);
  });
}

async function replaceModel(
  { editor, sketcher, viewport }: Workspace,
  label: string,
  prepare: (signal: AbortSignal) => Promise<Opening>,
): Promise<void> {
  await editor.replace(label, prepare);
  sketcher.stop();
  viewport.reset();
}

function labelFor(names: string[]): string {
  return `${DRAWING_FILE.test(names[0]) ? "Finding the solid in" : "Opening"} ${names.join(", ")}`;
}

function checkKinds(names: string[]): void {
  const unknown = names.find((name) => !MODEL_FILE.test(name) && !DRAWING_FILE.test(name));
  if (unknown !== undefined) {
    throw new Error(`${unknown}: Kumiki opens model files (.json) and drawings (.dxf, .svg)`);
  }
  if (names.length > 1 && names.some((name) => MODEL_FILE.test(name))) {
    throw new Error(`${names.join(", ")}: open a model file by itself`);
  }
}

async function read(file: File): Promise<NamedFile> {
  try {
    return { name: file.name, bytes: await file.arrayBuffer() };
  } catch {
    throw new Error(`${file.name}: could not be read; is it a folder, or has it been moved?`);
  }
}

async function interpret(files: NamedFile[], signal: AbortSignal): Promise<Opening> {
  const [first] = files;
  if (MODEL_FILE.test(first.name)) {
    const name = first.name.replace(MODEL_FILE, "") || UNTITLED;
    return { load: { kind: "open", file: first }, source: { name } };
  }

  const views = files.length > 1 ? inViewOrder(files) : files;
  const title = views.map(({ name }) => name).join(", ");
  const report = await reconstruct(views, signal);
  if (report.solutions.length === 0) {
    throw new Error([`${title}: no solid has these views`, ...report.warnings].join("; "));
  }
  return {
    load: { kind: "load", document: report.solutions[0].document },
    source: { name: views[0].name.replace(DRAWING_FILE, ""), drawing: { title, report } },
  };
}

/** Dropped files come in no order, so their names must say which view each one is. */
function inViewOrder(files: NamedFile[]): NamedFile[] {
  const views = VIEW_NAMES.slice(0, files.length).flatMap((view) =>
    files.filter(({ name }) => view.test(name)),
  );
  if (views.length !== files.length || new Set(views).size !== files.length) {
    throw new Error(
      'To open a file for each view, put "front", "top" and "right" in their names. ' +
        "Otherwise open one drawing at a time.",
    );
  }
  return views;
}

/** Shows the browser's file chooser. */
export function chooseFiles(): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".json,.dxf,.svg",
    multiple: true,
  });
  return new Promise((resolve) => {
    input.addEventListener("change", () => resolve([...(input.files ?? [])]));
    input.addEventListener("cancel", () => resolve([]));
    input.click();
  });
}
