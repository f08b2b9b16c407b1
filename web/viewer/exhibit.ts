import type { ExportFormat, Measures, ModelDocument, Primitive } from "kumiki";
import { shareFragment } from "../document/share-link.ts";
import type { Changes, Section } from "./engine/protocol.ts";
import type { Session } from "./engine/session.ts";
import type { Scenery } from "./scenery.ts";
import { changesOf, type Slider } from "./sliders.ts";

/** A model that is on show, and what the reader has done to it. Change it, then call `refresh`. */
export class Exhibit {
  readonly outline: ModelDocument;
  readonly name: string;
  sliders: Slider[] = [];
  /** The primitives that were switched on or off, by id. */
  switched = new Map<string, boolean>();
  section: Section = { axis: 1, depth: 0 };
  explode = 0;
  measures?: Measures;

  readonly #session: Session;
  readonly #scenery: Scenery;
  #generation = 0;
  /** What the picture was last asked for with. */
  #asked = "";
  #refreshing: Promise<unknown> = Promise.resolve();

  constructor(session: Session, scenery: Scenery, outline: ModelDocument, name: string) {
    this.#session = session;
    this.#scenery = scenery;
    this.outline = outline;
    this.name = name;
  }

  isOn({ id, suppressed }: Primitive): boolean {
    return this.switched.get(id) ?? !suppressed;
  }

  /**
   * Brings the picture up to date, and tells whether that took the engine. Calls wait for each
   * other, so one request covers all the moves of a slider that came during the last.
   */
  refresh(): Promise<boolean> {
    const next = this.#refreshing.then(() => this.#catchUp());
    this.#refreshing = next.catch(() => {});
    return next;
  }

  /** The model as the reader has it, without the section. */
  export(format: ExportFormat) {
    return this.#session.call("export", { changes: this.#changes(), format, name: this.name });
  }

  document(): Promise<ModelDocument> {
    return this.#session.call("document", this.#changes());
  }

  async linkTo(modeller: string): Promise<string> {
    return new URL(await shareFragment(await this.document(), this.name), modeller).href;
  }

  dispose(): void {
    this.#scenery.dispose();
  }

  #changes(): Changes {
    const changes = changesOf(this.sliders);
    for (const [id, on] of this.switched) {
      changes.set(id, { ...changes.get(id), suppressed: on ? undefined : true });
    }
    return changes;
  }

  async #catchUp(): Promise<boolean> {
    const request = { changes: this.#changes(), section: this.section, pieces: this.explode > 0 };
    const key = JSON.stringify([[...request.changes], this.section]);
    const stale = key !== this.#asked || (request.pieces && !this.#scenery.hasPieces);
    if (stale) {
      this.#asked = key;
      const picture = await this.#session.call("show", request);
      if (this.#generation !== this.#session.generation) this.#scenery.clear();
      this.#generation = this.#session.generation;
      this.#scenery.show(picture, (primitive) => this.isOn(primitive));
      this.measures = picture.measures;
    }
    this.#scenery.spread(this.explode);
    return stale;
  }
}
