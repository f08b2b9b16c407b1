import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { CircleAlert, Info, X } from "lucide";
import type { Notice } from "../state/notices.ts";
import type { Task } from "../state/tasks.ts";
import type { Workspace } from "../workspace.ts";
import { commandButton, iconButton } from "./controls/buttons.ts";
import { floatBeside, focusedElement } from "./controls/floating.ts";
import { icon } from "./controls/icon.ts";
import { controlStyles } from "./controls/styles.ts";
import styles from "./messages.css?inline";
import { WindowEvents } from "./window-events.ts";
import { WorkspaceElement } from "./workspace-element.ts";

/** A control that is larger than this, in pixels, does not tell where something was done. */
const LARGEST_ANCHOR = 120;

const around = (x: number, y: number) => new DOMRect(x - 10, y - 10, 20, 20);

/** The task that is taking long, and the latest notice. A refusal stands where the edit was made. */
@customElement("kumiki-messages")
export class Messages extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  /** Where the user last did something. */
  #lastUsed?: DOMRect;
  #placed?: Notice;

  constructor() {
    super();
    const used = (element: unknown) => {
      const box = element instanceof Element ? element.getBoundingClientRect() : undefined;
      this.#lastUsed = box && box.height > 0 && box.height < LARGEST_ANCHOR ? box : undefined;
    };
    const listeners = {
      pointerup: ({ clientX, clientY }: PointerEvent) => {
        this.#lastUsed = around(clientX, clientY);
      },
      keydown: () => used(focusedElement()),
      drop: () => used(undefined),
    };
    new WindowEvents(this, listeners, { capture: true });
  }

  protected override updated(): void {
    const notice = this.workspace.notices.current;
    const card = this.renderRoot.querySelector<HTMLElement>(".error");
    if (notice === this.#placed) return;
    this.#placed = notice;
    const anchor = notice?.at ? around(...notice.at) : !notice?.files && this.#lastUsed;
    if (!card || !anchor) return;
    card.style.position = "fixed";
    floatBeside(card, anchor, "centre", 8);
  }

  protected override watches({ notices, tasks }: Workspace) {
    return [notices, tasks];
  }

  override render() {
    const { notices, tasks } = this.workspace;
    return html`
      ${notices.current ? keyed(notices.current, this.#notice(notices.current)) : nothing}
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

  #progress({ label, fraction }: Task) {
    return html`<div class="card">
      <span class="spinner"></span>
      <p role="status">${label}…</p>
      ${fraction === undefined ? nothing : html`<progress aria-label=${label} value=${fraction}></progress>`}
      <button class="outlined" aria-keyshortcuts="Escape" @click=${() => this.workspace.tasks.cancel()}>
        Stop
      </button>
    </div>`;
  }
}
