import "./drawing/drawing-pane.ts";
import "./drop-zone.ts";
import "./messages.ts";
import "./model/inspector.ts";
import "./model/primitive-list.ts";
import "./sketch/sketch-panel.ts";
import "./status-bar.ts";
import "./top-bar.ts";
import "./view/model-pane.ts";
import { html, nothing, unsafeCSS } from "lit";
import { customElement, state } from "lit/decorators.js";
import { DraftingCompass } from "lucide";
import { runShortcut } from "../commands/shortcuts.ts";
import type { SourceDrawing } from "../state/editor.ts";
import type { Workspace } from "../workspace.ts";
import styles from "./app.css?inline";
import { icon } from "./controls/icon.ts";
import { controlStyles } from "./controls/styles.ts";
import { WindowEvents } from "./window-events.ts";
import { WorkspaceElement } from "./workspace-element.ts";

/** The screen: a top bar, the side panel, the drawing beside the model, and a status bar. */
@customElement("kumiki-app")
export class App extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @state() private hiddenDrawing?: SourceDrawing;

  constructor() {
    super();
    new WindowEvents(this, {
      keydown: (event) => runShortcut(event, this.workspace),
      beforeunload: (event) => {
        const { editor, sketcher } = this.workspace;
        if (editor.unsaved || sketcher.sketch?.loops.length) event.preventDefault();
      },
    });
  }

  protected override watches({ editor, sketcher, tasks }: Workspace) {
    return [editor, sketcher, tasks];
  }

  protected override updated(): void {
    const { source, unsaved } = this.workspace.editor;
    document.title = `${unsaved ? "• " : ""}${source.name} – Kumiki`;
  }

  override render() {
    const { workspace } = this;
    const { editor, sketcher, tasks } = workspace;
    const { drawing } = editor.source;
    const replacing = tasks.slow?.replacesModel ?? false;
    return html`
      <kumiki-top-bar .workspace=${workspace}
        >${drawing && this.#drawingToggle(drawing)}</kumiki-top-bar
      >
      <aside ?inert=${replacing}>
        ${
          sketcher.active
            ? html`<kumiki-sketch-panel .workspace=${workspace}></kumiki-sketch-panel>`
            : nothing
        }
        <kumiki-primitive-list
          .workspace=${workspace}
          ?hidden=${sketcher.active}
        ></kumiki-primitive-list>
        <kumiki-inspector
          .workspace=${workspace}
          ?hidden=${!editor.selected || sketcher.active}
        ></kumiki-inspector>
      </aside>
      <main aria-busy=${tasks.busy}>
        ${
          drawing && drawing !== this.hiddenDrawing
            ? html`<kumiki-drawing-pane
                .drawing=${drawing}
                @close=${() => this.#toggle(drawing)}
              ></kumiki-drawing-pane>`
            : nothing
        }
        <div class="stage">
          <kumiki-model-pane .workspace=${workspace} ?inert=${replacing}></kumiki-model-pane>
          <kumiki-messages .workspace=${workspace}></kumiki-messages>
        </div>
      </main>
      <kumiki-status-bar .workspace=${workspace}></kumiki-status-bar>
      <kumiki-drop-zone .workspace=${workspace}></kumiki-drop-zone>
    `;
  }

  #drawingToggle(drawing: SourceDrawing) {
    return html`<button
      aria-label="Drawing"
      title="Show or hide the drawing"
      aria-pressed=${drawing !== this.hiddenDrawing}
      @click=${() => this.#toggle(drawing)}
    >
      ${icon(DraftingCompass)}<span>Drawing</span>
    </button>`;
  }

  #toggle(drawing: SourceDrawing): void {
    this.hiddenDrawing = this.hiddenDrawing === drawing ? undefined : drawing;
  }
}
