import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { CircleHelp, DraftingCompass, Share2, TriangleAlert } from "lucide";
import { commands } from "../commands/commands.ts";
import { openSample } from "../commands/open.ts";
import { sampleDrawings } from "../commands/samples.ts";
import logo from "../logo.svg";
import type { Workspace } from "../workspace.ts";
import { commandButton, commandButtons } from "./controls/buttons.ts";
import { icon } from "./controls/icon.ts";
import { commandMenu } from "./controls/menu.ts";
import { controlStyles } from "./controls/styles.ts";
import styles from "./top-bar.css?inline";
import { WorkspaceElement } from "./workspace-element.ts";

const openingDrawings = sampleDrawings.map((sample) => ({
  label: sample.title,
  run: (workspace: Workspace) => openSample(workspace, sample),
}));

/** The model's name, the file commands, undo and the samples. */
@customElement("kumiki-top-bar")
export class TopBar extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  protected override watches({ autosave, editor, shell, tasks }: Workspace) {
    return [autosave, editor, shell, tasks];
  }

  override render() {
    const { workspace } = this;
    const { autosave, editor, shell } = workspace;
    const { name } = editor.source;
    return html`<header>
      <div class="line title">
        <img src=${logo} alt="" width="22" height="22" />
        <h1>Kumiki</h1>
        <input
          class="text"
          aria-label="File name"
          data-tip="Saved and exported files take this name."
          autocomplete="off"
          spellcheck="false"
          value=${name}
          .value=${name}
          @change=${this.#rename}
        />
      </div>
      ${commandButtons("file", workspace)} ${commandMenu({ label: "Share", icon: Share2 }, shell.commandsAt("share"), workspace)}
      <hr />
      ${commandButton(commands.undo, workspace, { bare: true })}
      ${commandButton(commands.redo, workspace, { bare: true })}
      <span class="spacer"></span>
      ${autosave.atRisk ? html`<p class="line risk" role="status" data-tip="This browser cannot keep the model. Save it as a file.">${icon(TriangleAlert)} Not autosaved</p>` : nothing}
      ${commandButtons("top", workspace)}
      ${commandMenu({ label: "Sample drawings", icon: DraftingCompass }, openingDrawings, workspace)}
      ${commandMenu({ label: "Help", icon: CircleHelp, bare: true }, shell.commandsAt("help"), workspace)}
    </header>`;
  }

  #rename(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.workspace.editor.rename(input.value);
    input.value = this.workspace.editor.source.name;
  }
}
