import "../editing/handles/handles.ts";
import "./panel.ts";
import { html } from "lit";
import { Group } from "three";
import { formatAmount, formatNumber } from "../document/numbers.ts";
import { Dragging } from "../editing/handles/dragging.ts";
import type { Command, Draft, Mode, Opener, PointerHandler } from "../extension/types.ts";
import { commandButton } from "../ui/controls/buttons.ts";
import type { Workspace } from "../workspace.ts";
import { ClayView } from "./clay-view.ts";
import { MESH_FILES, operatorCommands, toolCommands } from "./commands.ts";
import { clayPointer } from "./pointer.ts";
import { historyOf } from "./script.ts";
import { Studio } from "./studio.ts";
import { ToolView } from "./tool-view.ts";

/** The data of a draft of the kind "clay-1". */
export interface ClayDraft {
  history: string;
  replaces: boolean;
}

const touch = matchMedia("(pointer: coarse)");

/** The clay workspace. The clay outlasts it, until the page is closed. */
export class ClayMode implements Mode {
  readonly studio: Studio;
  readonly pointer: PointerHandler;
  readonly commands: Command[];
  readonly opener: Opener;
  readonly history: Mode["history"];
  readonly #workspace: Workspace;
  readonly #operators: Command[];
  readonly #tools: Command[];
  readonly #dragging: Dragging;
  readonly #clayView: ClayView;
  readonly #toolView = new ToolView();
  readonly #scene = new Group();

  constructor(workspace: Workspace) {
    const studio = new Studio(workspace);
    this.#workspace = workspace;
    this.studio = studio;
    this.history = studio.clay;
    this.pointer = clayPointer(studio, this.#toolView);
    this.#operators = operatorCommands(studio);
    this.#tools = toolCommands(studio, workspace);
    const save = { label: "Save history", keys: ["Control+S"], run: () => studio.saveHistory() };
    this.commands = [...this.#operators, save];
    this.opener = {
      noun: "tools",
      extensions: MESH_FILES,
      open: ([file]) => studio.takeFileAsTool(file),
    };
    this.#dragging = new Dragging(workspace, studio.tool);
    this.#clayView = new ClayView(workspace.viewport);
    this.#scene.add(this.#clayView.object, this.#toolView.object);
    for (const store of [studio.clay, studio.tool]) store.subscribe(() => this.#show());
    // While the mode is on, the autosave has the clay.
    addEventListener(
      "beforeunload",
      (event) => !this.#on && studio.unsaved && event.preventDefault(),
    );
  }

  /** Enters, once `start` has made the clay. */
  async enter(start: (studio: Studio) => Promise<void>): Promise<void> {
    const { editor, shell, viewport } = this.#workspace;
    await start(this.studio);
    editor.select(undefined);
    shell.enter(this);
    this.#show();
    viewport.reveal();
  }

  hint(): string {
    return touch.matches
      ? "Tap the clay to put the tool there, or drag the tool or a handle. Then add, cut or intersect."
      : "Click the clay to put the tool there, then add, cut or intersect. Shift+click repeats the last.";
  }

  toolbar() {
    const workspace = this.#workspace;
    const { notices } = workspace;
    const empty = !this.studio.clay.shown?.info.bounds;
    return html`
      ${this.#tools.map((command) => commandButton(command, workspace, { bare: true }))}
      <hr />
      ${this.#operators.map((command) => commandButton(command, workspace))}
      <span class="spacer"></span>
      <button class="outlined" aria-keyshortcuts="Escape" @click=${() => this.#close()}>Close</button>
      <button class="primary" ?disabled=${empty} @click=${() => notices.attempt(() => this.studio.send())}>
        Send to model
      </button>
    `;
  }

  panel() {
    return html`<kumiki-clay-panel .workspace=${this.#workspace} .studio=${this.studio}></kumiki-clay-panel>`;
  }

  overlay() {
    return html`<kumiki-handles .workspace=${this.#workspace} .dragging=${this.#dragging}></kumiki-handles>`;
  }

  readings(): Record<string, string> | undefined {
    const info = this.studio.clay.shown?.info;
    if (!info) return undefined;
    const size = info.bounds?.[1].map((high, axis) =>
      formatNumber(high - (info.bounds?.[0][axis] ?? 0), 2),
    );
    return {
      Size: size ? `${size.join(" × ")} mm` : "–",
      "Surface voxels": formatAmount(info.surfaceVoxels),
      Volume: `${formatAmount(info.volume)} mm³`,
    };
  }

  back(): void {
    if (this.#dragging.hold) this.#dragging.cancel();
    else this.#close();
  }

  draft(): Draft | undefined {
    const { clay, sending } = this.studio;
    const data =
      clay.script &&
      ({ history: historyOf(clay.script), replaces: sending.replaces } satisfies ClayDraft);
    return data && { kind: "clay-1", data };
  }

  left(): void {
    this.#dragging.cancel();
    this.studio.clay.rest();
    this.#clayView.show(undefined);
    this.#workspace.viewport.standIn(undefined);
  }

  get #on(): boolean {
    return this.#workspace.shell.mode === this;
  }

  #close(): void {
    const { notices, shell } = this.#workspace;
    shell.leave();
    const text = "The clay is not in the model. It waits under Clay until this page is closed.";
    if (this.studio.unsaved) notices.show({ kind: "note", text });
  }

  #show(): void {
    if (!this.#on) return;
    const { clay, tool } = this.studio;
    tool.clayBounds = clay.shown?.info.bounds ?? null;
    this.#clayView.show(clay.shown?.points);
    this.#toolView.show(tool.shown, tool.part?.picture);
    this.#workspace.viewport.standIn(this.#scene, tool.clayBounds);
    this.#workspace.shell.refresh();
  }
}
