import type { ModelDocument, Operator, TransformStep } from "kumiki";
import { Box3, Vector3 } from "three";
import { download } from "../commands/download.ts";
import { readFile } from "../commands/open.ts";
import { roundUpNicely, snap } from "../document/numbers.ts";
import { freeId } from "../document/tree.ts";
import type { Result } from "../engine/protocol.ts";
import { callAside, Refusal } from "../engine/worker-link.ts";
import type { Workspace } from "../workspace.ts";
import { Clay } from "./clay.ts";
import {
  BALL,
  definitions,
  freeName,
  historyOf,
  partsIn,
  type Script,
  shapeWords,
  transformWords,
  withResolution,
} from "./script.ts";
import { Tool, type ToolPart } from "./tool.ts";

const DEFAULT_RESOLUTION = 512;

/** The most triangles of the mesh that goes to the model. */
export const DETAILS = {
  coarse: { label: "Coarse", triangles: 2000 },
  medium: { label: "Medium", triangles: 10_000 },
  fine: { label: "Fine", triangles: 40_000 },
};

export interface Sending {
  /** The clay takes the place of all the model's primitives. */
  replaces: boolean;
  detail: keyof typeof DETAILS;
}

const LABELS = { add: "Adding", subtract: "Cutting", intersect: "Intersecting" };

function toolPart({ history, bounds, mesh }: Result<"clayPartOfModel">): ToolPart {
  if (!bounds) throw new Error("It holds no solid that is thick enough for clay.");
  const [[name, data]] = partsIn(history);
  return { name, data, bounds, picture: mesh };
}

/** What the user can do with the clay. */
export class Studio {
  readonly clay: Clay;
  readonly tool = new Tool();
  readonly sending: Sending = { replaces: false, detail: "fine" };
  readonly #workspace: Workspace;
  lastOperator: Operator = "subtract";
  /** The clay as it was last begun, saved or sent, and the model at that time. */
  #safe?: { script?: Script; document: ModelDocument };

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.clay = new Clay(workspace.tasks);
  }

  get unsaved(): boolean {
    return this.clay.script !== this.#safe?.script;
  }

  /** Goes on with the last clay, unless the model has changed and nothing would be lost. */
  async begin(): Promise<void> {
    const { editor } = this.#workspace;
    if (this.unsaved || this.#safe?.document === editor.document) return this.clay.step(0);
    return editor.measures.area > 0 ? this.startFromModel() : this.startFromBall();
  }

  async startFromModel(): Promise<void> {
    const part = await this.#workspace.editor.ask("clayPartOfModel", null, "Reading the model");
    await this.#start(withResolution(part.history, DEFAULT_RESOLUTION), true);
  }

  startFromBall(): Promise<void> {
    return this.#start(BALL, false);
  }

  /** From an autosave. */
  async resume(history: string, replaces: boolean): Promise<void> {
    await this.#start(history, replaces);
    this.#safe = undefined;
  }

  /** A history or a voxel file. */
  async open(file: File): Promise<void> {
    await this.clay.open(await readFile(file));
    this.#started(false);
  }

  async takeModelAsTool(): Promise<void> {
    const { editor } = this.#workspace;
    this.tool.takePart(toolPart(await editor.ask("clayPartOfModel", null, "Reading the model")));
  }

  /** A mesh, closed or not, or a voxel file. */
  async takeFileAsTool(file: File): Promise<void> {
    const part = await this.#workspace.tasks.run(
      { label: `Reading ${file.name}` },
      async (signal) => callAside("clayPartOfFile", await readFile(file), { signal }),
    );
    this.tool.takePart(toolPart(part));
  }

  apply(op: Operator): Promise<void> {
    const { primitive, part } = this.tool;
    this.lastOperator = op;
    return this.#append(LABELS[op], (script) => {
      const line = (tool: string[]) =>
        `${[op, ...tool, ...transformWords(primitive.transform)].join(" ")}\n`;
      if (!part) return line(shapeWords(primitive));
      const name = freeName(script, part.name, part.data);
      return line(["part", name]) + definitions(script.parts.has(name) ? [] : [[name, part.data]]);
    });
  }

  transform(steps: TransformStep[]): Promise<void> {
    return this.#append("Transforming", () => `transform ${transformWords(steps).join(" ")}\n`);
  }

  setResolution(resolution: number): Promise<void> {
    return this.clay.change("Replaying the history", ({ steps }) =>
      withResolution(steps, resolution),
    );
  }

  /** A point, rounded to about a voxel. */
  rounded(point: Vector3): Vector3 {
    const step = roundUpNicely((this.clay.shown?.info.voxelSize ?? 1) / 2);
    return new Vector3(...point.toArray().map((x) => snap(x, step)));
  }

  get centre(): Vector3 {
    const bounds = this.clay.shown?.info.bounds;
    return bounds
      ? this.rounded(new Box3().setFromArray(bounds.flat()).getCenter(new Vector3()))
      : new Vector3();
  }

  saveHistory(): void {
    const { script } = this.clay;
    if (script) this.#save(historyOf(script), "clay", "text/plain");
  }

  async saveVoxels(): Promise<void> {
    this.#save(await this.clay.file(), "kvox", "application/octet-stream");
  }

  async send(): Promise<void> {
    const { editor, notices, shell, viewport } = this.#workspace;
    const mesh = await this.clay.primitive(DETAILS[this.sending.detail].triangles);
    await editor.edit((document) => {
      const primitive = { ...mesh, id: freeId(document, "clay") };
      const { cells: _switched, ...kept } = document;
      return this.sending.replaces
        ? { kind: "set", document: { ...kept, primitives: [primitive] } }
        : { kind: "add", primitive };
    }, "Merging the clay");
    this.#markSafe();
    shell.leave();
    viewport.reveal();
    const text = `The clay is now a mesh of the model, true to within ${mesh.attributes?.precision} mm.`;
    notices.show({ kind: "note", text });
  }

  async #start(history: string, replaces: boolean): Promise<void> {
    await this.clay.change("Making the clay", () => history);
    this.#started(replaces);
  }

  /** Puts a ball of a fitting size on top of the new clay. */
  #started(replaces: boolean): void {
    const { span = 100, bounds = null } = this.clay.shown?.info ?? {};
    const top = this.rounded(this.centre.setZ(bounds?.[1][2] ?? 0));
    this.sending.replaces = replaces;
    this.#markSafe();
    this.tool.takeShape("sphere", roundUpNicely(span / 6), top);
    if (this.#workspace.shell.mode) this.#workspace.viewport.fit();
  }

  #markSafe(): void {
    this.#safe = { script: this.clay.script, document: this.#workspace.editor.document };
  }

  #save(content: BlobPart, extension: string, type: string): void {
    download(content, `${this.#workspace.editor.source.name}.${extension}`, type);
    this.#markSafe();
  }

  /** The user has written no line, so a refusal names none. */
  async #append(label: string, lines: (script: Script) => string): Promise<void> {
    try {
      await this.clay.change(label, (script) => script.steps + lines(script));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.code, error.message.replace(/^line \d+: /, ""));
    }
  }
}
