import type { ExportFormat, ModelDocument } from "kumiki";
import { html, LitElement, nothing, unsafeCSS } from "lit";
import { Box, TriangleAlert } from "lucide";
import { icon } from "../ui/controls/icon.ts";
import { toolbar, tray } from "./controls.ts";
import { Failure } from "./failure.ts";
import type { KumikiViewerElement } from "./public.js";
import { fetchSource, inlineSource, inlineText } from "./source.ts";
import { KEY_HELP } from "./stage/gestures.ts";
import styles from "./viewer.css?inline";
import { Viewing } from "./viewing.ts";

/** A change of these loads the model anew. */
const SOURCE_ATTRIBUTES = ["src", "format", "color"];
const VIEW_ATTRIBUTES = [
  ...["camera", "zoom", "projection", "auto-rotate", "off", "section", "explode"],
  ...["controls", "switches", "sliders", "download", "modeller"],
];

export class KumikiViewer extends LitElement implements KumikiViewerElement {
  static override styles = unsafeCSS(styles);

  // Declared for Lit to observe. They are read from the attributes, when they are needed.
  static override properties = Object.fromEntries(
    [...SOURCE_ATTRIBUTES, ...VIEW_ATTRIBUTES, "loading", "alt", "poster"].map((name) => [
      name,
      { noAccessor: true },
    ]),
  );

  #model?: ModelDocument;
  #viewing?: Viewing;
  #failure?: Failure;
  #inSight = false;
  #invited = false;
  #text = "";
  readonly #sighting = new IntersectionObserver(
    (entries) => {
      this.#inSight = entries[entries.length - 1].isIntersecting;
      this.#startIfDue();
    },
    { rootMargin: "200px" },
  );
  readonly #editing = new MutationObserver(() => {
    if (!this.src && !this.#model && inlineText(this) !== this.#text) this.#restart();
  });

  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(value: string) {
    this.setAttribute("src", value);
  }

  get model(): ModelDocument | undefined {
    return this.#model;
  }

  set model(document: ModelDocument | undefined) {
    this.#model = document;
    this.#restart();
  }

  get loaded(): boolean {
    return this.#viewing?.exhibit !== undefined;
  }

  get measures() {
    return this.#viewing?.exhibit?.measures;
  }

  async exportFile(format: ExportFormat) {
    const exhibit = this.#viewing?.exhibit;
    if (!exhibit) throw new Failure("no-solid", "the viewer has not loaded a model");
    return exhibit.export(format);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A script may have set these before the element was defined.
    for (const key of ["src", "model"] as const) {
      if (!Object.hasOwn(this, key)) continue;
      const value = this[key];
      delete this[key];
      Object.assign(this, { [key]: value });
    }
    this.#sighting.observe(this);
    this.#editing.observe(this, { childList: true, characterData: true, subtree: true });
    this.#startIfDue();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sighting.disconnect();
    this.#editing.disconnect();
    this.#inSight = false;
    // One that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.#restart());
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old === value) return;
    if (SOURCE_ATTRIBUTES.includes(name)) this.#restart();
    else if (VIEW_ATTRIBUTES.includes(name)) this.#viewing?.attributeChanged(name);
    else this.#startIfDue();
    this.requestUpdate();
  }

  hintAtZoom(): void {
    const fade = { opacity: [1, 1, 1, 0] };
    this.renderRoot.querySelector(".hint")?.animate(fade, 1400);
  }

  override render() {
    const viewing = this.#viewing;
    const exhibit = viewing?.exhibit;
    const alt =
      this.getAttribute("alt") ?? `3D model ${exhibit?.outline.name ?? exhibit?.name ?? ""}`;
    const poster = exhibit ? null : this.getAttribute("poster");
    const modifier = navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl";
    return html`<div class="frame">
      <div class="stage" part="stage" aria-busy=${viewing !== undefined && !exhibit}>
        <canvas
          role=${exhibit ? "application" : "img"}
          aria-roledescription="3D view"
          aria-label=${alt}
          aria-description=${exhibit ? KEY_HELP : nothing}
          tabindex=${exhibit ? 0 : nothing}
        ></canvas>
        ${poster ? html`<img class="poster" part="poster" src=${poster} alt="" loading="lazy" />` : nothing}
        ${exhibit ? toolbar(viewing.offer, viewing) : this.#curtain()}
        <p class="hint" aria-hidden="true">Hold ${modifier} and scroll to zoom</p>
        <div class="notices" role="status">${viewing?.notices.map((text) => html`<p>${text}</p>`)}</div>
      </div>
      ${exhibit ? tray(exhibit, viewing.offer, viewing) : nothing}
    </div>`;
  }

  /** What stands in for the model until it is there. */
  #curtain() {
    if (this.#failure) {
      return html`<div class="failure" part="error" role="alert">
        ${icon(TriangleAlert)}<strong>This model cannot be shown</strong>
        <p>${this.#failure.message}</p>
        <button @click=${this.#invite}>Try again</button>
      </div>`;
    }
    if (this.#viewing)
      return html`<div class="progress" role="progressbar" aria-label="Loading"></div>`;
    if (this.getAttribute("loading") !== "click") return nothing;
    return html`<button class="invitation" @click=${this.#invite}>${icon(Box)}View in 3D</button>`;
  }

  readonly #invite = () => {
    this.#invited = true;
    this.addEventListener("load", () => this.#canvas().focus({ preventScroll: true }), {
      once: true,
    });
    this.#restart();
  };

  #canvas(): HTMLCanvasElement {
    return this.renderRoot.querySelector("canvas") as HTMLCanvasElement;
  }

  #restart(): void {
    this.#viewing?.end();
    this.#viewing = undefined;
    this.#failure = undefined;
    this.requestUpdate();
    this.#startIfDue();
  }

  #startIfDue(): void {
    const loading = this.getAttribute("loading");
    const due = loading === "eager" || (this.#inSight && (loading !== "click" || this.#invited));
    if (!due || !this.isConnected || this.#viewing || this.#failure) return;
    this.#text = inlineText(this);
    if (this.#model || this.src || this.#text) this.#start();
  }

  async #start(): Promise<void> {
    const viewing = new Viewing(this);
    const current = () => viewing === this.#viewing;
    this.#viewing = viewing;
    this.requestUpdate();
    try {
      await this.updateComplete;
      if (current()) await viewing.start(this.#canvas(), (signal) => this.#load(signal));
      await this.updateComplete;
      if (!current()) return;
      viewing.reveal();
      this.dispatchEvent(new Event("load"));
    } catch (error) {
      if (!current()) return;
      viewing.end();
      this.#viewing = undefined;
      this.#failure = Failure.of(error);
      this.requestUpdate();
      const { code, message } = this.#failure;
      this.dispatchEvent(new CustomEvent("error", { detail: { code, message } }));
    }
  }

  async #load(signal: AbortSignal) {
    const format = this.getAttribute("format")?.trim().replace(/^\./, "") || undefined;
    if (this.#model) return inlineSource(JSON.stringify(this.#model));
    return this.src ? fetchSource(this.src, format, signal) : inlineSource(this.#text, format);
  }
}
