import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { ChevronDown, type IconNode } from "lucide";
import { isEnabled, isShown, runCommand } from "../../commands/commands.ts";
import type { Command } from "../../extension/types.ts";
import type { Workspace } from "../../workspace.ts";
import { floatBeside } from "./floating.ts";
import { icon } from "./icon.ts";
import { keyText } from "./key-cap.ts";
import styles from "./menu.css?inline";
import { controlStyles } from "./styles.ts";

export interface MenuItem extends Pick<Command, "label" | "icon" | "description" | "keys"> {
  disabled?: boolean;
  pressed?: boolean;
  run(): unknown;
}

export interface MenuLook {
  label: string;
  icon?: IconNode;
  /** The button shows its icon alone. */
  bare?: boolean;
  /** A line above the items. */
  note?: string;
}

/** A menu of commands, unless none of them is shown. */
export function commandMenu(
  look: MenuLook,
  commands: Command[],
  workspace: Workspace,
): TemplateResult | typeof nothing {
  const items = commands
    .filter((command) => isShown(command, workspace))
    .map(
      (command): MenuItem => ({
        ...command,
        disabled: !isEnabled(command, workspace),
        pressed: command.pressed?.(workspace),
        run: () => runCommand(command, workspace),
      }),
    );
  if (items.length === 0) return nothing;
  return html`<kumiki-menu label=${look.label} note=${look.note ?? ""} .icon=${look.icon} ?bare=${look.bare} .items=${items}></kumiki-menu>`;
}

/** A button that drops a list of further buttons. */
@customElement("kumiki-menu")
export class Menu extends LitElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  @property() label = "";
  @property() note = "";
  @property({ type: Boolean }) bare = false;
  @property({ attribute: false }) icon?: IconNode;
  @property({ attribute: false }) items: MenuItem[] = [];
  @query("[popover]") private list!: HTMLElement;

  override render() {
    const { bare, label } = this;
    return html`
      <button class=${bare ? "bare opener" : "opener"} popovertarget="list" aria-label=${label} data-tip=${bare ? "" : nothing} @click=${this.#toggle}>
        ${this.icon && icon(this.icon)}
        ${bare ? nothing : html`<span part=${this.icon ? "label" : nothing}>${label}</span>${icon(ChevronDown)}`}
      </button>
      <div id="list" class="card" popover tabindex="-1" role="group" aria-label=${label} @keydown=${this.#onKey}>
        ${this.note ? html`<p class="quiet">${this.note}</p>` : nothing}
        ${this.items.map((item) => this.#item(item))}
      </div>
    `;
  }

  /** The style sheet writes the description and the keys, so that the text is the name alone. */
  #item(item: MenuItem) {
    const { label, description, keys } = item;
    return html`<button
      aria-label=${label}
      aria-description=${description ?? nothing}
      data-keys=${keys ? keyText(keys[0]) : nothing}
      aria-keyshortcuts=${keys?.join(" ") ?? nothing}
      aria-pressed=${item.pressed ?? nothing}
      ?disabled=${item.disabled}
      @click=${() => this.#choose(item)}
    >
      ${item.icon && icon(item.icon)}
      <span class="spacer" data-about=${description ?? nothing}>${label}</span>
    </button>`;
  }

  #buttons(): HTMLElement[] {
    return [...this.list.querySelectorAll<HTMLElement>("button:enabled")];
  }

  #toggle(event: Event): void {
    // Opened by hand, so that it is measured and in its place before it is first drawn.
    event.preventDefault();
    const opener = event.currentTarget as HTMLElement;
    this.list.togglePopover();
    if (!this.list.matches(":popover-open")) return;
    floatBeside(this.list, opener.getBoundingClientRect(), "start", 4);
    (this.#buttons()[0] ?? this.list).focus();
  }

  #choose(item: MenuItem): void {
    this.list.hidePopover();
    item.run();
  }

  #onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    const buttons = this.#buttons();
    const at = buttons.indexOf(event.target as HTMLElement);
    const to = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (event.key === "Tab") this.list.hidePopover();
    if (to === undefined) return;
    event.preventDefault();
    buttons.at(to)?.focus();
  }
}
