import { html, LitElement, unsafeCSS } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { ChevronDown } from "lucide";
import { icon } from "./icon.ts";
import styles from "./menu.css?inline";
import { controlStyles } from "./styles.ts";

export interface MenuItem {
  label: string;
  run(): unknown;
}

/** A button that drops a list of further buttons. */
@customElement("kumiki-menu")
export class Menu extends LitElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @property() label = "";
  @property({ attribute: false }) items: MenuItem[] = [];
  @query("[popover]") private list!: HTMLElement;

  override render() {
    return html`
      <button popovertarget="list">${this.label}${icon(ChevronDown)}</button>
      <div
        id="list"
        class="card"
        popover
        role="group"
        aria-label=${this.label}
        @beforetoggle=${this.#place}
        @keydown=${this.#onKey}
      >
        ${this.items.map(
          (item, index) =>
            html`<button ?autofocus=${index === 0} @click=${() => this.#choose(item)}>
              ${item.label}
            </button>`,
        )}
      </div>
    `;
  }

  #place(): void {
    const { bottom, right } = this.getBoundingClientRect();
    this.list.style.top = `${bottom + 4}px`;
    this.list.style.right = `${Math.min(innerWidth - right, innerWidth - 190)}px`;
  }

  #choose(item: MenuItem): void {
    this.list.hidePopover();
    item.run();
  }

  #onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    const { nextElementSibling, previousElementSibling } = event.target as Element;
    const next = { ArrowDown: nextElementSibling, ArrowUp: previousElementSibling }[event.key];
    if (next instanceof HTMLElement) next.focus();
  }
}
