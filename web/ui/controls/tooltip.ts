import { css, html, LitElement, nothing } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { WindowEvents } from "../window-events.ts";
import { floatBeside, focusedElement } from "./floating.ts";
import { keyCap } from "./key-cap.ts";

/** How long the pointer rests before the first tooltip shows, in ms. */
const DELAY = 450;

const hasTip = (it: unknown): it is Element => it instanceof Element && it.hasAttribute("data-tip");

/**
 * The page's one tooltip, for any element with `data-tip`: its `aria-label`, its first shortcut,
 * and the text of that attribute.
 */
@customElement("kumiki-tooltip")
export class Tooltip extends LitElement {
  static override styles = css`
    [popover] {
      inset: auto;
      max-width: 260px;
      margin: 0;
      padding: 5px 9px;
      border: 0;
      border-radius: 6px;
      background: var(--text);
      color: var(--panel);
      font-size: 12px;
      overflow-wrap: anywhere;
      pointer-events: none;
    }
    kbd {
      margin-left: 8px;
      font: inherit;
      opacity: 0.75;
    }
    p {
      margin: 0;
    }
  `;

  @state() private owner?: Element;
  @query("[popover]") private bubble!: HTMLElement;
  #pointed?: Element;
  #timer?: number;

  constructor() {
    super();
    const hide = () => this.#show(undefined);
    // Events of entering and of focus do not leave a shadow tree, so moves and keys stand for them.
    const listeners = {
      pointermove: (event: PointerEvent) =>
        this.#pointAt(event.buttons ? undefined : event.composedPath().find(hasTip)),
      keyup: ({ key }: KeyboardEvent) =>
        key === "Tab" && this.#show([focusedElement()].find(hasTip)),
      keydown: hide,
      pointerdown: hide,
      wheel: hide,
    };
    new WindowEvents(this, listeners, { capture: true });
    document.documentElement.addEventListener("pointerleave", () => this.#pointAt(undefined));
  }

  override render() {
    const [label, keys, tip] = ["aria-label", "aria-keyshortcuts", "data-tip"].map((name) =>
      this.owner?.getAttribute(name),
    );
    return html`<div popover="manual" role="tooltip">
      <strong>${label}</strong>${keys ? keyCap(keys.split(" ")[0]) : nothing}
      <p>${tip}</p>
    </div>`;
  }

  protected override updated(): void {
    const owner = this.owner?.isConnected && this.owner;
    this.bubble.togglePopover(false);
    if (!owner) return;
    this.bubble.showPopover();
    floatBeside(this.bubble, owner.getBoundingClientRect(), "centre");
  }

  #pointAt(element: Element | undefined): void {
    if (element === this.#pointed) return;
    this.#pointed = element;
    if (this.owner || !element) {
      this.#show(element);
      return;
    }
    window.clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#show(element), DELAY);
  }

  #show(owner: Element | undefined): void {
    window.clearTimeout(this.#timer);
    this.owner = owner;
  }
}
