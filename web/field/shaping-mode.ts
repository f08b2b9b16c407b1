import type { Choices, ModelDocument, PrimitiveChanges } from "kumiki";
import { html, nothing } from "lit";
import { X } from "lucide";
import { Matrix4 } from "three";
import { edited, patched } from "../document/edits.ts";
import { roundUpNicely } from "../document/numbers.ts";
import { worldMatrix } from "../document/placement.ts";
import { type Entry, freeId, indexOf, lineOf } from "../document/tree.ts";
import { modeBar } from "../editing/mode-bar.ts";
import type { Mode, Pointer } from "../extension/types.ts";
import { iconButton } from "../ui/controls/buttons.ts";
import { MEASURE_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import type { Workspace } from "../workspace.ts";
import { ElementPicker } from "./element-picker.ts";
import { type Derived, type DerivedName, draftOf, kinds, sizeOf } from "./kinds.ts";
import { regionOutline, regionRows, starterRegion } from "./region.ts";
import { choiceRow, shapingFields } from "./shaping-fields.ts";
import type { Warnings } from "./warnings.ts";
import { type Wrapping, wrapping } from "./wrapping.ts";

const REACHES = { all: { label: "All" }, chosen: { label: "Chosen" }, region: { label: "Region" } };
const TARGETS = { selection: { label: "Selection" }, model: { label: "Whole model" } };

/** The primitive in hand. */
interface Work extends Pick<Wrapping, "put"> {
  primitive: Derived;
  /** The document that it is to go into. */
  document: ModelDocument;
  /** Of what its members give, in mm. */
  size: number;
  placement: Matrix4;
  /** What was selected when a new one was begun, and whether it is for all of the model even so. */
  selection?: { entries: Entry[]; passedOver: boolean };
}

/** Makes a round, a shell or their like, or changes one, under a quick preview. */
export class ShapingMode implements Mode {
  readonly #workspace: Workspace;
  readonly #warnings: Warnings;
  readonly #picker: ElementPicker;
  readonly #region: Highlight;
  #work?: Work;
  #applying = false;

  constructor(workspace: Workspace, warnings: Warnings) {
    const { editor, shell, viewport } = workspace;
    this.#workspace = workspace;
    this.#warnings = warnings;
    this.#picker = new ElementPicker(viewport);
    this.#region = new Highlight(viewport, { color: MEASURE_COLOR, width: 1.5 });
    editor.subscribe(() => {
      if (this.#work && this.#work.document !== editor.document && !this.#applying) shell.leave();
    });
  }

  /** On the selection, or else on the whole model. */
  async begin(shape: DerivedName, entries: Entry[], passedOver = false): Promise<void> {
    const { document, measures } = this.#workspace.editor;
    const { group, put } = wrapping(document, freeId(document, shape), passedOver ? [] : entries);
    const color = "primitives" in group ? group.primitives[0]?.color : undefined;
    const { primitives, ...rest } = group as Derived;
    const starter = (size: number) => kinds[shape].starter(roundUpNicely((size || 20) / 100));
    const size = sizeOf(measures.bounds);
    const primitive = patched(rest as Derived, {
      shape,
      ...starter(size),
      color,
      primitives,
    }) as Derived;
    await this.#enter({ primitive, put, document, size, selection: { entries, passedOver } });
  }

  async reopen(primitive: Derived): Promise<void> {
    const { document, measures } = this.#workspace.editor;
    const put: Work["put"] = (next) => ({ kind: "replace", id: primitive.id, primitives: [next] });
    await this.#enter({ primitive, put, document, size: sizeOf(measures.bounds) });
  }

  readonly commands = [{ label: "Apply", keys: ["Enter"], run: () => this.#apply() }];

  readonly pointer = {
    cursor: "default",
    move: (pointer: Pointer) => this.#point(pointer),
    leave: () => this.#point(undefined),
    click: (pointer: Pointer) => this.#toggle(this.#point(pointer)),
  };

  hint(): string {
    const { primitive } = this.#work as Work;
    if (primitive.shape === "shell") return "Click the faces to leave open.";
    if (primitive.shape === "round")
      return "To round only some edges, click them, or a face for all around it.";
    return "Set the length, then apply.";
  }

  toolbar() {
    const { label } = kinds[(this.#work as Work).primitive.shape];
    const apply = { label: "Apply", enabled: !this.#applying, run: () => this.#apply() };
    return modeBar(this.#workspace, label, "A quick preview", apply);
  }

  panel() {
    const { primitive, size, selection } = this.#work as Work;
    const { label, description } = kinds[primitive.shape];
    const attempt = (action: () => unknown) => this.#workspace.notices.attempt(action);
    const set = (changes: PrimitiveChanges) => this.#revise(changes);
    const slide = (changes: PrimitiveChanges) => attempt(() => set(changes));
    const retarget = (target: string) =>
      attempt(() => this.begin(primitive.shape, selection?.entries ?? [], target === "model"));
    return html`
      <section>
        <h2>${label}</h2>
        <p class="quiet">${description}</p>
        ${selection?.entries.length ? choiceRow("On", TARGETS, selection.passedOver ? "model" : "selection", retarget) : nothing}
        ${shapingFields(primitive, size, { slide, set, attempt })} ${this.#warnings.rowsFor(primitive.id)}
      </section>
      ${primitive.shape === "round" ? this.#edgeFields(primitive, slide) : nothing}
      ${primitive.shape === "shell" ? html`<section><h3>Open faces</h3>${this.#chosenList(slide)}</section>` : nothing}
    `;
  }

  left(): void {
    const { editor, notices } = this.#workspace;
    this.#work = undefined;
    this.#picker.show(undefined, []);
    this.#region.show();
    void notices.watch(() => editor.preview(undefined));
  }

  #edgeFields(
    { edges, region }: Extract<Derived, { shape: "round" }>,
    choose: (changes: PrimitiveChanges) => unknown,
  ) {
    const limit = (reach: keyof typeof REACHES) =>
      choose({
        edges: reach === "chosen" ? [] : null,
        region: reach === "region" ? starterRegion(this.#picker.bounds) : null,
      });
    return html`<section>
      ${choiceRow("Edges", REACHES, edges ? "chosen" : region ? "region" : "all", limit)}
      ${edges ? this.#chosenList(choose) : nothing}
      ${region ? regionRows(region, (to) => this.#revise({ region: to })) : nothing}
      ${edges ? nothing : html`<p class="quiet">Whatever is thinner than the convex ball goes. Choose edges to round a thin part.</p>`}
    </section>`;
  }

  #chosenList(choose: (changes: PrimitiveChanges) => unknown) {
    const { key, names } = this.#chosen;
    if (!key || names.length === 0)
      return html`<p class="quiet">None yet. Click them in the view.</p>`;
    return html`<ul>
      ${names.map(
        (name) => html`<li class="line">
          <span class="clipped spacer">${name}</span>
          ${iconButton(`Drop ${name}`, X, () => choose({ [key]: names.filter((it) => it !== name) }))}
        </li>`,
      )}
    </ul>`;
  }

  /** What a click in the view chooses, under which key, and what has been chosen. */
  get #chosen(): { kind?: keyof Choices; key?: "edges" | "open"; names: string[] } {
    const primitive = this.#work?.primitive;
    if (primitive?.shape === "round")
      return { kind: "edges", key: "edges", names: primitive.edges ?? [] };
    if (primitive?.shape === "shell")
      return { kind: "faces", key: "open", names: primitive.open ?? [] };
    return { names: [] };
  }

  #point(pointer: Pointer | undefined): string[] {
    const { kind } = this.#chosen;
    return kind ? this.#picker.point(kind, pointer) : [];
  }

  async #toggle(pointed: string[]): Promise<void> {
    const { kind, key, names } = this.#chosen;
    if (!kind || !key || pointed.length === 0) return;
    const chosen = this.#picker.expand(kind, names);
    const next = pointed.every((it) => chosen.includes(it))
      ? chosen.filter((it) => !pointed.includes(it))
      : [...new Set([...chosen, ...pointed])];
    await this.#revise({ [key]: next });
  }

  async #enter(start: Omit<Work, "placement">): Promise<void> {
    const { editor, shell } = this.#workspace;
    const { id } = start.primitive;
    const entry = indexOf(edited(start.document, start.put(start.primitive))).get(id) as Entry;
    const work = { ...start, placement: worldMatrix(lineOf(entry)) };
    if (shell.mode !== this) shell.leave();
    this.#work = work;
    this.#picker.offer({ faces: [], edges: [] }, work.placement);
    editor.select(undefined);
    shell.enter(this);
    try {
      await this.#revise({});
      if (this.#work !== work || !this.#chosen.kind) return;
      this.#picker.offer(await editor.peek("choices", id), work.placement);
      this.#draw();
    } catch (error) {
      if (this.#work === work) shell.leave();
      throw error;
    }
  }

  /** Changes that the engine refuses are taken back. */
  async #revise(changes: PrimitiveChanges): Promise<void> {
    const work = this.#work as Work;
    const before = work.primitive;
    const primitive = patched(before, changes) as Derived;
    work.primitive = primitive;
    this.#draw();
    try {
      const draft = patched(primitive, draftOf(primitive, work.size));
      await this.#workspace.editor.preview(work.put(draft), "A quick preview");
    } catch (error) {
      if (work.primitive === primitive) work.primitive = before;
      this.#draw();
      throw error;
    }
  }

  #draw(): void {
    const { kind, names } = this.#chosen;
    const { primitive, placement = new Matrix4() } = this.#work ?? {};
    const region = primitive?.shape === "round" && primitive.region;
    this.#picker.show(kind, names);
    this.#region.show({ segments: region ? regionOutline(region, placement) : [] });
    this.#workspace.shell.refresh();
  }

  /** If the user stops the refinement, the mode stays on. */
  async #apply(): Promise<void> {
    const { editor, shell } = this.#workspace;
    const work = this.#work;
    if (!work || this.#applying) return;
    const bare = work.primitive.shape === "shell" && work.primitive.open?.length === 0;
    const primitive = patched(work.primitive, bare ? { open: null } : {});
    this.#applying = true;
    shell.refresh();
    try {
      await editor.edit(() => work.put(primitive), `Refining the ${primitive.shape}`);
      if (this.#work === work) shell.leave();
      editor.select(primitive.id);
    } catch (error) {
      if (this.#work === work) await this.#revise({});
      throw error;
    } finally {
      this.#applying = false;
      shell.refresh();
    }
  }
}
