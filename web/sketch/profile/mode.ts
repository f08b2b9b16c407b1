import "../../ui/sketch/dimension-labels.ts";
import "../../ui/sketch/entry-bar.ts";
import "../../ui/sketch/profile-overlay.ts";
import "../../ui/sketch/profile-panel.ts";
import { html } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { FileInput, Focus } from "lucide";
import { Box3 } from "three";
import { chooseFiles } from "../../commands/open.ts";
import type { Command, Draft, Mode, Opener, PointerHandler } from "../../extension/types.ts";
import { commandButton } from "../../ui/controls/buttons.ts";
import type { Workspace } from "../../workspace.ts";
import { eraseSelection, toggleConstruction } from "./actions.ts";
import { extentOf } from "./arranging.ts";
import { Frame } from "./frame.ts";
import { importProfiles, PROFILE_EXTENSIONS } from "./importing.ts";
import { ownOf, partsOf } from "./parts.ts";
import { SweepPreview, withoutOwn } from "./preview.ts";
import { ProfileSession, type Work } from "./session.ts";
import { shapes } from "./shapes.ts";
import type { Tool } from "./tool.ts";
import { TOOLS, type ToolName } from "./tools.ts";

export const PROFILE_DRAFT = "profile-sketch-1";

/** A change of volume by a smaller fraction than this is only rounding. */
const VOLUME_NOISE = 1e-12;

/** In the toolbar they follow the first, and their icons need no words. */
const SHAPE_TOOLS = Object.keys(shapes).length;

export async function openSketch(workspace: Workspace, work: Work): Promise<ProfileMode> {
  const { editor, shell } = workspace;
  const { site, sketch } = work;
  const solution = await editor.ask("reviseSketch", { sketch }, "Opening the sketch");
  await editor.preview(withoutOwn(site));
  const edges = await editor.peek("sketchGuides", new Frame([...site.place, ...site.outer]).axes);
  shell.leave();
  editor.select(undefined);
  const mode = new ProfileMode(new ProfileSession(workspace, work, solution, edges));
  shell.enter(mode);
  return mode;
}

/** The screen while a profile is sketched. */
export class ProfileMode implements Mode {
  readonly session: ProfileSession;
  readonly preview: SweepPreview;
  readonly commands: Command[];
  readonly #toolCommands: Command[];
  readonly #unsubscribers: (() => void)[];
  #toolName: ToolName;
  #tool: Tool;
  #shown: unknown[] = [];

