import { emptyDocument } from "../document/tree.ts";
import type { NamedFile } from "../engine/protocol.ts";
import type { Opener } from "../extension/types.ts";
import { type Preparation, UNTITLED } from "../state/editor.ts";
import type { Workspace } from "../workspace.ts";
import type { Sample } from "./samples.ts";

/** Opens what `prepare` finds in place of the model, and ends any mode. */
export async function replaceModel(
  { autosave, editor, shell, viewport }: Workspace,
  label: string,
  prepare: Preparation,
): Promise<void> {
  autosave.flush();
  await editor.replace(label, prepare);
  shell.leave();
  viewport.reset();
}

export function newModel(workspace: Workspace): Promise<void> {
  return replaceModel(workspace, "Starting a new model", async () => ({
    load: { kind: "load", document: emptyDocument() },
    source: { name: UNTITLED },
  }));
}

export function modelOpener(workspace: Workspace): Opener {
  return {
    noun: "model files",
    extensions: [".json"],
    open: (files) =>
      replaceModel(workspace, `Opening ${namesOf(files)}`, async () => {
        if (files.length > 1) throw new Error(`${namesOf(files)}: open a model file by itself`);
        const name = files[0].name.replace(/(\.kumiki)?\.json$/i, "") || UNTITLED;
        return { load: { kind: "open", file: await readFile(files[0]) }, source: { name } };
      }),
  };
}

/** Hands files to the opener of their kind, and shows why if that fails. */
export function openFiles({ notices, shell }: Workspace, files: File[]): Promise<void> {
  return notices.attempt(() => openerOf(files, shell.openers).open(files), { files });
}

function openerOf(files: File[], openers: Opener[]): Opener {
  const found = files.map(({ name }) => {
    const opener = openers.find(({ extensions }) =>
      extensions.some((extension) => name.toLowerCase().endsWith(extension)),
    );
    if (!opener) throw new Error(`${name}: Kumiki opens ${describeOpeners(openers)}`);
    return opener;
  });
  if (new Set(found).size > 1)
    throw new Error(`${namesOf(files)}: open one kind of file at a time`);
  return found[0];
}

export function describeOpeners(openers: Opener[]): string {
  const kinds = openers.map(({ noun, extensions }) => `${noun} (${extensions.join(", ")})`);
  return new Intl.ListFormat("en-GB").format(kinds);
}

export async function openSample(workspace: Workspace, { fileName, url }: Sample): Promise<void> {
  const bytes = await workspace.tasks.run({ label: `Loading ${fileName}` }, async (signal) => {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`${fileName}: could not be loaded (${response.status})`);
    return response.arrayBuffer();
  });
  const files = [new File([bytes], fileName)];
  const openers = workspace.shell.extensions.flatMap(({ openers = [] }) => openers);
  await openerOf(files, openers).open(files);
}

function namesOf(files: File[]): string {
  return files.map(({ name }) => name).join(", ");
}

export async function readFile(file: File): Promise<NamedFile> {
  // The engine would refuse it too, but only once the page had taken the memory.
  if (file.size > 256e6) throw new Error(`${file.name}: the file is larger than 256 MB`);
  try {
    return { name: file.name, bytes: await file.arrayBuffer() };
  } catch {
    throw new Error(`${file.name}: could not be read; is it a folder, or has it been moved?`);
  }
}

/** Shows the browser's file chooser. */
export function chooseFiles(extensions: string[]): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: extensions.join(),
    multiple: true,
  });
  return new Promise((resolve) => {
    input.addEventListener("change", () => resolve([...(input.files ?? [])]));
    input.addEventListener("cancel", () => resolve([]));
    input.click();
  });
}
