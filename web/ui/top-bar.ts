import "./controls/menu.ts";
import { html, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { commands } from "../commands/commands.ts";
import { openSample } from "../commands/open.ts";
import { examples, type Sample, sampleDrawings } from "../commands/samples.ts";
import logo from "../logo.svg";
import type { Workspace } from "../workspace.ts";
import { commandButton, commandButtons } from "./controls/buttons.ts";
import { controlStyles } from "./controls/styles.ts";
import styles from "./top-bar.css?inline";
import { WorkspaceElement } from "./workspace-element.ts";

/** The model's name, the file commands, undo and the samples. */
@customElement("kumiki-top-bar")
export class TopBar extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  protected override watches({ editor, shell, tasks }: Workspace) {
    return [editor, shell, tasks];
  }

  override render() {
    const { workspace } = this;
    const { name } = workspace.editor.source;
    return html`<header>
      <div class="line title">
        <img src=${logo} alt="" width="22" height="22" />
        <h1>Kumiki</h1>
        <input
          class="text"
          aria-label="File name"
          title="File name"
          autocomplete="off"
          spellcheck="false"
          value=${name}
          .value=${name}
          @change=${this.#rename}
        />
      </div>
      ${commandButtons("file", workspace)} ${commandButtons("share", workspace)}
      <hr />
      ${commandButton(commands.undo, workspace, { bare: true })}
      ${commandButton(commands.redo, workspace, { bare: true })}
      <span class="spacer"></span>
      ${commandButtons("top", workspace)} ${commandButtons("help", workspace)}
      ${this.#menu("Examples", examples)} ${this.#menu("Sample drawings", sampleDrawings)}
    </header>`;
  }

  #menu(label: string, samples: Sample[]) {
    const items = samples.map((sample) => ({
      label: sample.title,
      run: () => this.attempt((workspace) => openSample(workspace, sample)),
    }));
    return html`<kumiki-menu label=${label} .items=${items}></kumiki-menu>`;
  }

  #rename(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.workspace.editor.rename(input.value);
    input.value = this.workspace.editor.source.name;
  }
}