  constructor(session: ProfileSession) {
    const { viewport, notices } = session.workspace;
    this.session = session;
    this.preview = new SweepPreview(session);
    this.#toolName = session.sketch.curves.length > 0 ? "select" : "rectangle";
    this.#tool = TOOLS[this.#toolName].make(session);
    this.#toolCommands = (Object.keys(TOOLS) as ToolName[]).map((name) => ({
      ...TOOLS[name],
      keys: [TOOLS[name].key],
      pressed: () => name === this.#toolName,
      run: () => session.turns.run(() => this.#use(name)),
    }));
    this.commands = [...this.#toolCommands, this.#import, this.#face, ...this.#keyCommands()];
    viewport.enterPlane(session.frame.plane);
    if (session.sketch.curves.length > 0) this.#frameSketch();
    this.#unsubscribers = [
      session.subscribe(() => this.#refresh()),
      session.typing.subscribe(() => void notices.watch(() => this.#tool.retyped?.())),
      viewport.subscribe(() => void this.preview.update()),
    ];
  }

  get tool(): Tool {
    return this.#tool;
  }

  get toolName(): ToolName {
    return this.#toolName;
  }

  get pointer(): PointerHandler {
    return Object.assign(this.#tool, { drags: true });
  }

  readonly opener: Opener = {
    noun: "profiles",
    extensions: PROFILE_EXTENSIONS,
    open: (files) =>
      this.session.turns.run(async () => {
        this.#use("select");
        await importProfiles(this.session, files);
        this.#frameSketch();
      }),
  };

  /** While a shape is in hand, undo drops that first. */
  readonly history = {
    canStep: (steps: -1 | 1) =>
      this.session.canStep(steps) || (steps < 0 && Boolean(this.#tool.inHand)),
    step: (steps: -1 | 1) =>
      this.session.turns.run(() => {
        const halfDrawn = this.#tool.inHand && this.#toolName !== "line";
        this.#tool.drop?.();
        if (!halfDrawn || steps > 0) this.session.step(steps);
      }),
  };

  readonly #import: Command = {
    label: "Import",
    icon: FileInput,
    description: "Outlines from a DXF or SVG file. It may also be dropped here.",
    run: async () => {
      const files = await chooseFiles(PROFILE_EXTENSIONS);
      if (files.length > 0) await this.opener.open(files);
    },
  };

  readonly #face: Command = {
    label: "Face the sketch",
    icon: Focus,
    description: "Looks square on, and shows all of it.",
    keys: ["N", "F"],
    run: () => this.#frameSketch(),
  };

  hint(): string {
    const ready =
      !this.#tool.inHand &&
      this.session.selection.length === 0 &&
      this.session.solution.profile.length > 0;
    return `${this.#tool.hint()}${ready ? " Enter finishes." : ""}`;
  }

  toolbar() {
    const { workspace } = this.session;
    const [select, ...others] = this.#toolCommands.map((command, index) =>
      commandButton(command, workspace, { bare: index <= SHAPE_TOOLS }),
    );
    return html`${select}<hr />${others.slice(0, SHAPE_TOOLS)}<hr />${others.slice(SHAPE_TOOLS)}<hr />
      ${commandButton(this.#import, workspace)}<span class="spacer"></span>
      ${commandButton(this.#face, workspace, { bare: true })}`;
  }

  panel() {
    const { session } = this;
    return keyed(
      session,
      html`<kumiki-profile-panel .workspace=${session.workspace} .session=${session} .mode=${this}></kumiki-profile-panel>`,
    );
  }

  overlay() {
    const { session } = this;
    const { workspace } = session;
    return keyed(
      session,
      html`
      <kumiki-profile-overlay .workspace=${workspace} .session=${session}></kumiki-profile-overlay>
      <kumiki-dimension-labels .workspace=${workspace} .session=${session} ?passive=${this.#tool.inHand || this.#toolName === "trim"}></kumiki-dimension-labels>
      <kumiki-entry-bar .workspace=${workspace} .session=${session} .entry=${this.#entry}></kumiki-entry-bar>
    `,
    );
  }

  key(event: KeyboardEvent): boolean {
    return (
      (this.session.turns.busy || this.#entry() !== undefined) && this.session.typing.takeKey(event)
    );
  }

  back(): Promise<void> {
    const { session } = this;
    return session.turns.run(() => {
      if (session.typing.begun) session.typing.clear();
      else if (this.#tool.inHand) this.#tool.drop?.();
      else if (session.selection.length > 0) session.select([]);
      else if (session.sketch.curves.length === 0) this.cancel();
      else if (this.#toolName !== "select") this.#use("select");
      else if (session.site.id !== undefined && !session.canStep(-1)) this.cancel();
    });
  }

  draft(): Draft | undefined {
    const { work } = this.session;
    return work.sketch.curves.length > 0 ? { kind: PROFILE_DRAFT, data: work } : undefined;
  }

  left(): void {
    for (const unsubscribe of this.#unsubscribers) unsubscribe();
    this.session.turns.end();
    this.preview.end();
    this.session.workspace.viewport.leavePlane();
  }

  /** Makes the primitive. If the engine refuses it, the sketch stays open. */
  finish(): Promise<void> {
    const { session } = this;
    const { editor, notices, shell, viewport } = session.workspace;
    return session.turns.run(async () => {
      const before = editor.measures.volume;
      await editor.edit(() => session.edit());
      if (session.site.id !== undefined) editor.select(session.site.id);
      shell.leave();
      viewport.reveal();
      if (
        session.site.id !== undefined ||
        Math.abs(editor.measures.volume - before) > VOLUME_NOISE * before
      )
        return;
      const text =
        session.sweep.op === "subtract"
          ? "The cut misses the model, so it removes nothing."
          : "It lies inside the model, so it adds nothing.";
      notices.show({ kind: "note", text });
    });
  }

  cancel(): void {
    const { workspace, work } = this.session;
    const worked =
      work.sketch.curves.length > 0 && (this.session.canStep(-1) || work.site.id === undefined);
    workspace.shell.leave();
    const actions = [{ label: "Bring it back", run: () => openSketch(workspace, work) }];
    if (worked)
      workspace.notices.show({
        kind: "note",
        text: "The sketch was put away unfinished.",
        actions,
      });
  }

  readonly #entry = () => this.#tool.entry();

  #keyCommands(): Command[] {
    const { session } = this;
    const erasable = () => Object.values(ownOf(session.selection)).flat().length > 0;
    const selectAll = () => {
      this.#use("select");
      session.select(partsOf({ curves: [...session.sketch.curves.keys()] }));
    };
    const enter = async () => {
      await session.turns.run(() => undefined);
      if (session.typing.begun) return this.#entry()?.submit();
      return this.#tool.inHand ? this.#tool.drop?.() : this.finish();
    };
    return [
      { label: "Finish", keys: ["Enter"], run: enter },
      {
        label: "Erase",
        keys: ["Delete", "Backspace"],
        run: () => erasable() && eraseSelection(session),
      },
      {
        label: "Construction",
        keys: ["Q"],
        run: () => session.selection.length > 0 && toggleConstruction(session),
      },
      { label: "Select all", keys: ["Control+A"], run: () => session.turns.run(selectAll) },
    ];
  }

  #use(name: ToolName): void {
    const { session } = this;
    this.#toolName = name;
    this.#tool = TOOLS[name].make(session);
    session.typing.clear();
    if (name !== "select" && name !== "dimension") session.select([]);
    session.show({});
  }

  /** The shell renders again only when what it shows has changed, and not at each move of the pointer. */
  #refresh(): void {
    void this.preview.update();
    const shown = [this.hint(), this.#tool, this.session.settled, this.session.sweep];
    if (shown.every((part, at) => part === this.#shown[at])) return;
    this.#shown = shown;
    this.session.workspace.shell.refresh();
  }

  #frameSketch(): void {
    const { frame, sketch, workspace } = this.session;
    const [low, high] = extentOf(sketch, { points: [], curves: [...sketch.curves.keys()] });
    const box = new Box3().setFromArray([...low, 0, ...high, 0]).applyMatrix4(frame.matrix);
    const { bounds } = workspace.editor.shown.measures;
    if (bounds) box.union(new Box3().setFromArray(bounds.flat()));
    workspace.viewport.lookFrom(frame.plane.normal, sketch.curves.length > 0 ? box : undefined);
  }
}
