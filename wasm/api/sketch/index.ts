import { checkedBytes, checkedPoint, checkedText, objectAsJson } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import type { Bytes } from "../decode.js";
import type { Vec3 } from "../document.js";
import { ask } from "../engine.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import { profileSketcher, type ReadersProfiles } from "./profiles.js";
import { type EngineSolidSketch, wrapSolidSketch } from "./solid.js";
import type { ImportedProfile, Sketch, Sketcher, SketchPlane } from "./types.js";

export interface KumikiSketch {
  /** Reads the closed outlines of a DXF or SVG file, with their arcs and holes. */
  readProfile(file: Bytes, options?: { name?: string }): Promise<ImportedProfile>;
  /** Loads the sketching tools. They then answer at once. */
  sketcher(): Promise<Sketcher>;
}

export interface ModelSketch {
  /** The result's edges as seen square on to a plane, to snap to. */
  sketchGuides(plane: SketchPlane): Sketch;
}

export interface EngineSketch {
  sketchGuides(model: EngineModel, origin: Vec3, x: Vec3, y: Vec3): Reply<Sketch>;
}

export interface ReadersSketch extends ReadersProfiles {
  readProfile(name: string, bytes: Uint8Array): Reply<ImportedProfile>;
  SolidSketch: new () => EngineSolidSketch;
  solidSketchOf(faces: string): Reply<EngineSolidSketch>;
}

export function kumikiSketch({ readers }: Context): KumikiSketch {
  return {
    async readProfile(file, options) {
      const name = checkedText("the file's name", options?.name ?? "the profile");
      const bytes = checkedBytes("the file", file);
      const reader = await readers();
      return ask(() => reader.readProfile(name, bytes));
    },

    async sketcher() {
      const tools = await readers();
      return {
        ...profileSketcher(tools),
        solid: (from) =>
          wrapSolidSketch(
            from === undefined
              ? new tools.SolidSketch()
              : ask(() => tools.solidSketchOf(objectAsJson("the solid", from))),
          ),
      };
    },
  };
}

export function modelSketch({ engine }: Context, live: LiveModel): ModelSketch {
  return {
    sketchGuides(plane) {
      const part = (key: keyof SketchPlane) => checkedPoint(`the plane's ${key}`, plane?.[key]);
      return ask(() => engine.sketchGuides(live(), part("origin"), part("x"), part("y")));
    },
  };
}
