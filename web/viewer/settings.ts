import { entries } from "../document/tree.ts";
import * as read from "./attributes.ts";
import type { Offer } from "./controls.ts";
import type { Exhibit } from "./exhibit.ts";
import { readSliders } from "./sliders.ts";
import { addressOf } from "./source.ts";
import { type Home, USUAL_HOME } from "./stage/orbit.ts";

/** What an element's attributes ask for. One that is wrong has its default, and a complaint. */
export class Settings {
  readonly #element: Element;
  readonly #complaints = new Map<string, string>();

  constructor(element: Element) {
    this.#element = element;
  }

  get complaints(): string[] {
    return [...this.#complaints.values()];
  }

  home(): Home {
    const projection = (text: string) => read.oneOf(text, ["orthographic", "perspective"]);
    return {
      ...this.#read("camera", read.readBearing, USUAL_HOME),
      zoom: this.#read("zoom", read.readZoom, 1),
      perspective: this.#read("projection", projection, "orthographic") === "perspective",
    };
  }

  offer({ outline }: Exhibit): Offer {
    const controls = this.#read("controls", read.readControls, []);
    const [only, ...others] = outline.primitives;
    const lone = only && others.length === 0;
    const usual = lone
      ? entries(outline)
          .slice(1)
          .map((entry) => entry.primitive)
      : outline.primitives;
    return {
      controls,
      switches: this.#read(
        "switches",
        (text) => read.readPrimitives(text, outline),
        controls.includes("primitives") ? usual : [],
      ),
      formats: this.#read("download", read.readFormats, ["stl"]),
      modeller: this.#read("modeller", readWebAddress, undefined),
    };
  }

  /** Puts the exhibit in the state that some attributes give, by default all. */
  apply(exhibit: Exhibit, names = ["sliders", "off", "section", "explode"]): void {
    const { outline } = exhibit;
    if (names.includes("sliders")) {
      exhibit.sliders = this.#read("sliders", (text) => readSliders(text, outline), []);
    }
    if (names.includes("off")) {
      const off = this.#read("off", (text) => read.readPrimitives(text, outline), []);
      exhibit.switched = new Map(off.map(({ id }) => [id, false]));
    }
    if (names.includes("section")) {
      exhibit.section = this.#read("section", read.readSection, { axis: 1, depth: 0 });
    }
    if (names.includes("explode")) exhibit.explode = this.#read("explode", read.readFraction, 0);
  }

  #read<Value>(name: string, parse: (text: string) => Value, usual: Value): Value {
    const text = this.#element.getAttribute(name);
    this.#complaints.delete(name);
    try {
      return text === null ? usual : parse(text);
    } catch (error) {
      this.#complaints.set(name, `The attribute ${name} is wrong: ${(error as Error).message}.`);
      return usual;
    }
  }
}

function readWebAddress(text: string): string {
  const url = addressOf(text);
  if (!url?.protocol.startsWith("http")) throw new Error(`"${text}" is not a web address`);
  return url.href;
}
