import { html, nothing, unsafeCSS } from "lit";
import { customElement, property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { formatNumber } from "../../document/numbers.ts";
import type { Entry, Field, Typing } from "../../sketch/typing.ts";
import type { Store } from "../../state/store.ts";
import { controlStyles } from "../controls/styles.ts";
import styles from "./entry-bar.css?inline";
import { SessionElement } from "./session-element.ts";

/** The numbers of the step in hand. They follow the pointer until one is typed. */
@customElement("kumiki-entry-bar")
export class EntryBar extends SessionElement<Store & { typing: Typing }> {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @property({ attribute: false }) entry!: () => Entry | undefined;

  protected override watches() {
    return [this.session, this.session.typing];
  }

  protected override updated(): void {
    const first = this.renderRoot.querySelector("input");
    if (first && this.session.typing.claimFocus()) first.focus();
  }

  override render() {
    const entry = this.entry();
    if (!entry) return nothing;
    return html`<form class="card" aria-label="Exact sizes" @submit=${this.#submit} @keydown=${this.#key}>
      ${entry.fields.map((field, index) => this.#field(field, index, entry.values[index]))}
      <button class="outlined">${entry.verb}</button>
    </form>`;
  }

  #field({ label, unit }: Field, index: number, value: number | undefined) {
    const { typing } = this.session;
    return html`<label>
      <span>${label}</span>
      <input
        type="text"
        autocomplete="off"
        spellcheck="false"
        enterkeyhint="go"
        aria-label=${label}
        placeholder=${value !== undefined && Number.isFinite(value) ? formatNumber(value, 2) : ""}
        .value=${live(typing.texts[index] ?? "")}
        @input=${({ target }: Event) => typing.set(index, (target as HTMLInputElement).value)}
      />
      <span>${unit}</span>
    </label>`;
  }

  #submit(event: Event): void {
    event.preventDefault();
    void this.attempt(() => this.entry()?.submit());
    this.focusView();
  }

  #key({ key }: KeyboardEvent): void {
    if (key === "Escape") this.focusView();
  }
}
