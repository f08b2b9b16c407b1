import "../../ui/sketch/entry-bar.ts";
import "../../ui/sketch/faces-overlay.ts";
import { html } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Eraser, Focus, PenTool, SquareSquare } from "lucide";
import { freeId } from "../../document/tree.ts";
import type { Command, Draft, Mode, PointerHandler } from "../../extension/types.ts";
import { commandButton } from "../../ui/controls/buttons.ts";
import { facesPanel } from "../../ui/sketch/faces-panel.ts";
import type { Workspace } from "../../workspace.ts";
import { looking } from "./looking.ts";
import { Pen } from "./pen.ts";
import { FacesSession, type FacesWork, type Skin } from "./session.ts";
import { SkinView } from "./skin-view.ts";

export const FACES_DRAFT = "face-sketch-1";

const TOOLS = {
  pen: {
    label: "Edges",
    icon: PenTool,
    keys: ["L"],
    description: "Click corner to corner, or draw freehand.",
  },
  hole: {
    label: "Hole loop",
    icon: SquareSquare,
    keys: ["H"],
    description: "A loop in a face, even where other corners show through it.",
  },
  erase: {
    label: "Erase face",
    icon: Eraser,
    keys: ["E"],
    description: "Opens the surface, to draw on from there.",
  },
  look: {
    label: "Look square on",
    icon: Focus,
    keys: ["N"],
    description: "At a face, or at the wall that an open edge would get.",
  },
} satisfies Record<string, Omit<Command, "run">>;

type ToolName = keyof typeof TOOLS;

export async function openFaces(workspace: Workspace, work: FacesWork): Promise<void> {
  const { editor, shell } = workspace;
  const skin = await editor.ask("sketchFaces", work.acts, "Opening the sketch");
  shell.leave();
  editor.select(undefined);
  shell.enter(new FacesMode(new FacesSession(workspace, work, skin)));
}

/** The screen while a solid is drawn face by face. It stands in for the model. */
export class FacesMode implements Mode {
  readonly session: FacesSession;
  readonly commands: Command[];
  readonly #view = new SkinView();
  readonly #unsubscribers: (() => void)[];
  #toolName: ToolName = "pen";
  #tool: PointerHandler;
  #drawn?: Skin;
  #shown = "";

