import type { Primitive, Vec3, VoxelInfo, VoxelPoints } from "kumiki";
import type { Argument, Method, NamedFile, Ray, Result } from "../engine/protocol.ts";
import { WorkerLink } from "../engine/worker-link.ts";
import { History } from "../state/history.ts";
import { Store } from "../state/store.ts";
import type { Tasks } from "../state/tasks.ts";
import { definitions, partsIn, type Script } from "./script.ts";

interface Shown {
  info: VoxelInfo;
  points: VoxelPoints;
}

/** A worker, and what it holds. */
interface Bench {
  link: WorkerLink;
  parts: Map<string, string>;
  script?: Script;
}

/**
 * The clay and its undo. The page keeps only histories, and a worker of its own makes the voxels.
 * If that is stopped, the next one replays the history. A method that fails changes nothing.
 */
export class Clay extends Store {
  readonly #tasks: Tasks;
  #scripts?: History<Script>;
  #bench?: Bench;
  #shown?: Shown;

  constructor(tasks: Tasks) {
    super();
    this.#tasks = tasks;
  }

  /** Undefined until there has been any clay. */
  get script(): Script | undefined {
    return this.#scripts?.current;
  }

  /** Undefined while it rests. */
  get shown(): Shown | undefined {
    return this.#shown;
  }

  /** `plan` gives a history, once earlier changes are done. It may use the script's parts. */
  change(label: string, plan: (script: Script) => string): Promise<void> {
    return this.#tasks.run({ label }, async (signal) => {
      const before = this.script ?? { steps: "", parts: new Map() };
      const history = plan(before);
      const parts = new Map([...before.parts, ...partsIn(history)]);
      const { steps, ...shown } = await this.#replay(history, parts, signal);
      this.#push({ steps, parts }, shown);
    });
  }

  /** A history or a voxel file. */
  open(file: NamedFile): Promise<void> {
    return this.#tasks.run({ label: `Opening ${file.name}` }, async (signal) => {
      const bench = this.#liveBench();
      const { steps, history, ...shown } = await bench.link.call("clayOpen", file, { signal });
      bench.parts = partsIn(history);
      this.#push({ steps, parts: new Map(bench.parts) }, shown);
    });
  }

  canStep(steps: -1 | 1): boolean {
    return this.#scripts?.peek(steps) !== undefined;
  }

  /** Undoes (-1) or redoes (1), or shows the clay again after a rest (0). */
  step(steps: -1 | 0 | 1): Promise<void> {
    const label = ["Undoing", "Making the clay", "Redoing"][steps + 1];
    return this.#tasks.run({ label }, async (signal) => {
      const script = this.#scripts?.peek(steps);
      if (!script) return;
      const shown = await this.#replay(script.steps, script.parts, signal);
      this.#scripts?.go(steps);
      this.#settle(shown);
    });
  }

  async pick(ray: Ray): Promise<Vec3 | undefined> {
    return (await this.#ask("Working", "clayPick", ray))?.point;
  }

  file(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#ask("Writing the file", "clayFile", null);
  }

  primitive(triangles: number): Promise<Primitive> {
    return this.#ask("Making a mesh of the clay", "clayPrimitive", triangles);
  }

  /** Gives its memory back. */
  rest(): void {
    this.#bench?.link.stop(new DOMException("The clay was closed.", "AbortError"));
    this.#shown = undefined;
    this.changed();
  }

  #liveBench(): Bench {
    if (!this.#bench?.link.alive) this.#bench = { link: new WorkerLink(), parts: new Map() };
    return this.#bench;
  }

  /** Parts that the worker lacks go last, so that lines keep their numbers. */
  async #replay(history: string, parts: Script["parts"], signal: AbortSignal) {
    const bench = this.#liveBench();
    const own = partsIn(history);
    const lacking = [...parts].filter(
      ([name, data]) => !own.has(name) && bench.parts.get(name) !== data,
    );
    const state = await bench.link.call("clayReplay", `${history}\n${definitions(lacking)}`, {
      signal,
    });
    bench.parts = new Map([...bench.parts, ...parts]);
    return state;
  }

  #ask<Name extends Method>(label: string, method: Name, argument: Argument<Name>) {
    return this.#tasks.run<Result<Name>>({ label }, async (signal): Promise<Result<Name>> => {
      const [bench, script] = [this.#liveBench(), this.script];
      if (script && bench.script !== script) await this.#replay(script.steps, script.parts, signal);
      bench.script = script;
      return bench.link.call(method, argument, { signal });
    });
  }

  #push(script: Script, shown: Shown): void {
    if (this.#scripts) this.#scripts.push(script);
    else this.#scripts = new History(script);
    this.#settle(shown);
  }

  #settle(shown: Shown): void {
    this.#liveBench().script = this.script;
    this.#shown = shown;
    this.changed();
  }
}
