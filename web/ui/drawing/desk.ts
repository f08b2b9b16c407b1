import type { LineCorrection, ModelDocument, Solution, SolveOptions } from "kumiki";
import { readFile, replaceModel } from "../../commands/open.ts";
import { emptyDocument } from "../../document/tree.ts";
import type { Preparation, Source } from "../../state/editor.ts";
import { Store } from "../../state/store.ts";
import type { Report } from "../../state/tasks.ts";
import type { Workspace } from "../../workspace.ts";
import { Solver } from "./solver.ts";
import { type Input, inViewOrder, type Study, titleOf } from "./study.ts";
import { thumbnailOf } from "./thumbnail.ts";

/** How many solutions are looked for unasked, and then at each request for more. */
const BATCH = 4;

interface Shown {
  study: Study;
  /** The index of the solution that the model began as. */
  chosen: number;
}

/** A drawing that gave no solid. It is shown, and the open model stays. */
class Unsolved extends Error {
  readonly study: Study;

  constructor(study: Study) {
    super(study.failure?.text);
    this.study = study;
  }
}

/** The drawing beside the model. Each correction or choice makes a new model, so it can be undone. */
export class Desk extends Store {
  readonly #workspace: Workspace;
  readonly #solver = new Solver();
  readonly #bySource = new WeakMap<Source, Shown>();
  readonly #asFound = new WeakSet<ModelDocument>();
  #unsolved?: Shown;
  #source: Source;
  #background?: AbortController;
  #hidden = false;

  constructor(workspace: Workspace) {
    super();
    this.#workspace = workspace;
    this.#source = workspace.editor.source;
    workspace.editor.subscribe(() => this.#followEditor());
  }

  get shown(): Shown | undefined {
    return this.#unsolved ?? this.#bySource.get(this.#workspace.editor.source);
  }

  get solution(): Solution | undefined {
    return this.shown?.study.report?.solutions[this.shown.chosen];
  }

  /** Whether the model has been changed since it was found. */
  get edited(): boolean {
    return !this.#asFound.has(this.#workspace.editor.document);
  }

  get searching(): boolean {
    return this.#background !== undefined;
  }

  get hidden(): boolean {
    return this.#hidden;
  }

  toggle(): void {
    if (this.#unsolved) this.#unsolved = undefined;
    else this.#hidden = !this.#hidden;
    this.changed();
  }

  async open(files: File[]): Promise<void> {
    return this.#solve({ files: inViewOrder(await Promise.all(files.map(readFile))) }, {});
  }

  async turnTo(page: number): Promise<void> {
    if (this.shown) await this.#solve({ ...this.shown.study.input, page }, {});
  }

  /** Solves again, with these options in place of the earlier ones of the same names. */
  async correct(changes: SolveOptions): Promise<void> {
    const study = this.shown?.study;
    if (study) await this.#solve(study.input, { ...study.options, ...changes });
  }

  correctLine(line: LineCorrection): Promise<void> {
    return this.correct({ lines: [...(this.shown?.study.options.lines ?? []), line] });
  }

  async reset(): Promise<void> {
    if (this.shown) await this.#solve(this.shown.study.input, {});
  }

  async choose(chosen: number): Promise<void> {
    const { editor } = this.#workspace;
    const study = this.shown?.study;
    if (!study) return;
    const { name } = editor.source;
    await editor.replace("Building the solid", async () => this.#opening({ study, chosen }, name));
    this.#asFound.add(editor.document);
    this.changed();
  }

  /** Looks for further solutions while the user goes on working. */
  async findMore(count = BATCH): Promise<void> {
    const study = this.shown?.study;
    if (!study?.report || this.#background) return;
    const own = new AbortController();
    const call = { signal: own.signal };
    study.ended ||= study.report.complete;
    this.#background = own;
    try {
      for (let left = count; left > 0 && !study.ended; left--) {
        this.changed();
        await this.#solver.extend(study, call);
        const { solutions } = study.report;
        while (solutions.length > 1 && study.thumbnails.length < solutions.length) {
          const index = study.thumbnails.length;
          const mesh = await this.#solver.mesh(study, index, call);
          study.thumbnails.push(mesh ? thumbnailOf(mesh, solutions[index].edges ?? []) : "");
        }
      }
    } finally {
      if (this.#background === own) this.#background = undefined;
      this.changed();
    }
  }

  stopSearching(): void {
    this.#background?.abort();
    this.#background = undefined;
    this.changed();
  }

  async #solve(input: Input, options: SolveOptions): Promise<void> {
    const { editor, notices, viewport } = this.#workspace;
    const label = `Finding the solid in ${titleOf(input)}`;
    const correcting = !this.#unsolved && input === this.shown?.study.input;
    const name = correcting ? editor.source.name : input.files[0].name.replace(/\.[^.]*$/, "");
    const prepare: Preparation = async (signal, report) => {
      this.stopSearching();
      const onProgress = progressOf(label, report);
      const study = await this.#solver.solve(input, options, { signal, onProgress });
      if (!study.report && !correcting) throw new Unsolved(study);
      this.#hidden = false;
      return this.#opening({ study, chosen: 0 }, name);
    };
    try {
      if (correcting) await editor.replace(label, prepare);
      else await replaceModel(this.#workspace, label, prepare);
    } catch (error) {
      if (!(error instanceof Unsolved)) throw error;
      this.#unsolved = { study: error.study, chosen: 0 };
      this.#hidden = false;
      this.changed();
      return;
    }
    this.#asFound.add(editor.document);
    if (correcting) viewport.reveal();
    this.changed();
    if (!this.shown?.study.report?.cutShort) void notices.watch(() => this.findMore(BATCH - 1));
  }

  #opening(shown: Shown, name: string): Awaited<ReturnType<Preparation>> {
    const source = { name };
    this.#bySource.set(source, shown);
    const document = shown.study.report?.solutions[shown.chosen].document ?? emptyDocument();
    return { load: { kind: "load", document }, source };
  }

  #followEditor(): void {
    const { source } = this.#workspace.editor;
    if (source !== this.#source) {
      const before = this.#bySource.get(this.#source)?.study;
      this.#source = source;
      this.#unsolved = undefined;
      if (this.shown?.study !== before) this.stopSearching();
      if (!this.shown) this.#solver.stop();
    }
    this.changed();
  }
}

function progressOf(label: string, report: Report) {
  return ({ stage, share }: { stage: string; share: number }) =>
    report({ label: `${label}: ${stage}`, fraction: share > 0 ? share : undefined });
}