  constructor(session: FacesSession) {
    this.session = session;
    this.#tool = new Pen(session, false);
    this.commands = [
      ...(Object.keys(TOOLS) as ToolName[]).map((name) => ({
        ...TOOLS[name],
        pressed: () => name === this.#toolName,
        run: () => session.turns.run(() => this.#use(name)),
      })),
      { label: "Done", keys: ["Enter"], run: () => this.#enter() },
    ];
    const { notices } = session.workspace;
    this.#unsubscribers = [
      session.subscribe(() => this.#refresh()),
      session.typing.subscribe(
        () => void notices.watch(() => session.typing.begun && this.#pen?.retyped()),
      ),
    ];
    this.#refresh();
  }

  get pointer(): PointerHandler {
    return this.#tool;
  }

  readonly history = {
    canStep: (steps: -1 | 1) => this.session.canStep(steps),
    step: (steps: -1 | 1) => this.session.turns.run(() => this.session.step(steps)),
  };

  hint(): string {
    const { skin, pen } = this.session;
    if (this.#toolName === "erase") return "Click the face to take away.";
    if (this.#toolName === "look")
      return "Click a face, or a blue edge to draw a wall square to its face.";
    if (pen) return "Click the next corner, or type a length and press Enter. Esc lifts the pen.";
    if (this.#toolName === "hole" || skin.closed)
      return "Draw a loop inside a face for a pocket, a boss or a through hole.";
    if (skin.faces.length === 0)
      return "Draw the first face: click its corners, or draw it in one stroke. It will face you.";
    return "Turn the view (the cube, right-drag, or keys 1 to 6), and draw the next face between blue corners.";
  }

  toolbar() {
    const { workspace } = this.session;
    return html`${this.commands.slice(0, -1).map((command) => commandButton(command, workspace))}`;
  }

  panel() {
    return facesPanel(this);
  }

  overlay() {
    const { session } = this;
    const { workspace } = session;
    return keyed(
      session,
      html`
      <kumiki-faces-overlay .workspace=${workspace} .session=${session}></kumiki-faces-overlay>
      <kumiki-entry-bar .workspace=${workspace} .session=${session} .entry=${this.#entry}></kumiki-entry-bar>
    `,
    );
  }

  /** Without a line in hand, the digits turn the view. */
  key(event: KeyboardEvent): boolean {
    return this.session.pen !== undefined && this.session.typing.takeKey(event);
  }

  back(): Promise<void> {
    const { session } = this;
    return session.turns.run(() => {
      const { lines, closed, faces } = session.skin;
      if (session.typing.begun) return session.typing.clear();
      if (session.pen) return session.putPen(undefined);
      if (this.#toolName !== "pen") return this.#use("pen");
      if (lines.length > 0) return session.perform({ kind: "drop" });
      return (closed || faces.length === 0) && this.finish();
    });
  }

  draft(): Draft | undefined {
    const { work } = this.session;
    return work.acts.length > 1 ? { kind: FACES_DRAFT, data: work } : undefined;
  }

  left(): void {
    const { editor, viewport } = this.session.workspace;
    for (const unsubscribe of this.#unsubscribers) unsubscribe();
    this.session.turns.end();
    viewport.standIn(undefined);
    this.#view.dispose();
    editor.peek("forgetFaces", null).catch(() => undefined);
  }

  /** The model keeps the solid as it was when it was last closed. */
  finish(): void {
    const { workspace, work, skin } = this.session;
    workspace.shell.leave();
    workspace.editor.select(work.made?.id);
    workspace.viewport.reveal();
    if (skin.closed || skin.faces.length + skin.lines.length === 0) return;
    workspace.notices.show({
      kind: "note",
      text: `The surface was still open, so ${work.made ? "the solid stays as it last closed" : "it made no solid"}.`,
      actions: [{ label: "Go on drawing", run: () => openFaces(workspace, work) }],
    });
  }

  async keepAsSheet(): Promise<void> {
    const { workspace, work } = this.session;
    const { editor, shell } = workspace;
    const shape = await editor.peek("sketchedShape", work.acts);
    await editor.edit((document) => ({
      kind: "add",
      primitive: { id: freeId(document, "sheet"), ...shape },
    }));
    shell.leave();
  }

  get #pen(): Pen | undefined {
    return this.#tool instanceof Pen ? this.#tool : undefined;
  }

  readonly #entry = () => this.#pen?.entry();

  async #enter(): Promise<void> {
    const { session } = this;
    await session.turns.run(() => undefined);
    if (session.typing.begun) await this.#entry()?.submit();
    else if (session.pen) session.putPen(undefined);
    else this.finish();
  }

  #use(name: ToolName): void {
    const { session } = this;
    this.#toolName = name;
    if (name === "look") this.#tool = looking(session, this.#view, () => this.#use("pen"));
    else if (name === "erase") this.#tool = this.#eraser;
    else this.#tool = new Pen(session, name === "hole");
    session.typing.clear();
    session.putPen(undefined);
  }

  readonly #eraser: PointerHandler = {
    drags: true,
    click: (pointer) => {
      const { session } = this;
      const view = session.view(pointer);
      return session.turns.run(() =>
        session.perform({ kind: "erase", view, pointer: pointer.ray.origin }),
      );
    },
  };

  #refresh(): void {
    const { skin, workspace, work, laid } = this.session;
    const redrawn = skin !== this.#drawn;
    this.#drawn = skin;
    if (redrawn) workspace.viewport.standIn(this.#view.object, this.#view.show(skin));
    // After its loop, a hole's walls must join open corners again.
    if (redrawn && this.#toolName === "hole" && laid.length > 0) this.#use("pen");
    const shown = `${this.#toolName} ${this.hint()} ${work.made?.by}`;
    if (redrawn || shown !== this.#shown) workspace.shell.refresh();
    this.#shown = shown;
  }
}
