import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { failureText } from "../state/notices.ts";
import { controlStyles, panelStyles } from "../ui/controls/styles.ts";
import type { Clay } from "./clay.ts";
import styles from "./history-editor.css?inline";

/** The history as numbered lines of text. A refused text stays, with the reason below it. */
@customElement("kumiki-clay-history")
export class HistoryEditor extends LitElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  @property({ attribute: false }) clay!: Clay;
  @property({ attribute: false }) steps = "";
  /** What the user has typed, until it is replayed. */
  @state() private typed?: string;
  @state() private refusal?: { text: string; line: number };
  @query("textarea") private field!: HTMLTextAreaElement;
  @query(".lines") private scroller!: HTMLElement;

  /** A step that is made meanwhile joins what is being typed. */
  protected override willUpdate(changes: PropertyValues<this>): void {
    const before = changes.get("steps");
    if (before === undefined || this.typed === undefined) return;
    const added = this.steps.startsWith(before) ? this.steps.slice(before.length) : "";
    if (added) this.typed = `${this.typed.trimEnd()}\n${added}`;
  }

  protected override updated(changes: PropertyValues<this>): void {
    const added = this.steps.startsWith(changes.get("steps") ?? "\n");
    if (added) this.scroller.scrollTop = this.scroller.scrollHeight;
  }

  override render() {
    const text = this.typed ?? this.steps;
    const edited = text !== this.steps;
    const rows = text
      .split("\n")
      .map(
        (line, at) =>
          html`<div class=${at + 1 === this.refusal?.line ? "bad" : ""}>${line || " "}</div>`,
      );
    return html`<section>
      <div class="line">
        <h2 class="spacer">History</h2>
        <button ?hidden=${!edited} @click=${() => this.#revert()}>Revert</button>
        <button class="outlined" aria-label="Replay" aria-keyshortcuts="Control+Enter" data-tip="Makes the clay anew from this text." ?disabled=${!edited} @click=${this.#replay}>Replay</button>
      </div>
      <div class="lines">
        <div class="sheet">
          <div class="numbered" aria-hidden="true">${rows}</div>
          <textarea
            aria-label="History"
            aria-invalid=${this.refusal !== undefined}
            aria-describedby=${this.refusal ? "refusal" : nothing}
            spellcheck="false"
            autocapitalize="off"
            .value=${live(text)}
            @input=${this.#onInput}
            @keydown=${this.#onKey}
          ></textarea>
        </div>
      </div>
      ${this.refusal ? html`<p id="refusal" role="alert">${this.refusal.text}</p>` : nothing}
    </section>`;
  }

  #onInput(): void {
    const { value } = this.field;
    if (value === this.steps) this.#revert();
    else this.typed = value;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void this.#replay();
    // Esc leaves the text, and not the workspace.
    else if (event.key === "Escape") this.field.blur();
    else return;
    event.preventDefault();
  }

  #revert(): void {
    this.typed = undefined;
    this.refusal = undefined;
  }

  async #replay(): Promise<void> {
    const { typed } = this;
    if (typed === undefined) return;
    try {
      await this.clay.change("Replaying the history", () => typed);
      this.#revert();
    } catch (error) {
      const text = failureText(error);
      this.refusal = text ? { text, line: Number(text.match(/^Line (\d+)/)?.[1]) } : undefined;
      await this.updateComplete;
      for (const selector of [".bad", "#refusal"]) {
        this.renderRoot.querySelector(selector)?.scrollIntoView({ block: "nearest" });
      }
    }
  }
}
