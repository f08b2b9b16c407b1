import "./controls/tooltip.ts";
import "./drop-zone.ts";
import "./messages.ts";
import "./model/inspector.ts";
import "./model/primitive-list.ts";
import "./status-bar.ts";
import "./toolbar.ts";
import "./top-bar.ts";
import "./view/model-pane.ts";
import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { X } from "lucide";
import { runShortcut } from "../commands/shortcuts.ts";
import type { Panel } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import styles from "./app.css?inline";
import { iconButton } from "./controls/buttons.ts";
import { icon } from "./controls/icon.ts";
import { controlStyles, panelStyles } from "./controls/styles.ts";
import { WindowEvents } from "./window-events.ts";
import { WorkspaceElement } from "./workspace-element.ts";

/** The screen: a top bar, the side panel, the toolbar over the view and its panes, and a status bar. */
@customElement("kumiki-app")
export class App extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  constructor() {
    super();
    new WindowEvents(this, {
      keydown: (event) => runShortcut(event, this.workspace),
      beforeunload: (event) => this.workspace.autosave.atRisk && event.preventDefault(),
    });
  }

  protected override watches({ autosave, editor, shell, tasks }: Workspace) {
    return [autosave, editor, shell, tasks];
  }

  protected override updated(): void {
    const { source, unsaved } = this.workspace.editor;
    const title = `${unsaved ? "• " : ""}${source.name} – Kumiki`;
    if (document.title !== title) document.title = title;
  }

  override render() {
    const { workspace } = this;
    const { autosave, editor, shell, tasks } = workspace;
    const replacing = tasks.slow?.replacesModel ?? false;
    const [panel, stage] = [shell.mode?.panel?.(), shell.mode?.stage?.()];
    return html`
      <kumiki-top-bar .workspace=${workspace}></kumiki-top-bar>
      <kumiki-toolbar .workspace=${workspace} ?inert=${replacing} ?hidden=${!!stage && !shell.mode?.toolbar}></kumiki-toolbar>
      <aside aria-label=${panel ? "Tool" : "Model"} ?inert=${replacing}>
        ${panel ? html`<div class="mode">${panel}</div>` : nothing}
        <kumiki-primitive-list .workspace=${workspace} ?hidden=${!!panel}></kumiki-primitive-list>
        <kumiki-inspector .workspace=${workspace} ?hidden=${editor.selection.length === 0 || !!panel}></kumiki-inspector>
      </aside>
      <main aria-busy=${tasks.busy || !autosave.started}>
        ${shell.extensions.map((extension) => {
          const pane = !stage && extension.pane?.();
          return pane ? html`<div class="pane">${pane}</div>` : nothing;
        })}
        <div class="stage">
          ${stage}
          <kumiki-model-pane .workspace=${workspace} ?inert=${replacing} class=${stage ? "covered" : ""}></kumiki-model-pane>
          <div class="panels" ?hidden=${!!stage}>${repeat(
            shell.panels,
            (it) => it,
            (it) => this.#panel(it),
          )}</div>
          <kumiki-messages .workspace=${workspace}></kumiki-messages>
        </div>
      </main>
      <kumiki-status-bar .workspace=${workspace}></kumiki-status-bar>
      <kumiki-drop-zone .workspace=${workspace}></kumiki-drop-zone>
      <kumiki-tooltip></kumiki-tooltip>
    `;
  }

  #panel(panel: Panel) {
    return html`<div class="card" role="region" aria-label=${panel.label}>
      <div class="line heading">
        ${icon(panel.icon)}
        <h2 class="spacer">${panel.label}</h2>
        ${iconButton(`Close ${panel.label}`, X, () => this.workspace.shell.toggle(panel, false))}
      </div>
      ${panel.render()}
    </div>`;
  }
}
