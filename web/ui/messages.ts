import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { CircleAlert, Info, X } from "lucide";
import type { Notice } from "../state/notices.ts";
import type { Task } from "../state/tasks.ts";
import type { Workspace } from "../workspace.ts";
import { commandButton, iconButton } from "./controls/buttons.ts";
import { icon } from "./controls/icon.ts";
import { controlStyles } from "./controls/styles.ts";
import styles from "./messages.css?inline";
import { WorkspaceElement } from "./workspace-element.ts";

/** The task that is taking long, and the latest notice. */
@customElement("kumiki-messages")
export class Messages extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  protected override watches({ notices, tasks }: Workspace) {
    return [notices, tasks];
  }

  override render() {
    const { notices, tasks } = this.workspace;
    return html`
      ${notices.current ? this.#notice(notices.current) : nothing}
      ${tasks.slow ? this.#progress(tasks.slow) : nothing}
    `;
  }

  #notice({ kind, text, error, files = [], actions = [] }: Notice) {
    const { workspace } = this;
    const remedies = error
      ? workspace.shell.extensions.flatMap((it) => it.remedies?.(error, files) ?? [])
      : [];
    return html`<div class="card ${kind}">
      ${icon(kind === "error" ? CircleAlert : Info)}
      <p role="alert">${text}</p>
      ${[...actions, ...remedies].map((action) => commandButton(action, workspace))}
      ${iconButton("Dismiss", X, () => this.workspace.notices.show(undefined))}
    </div>`;
  }

  #progress({ label }: Task) {
    return html`<div class="card">
      <span class="spinner"></span>
      <p role="status">${label}…</p>
      <button class="outlined" title="Stop (Esc)" @click=${() => this.workspace.tasks.cancel()}>
        Stop
      </button>
    </div>`;
  }
}
