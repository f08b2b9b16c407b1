import type { ExportFormat } from "kumiki";
import { download } from "../commands/download.ts";
import type { Actions, Offer } from "./controls.ts";
import { findModeller } from "./engine/addresses.ts";
import type { Source } from "./engine/protocol.ts";
import { Session } from "./engine/session.ts";
import { Exhibit } from "./exhibit.ts";
import { Failure } from "./failure.ts";
import { Scenery } from "./scenery.ts";
import { Settings } from "./settings.ts";
import { stemOf } from "./source.ts";
import { followGestures } from "./stage/gestures.ts";
import { Stage } from "./stage/stage.ts";

/** In degrees per millisecond. */
const SPIN = 0.015;

/** Browsers refuse longer addresses. */
const LONGEST_LINK = 2e6;

/** The element, as its viewing sees it. */
export interface Frame extends HTMLElement {
  requestUpdate(): void;
  hintAtZoom(): void;
}

/** One showing of one source, from its fetch until `end`. It holds all that must be freed. */
export class Viewing implements Actions {
  exhibit?: Exhibit;
  offer: Offer = { controls: [], switches: [], formats: [] };
  caveat?: string;
  /** What came of the reader's last action, if that needs telling. */
  remark?: string;

  readonly #frame: Frame;
  readonly #settings: Settings;
  readonly #ending = new AbortController();
  #session?: Session;
  #stage?: Stage;
  #touched = false;
  #foundModeller?: string;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#settings = new Settings(frame);
  }

  get notices(): string[] {
    const empty =
      this.exhibit && !this.exhibit.measures?.bounds ? "The model is empty." : undefined;
    return [...this.#settings.complaints, this.caveat, empty, this.remark].filter(
      (one) => one !== undefined,
    );
  }

  async start(canvas: HTMLCanvasElement, load: (signal: AbortSignal) => Promise<Source>) {
    const { signal } = this.#ending;
    const source = load(signal);
    this.#session = new Session(source);
    const { outline, caveat } = await this.#session.open();
    const name = stemOf((await source).name);
    signal.throwIfAborted();

    const stage = this.#buildStage(canvas);
    const scenery = new Scenery(stage, outline, this.#frame.getAttribute("color") ?? undefined);
    const exhibit = new Exhibit(this.#session, scenery, outline, name);
    signal.addEventListener("abort", () => exhibit.dispose());
    this.#settings.apply(exhibit);
    await exhibit.refresh();
    signal.throwIfAborted();
    Object.assign(this, { exhibit, caveat });
    this.attributeChanged("camera");
  }

  /** Draws the first picture, once the controls have taken their room. */
  reveal(): void {
    this.#stage?.draw();
  }

  end(): void {
    this.#ending.abort();
    this.#session?.close();
    this.#stage?.dispose();
  }

  attributeChanged(name: string): void {
    if (!this.exhibit) return;
    if (["camera", "zoom", "projection"].includes(name)) {
      this.#stage?.orbit.goHome(this.#settings.home());
    }
    this.#settings.apply(this.exhibit, [name]);
    this.offer = this.#settings.offer(this.exhibit);
    this.offer.modeller ??= this.#foundModeller;
    if (this.offer.controls.includes("open") && !this.offer.modeller) this.#lookForModeller();
    this.changed();
  }

  changed = () =>
    this.#attempt(async (exhibit) => {
      if (await exhibit.refresh()) this.#frame.dispatchEvent(new Event("change"));
    });

  download = (format: ExportFormat) =>
    this.#attempt(async (exhibit) => {
      const { bytes, mediaType, notes } = await exhibit.export(format);
      download(bytes, `${exhibit.name}.${format === "json" ? "kumiki.json" : format}`, mediaType);
      this.remark = notes.join(" ") || undefined;
    });

  open = (modeller: string) =>
    this.#attempt(async (exhibit) => {
      const link = await exhibit.linkTo(modeller);
      if (link.length > LONGEST_LINK) throw new Error("This model is too large for a link.");
      window.open(link, "_blank", "noopener");
    });

  reset = () => {
    if (this.exhibit) this.#settings.apply(this.exhibit);
    this.#stage?.orbit.goHome();
    this.#touched = false;
    this.changed();
  };

  fullScreen = () =>
    this.#attempt(() =>
      this.#frame.matches(":fullscreen")
        ? document.exitFullscreen()
        : this.#frame.requestFullscreen(),
    );

  async #attempt(work: (exhibit: Exhibit) => Promise<void>): Promise<void> {
    if (!this.exhibit) return;
    this.remark = undefined;
    this.#frame.requestUpdate();
    try {
      await work(this.exhibit);
    } catch (error) {
      this.remark = Failure.of(error).message;
    }
    this.#frame.requestUpdate();
  }

  async #lookForModeller(): Promise<void> {
    this.#foundModeller = await findModeller();
    this.offer.modeller ??= this.#foundModeller;
    this.#frame.requestUpdate();
  }

  #buildStage(canvas: HTMLCanvasElement): Stage {
    let stage: Stage;
    try {
      stage = new Stage(canvas);
    } catch {
      throw new Failure("no-webgl", "this browser cannot draw in 3D: it has no WebGL 2");
    }
    const frame = this.#frame;
    const audience = {
      ownsWheel: () => frame.matches(":fullscreen"),
      passedWheel: () => frame.hintAtZoom(),
      moved: () => {
        this.#touched = true;
      },
    };
    followGestures(stage, audience, this.#ending.signal);

    let last = 0;
    const calm = matchMedia("(prefers-reduced-motion)");
    stage.beforeFrame = (time) => {
      if (!frame.hasAttribute("auto-rotate") || this.#touched || calm.matches) return;
      stage.orbit.turn(SPIN * Math.min(Math.abs(time - last), 100), 0);
      last = time;
      stage.invalidate();
    };
    this.#stage = stage;
    return stage;
  }
}
