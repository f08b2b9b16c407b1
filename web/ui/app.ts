import "./drop-zone.ts";
import "./messages.ts";
import "./model/inspector.ts";
import "./model/primitive-list.ts";
import "./status-bar.ts";
import "./top-bar.ts";
import "./view/model-pane.ts";
import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { runShortcut } from "../commands/shortcuts.ts";
import type { Workspace } from "../workspace.ts";
import styles from "./app.css?inline";
import { controlStyles, panelStyles } from "./controls/styles.ts";
import { WindowEvents } from "./window-events.ts";
import { WorkspaceElement } from "./workspace-element.ts";

/** The screen: a top bar, the side panel, the drawing beside the model, and a status bar. */
@customElement("kumiki-app")
export class App extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  constructor() {
    super();
    new WindowEvents(this, {
      keydown: (event) => runShortcut(event, this.workspace),
      beforeunload: (event) => {
        const { editor, shell } = this.workspace;
        if (editor.unsaved || shell.mode?.draft?.()) event.preventDefault();
      },
    });
  }

  protected override watches({ editor, shell, tasks }: Workspace) {
    return [editor, shell, tasks];
  }

  protected override updated(): void {
    const { source, unsaved } = this.workspace.editor;
    document.title = `${unsaved ? "• " : ""}${source.name} – Kumiki`;
  }

  override render() {
    const { workspace } = this;
    const { editor, shell, tasks } = workspace;
    const replacing = tasks.slow?.replacesModel ?? false;
    const [panel, stage] = [shell.mode?.panel?.(), shell.mode?.stage?.()];
    return html`
      <kumiki-top-bar .workspace=${workspace}></kumiki-top-bar>
      <aside ?inert=${replacing}>
        ${panel ? html`<div class="mode">${panel}</div>` : nothing}
        <kumiki-primitive-list .workspace=${workspace} ?hidden=${!!panel}></kumiki-primitive-list>
        <kumiki-inspector .workspace=${workspace} ?hidden=${!editor.selected || !!panel}></kumiki-inspector>
      </aside>
      <main aria-busy=${tasks.busy}>
        ${shell.extensions.map((extension) => {
          const pane = !stage && extension.pane?.();
          return pane ? html`<div class="pane">${pane}</div>` : nothing;
        })}
        <div class="stage">
          ${stage}
          <kumiki-model-pane .workspace=${workspace} ?inert=${replacing} ?hidden=${!!stage}></kumiki-model-pane>
          <div class="panels">
            ${shell.panels.map((it) => html`<div class="card"><section><h2>${it.label}</h2></section>${it.render()}</div>`)}
          </div>
          <kumiki-messages .workspace=${workspace}></kumiki-messages>
        </div>
      </main>
      <kumiki-status-bar .workspace=${workspace}></kumiki-status-bar>
      <kumiki-drop-zone .workspace=${workspace}></kumiki-drop-zone>
    `;
  }
}
