import { checkedBytes, checkedPoint, checkedText } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import type { Bytes } from "../decode.js";
import type { Vec3 } from "../document.js";
import { ask } from "../engine.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import { type EngineProfiles, type KumikiProfiles, kumikiProfiles } from "./profiles.js";
import { type EngineSolidSketch, wrapSolidSketch } from "./solid.js";
import type { ImportedProfile, Sketch, SketchPlane, SolidSketch } from "./types.js";

export interface KumikiSketch extends KumikiProfiles {
  /** Reads the closed outlines of a DXF or SVG file, with their arcs and holes. */
  readProfile(file: Bytes, options?: { name?: string }): Promise<ImportedProfile>;
  /** An empty sketch of a solid. */
  solidSketch(): SolidSketch;
}

export interface ModelSketch {
  /** The result's edges as seen square on to a plane, to snap to. */
  sketchGuides(plane: SketchPlane): Sketch;
  /** A sketch that goes on from a copy of the result. */
  solidSketch(): SolidSketch;
}

export interface EngineSketch extends EngineProfiles {
  SolidSketch: new () => EngineSolidSketch;
  solidSketchOf(model: EngineModel): Reply<EngineSolidSketch>;
  sketchGuides(model: EngineModel, origin: Vec3, x: Vec3, y: Vec3): Reply<Sketch>;
}

export interface ReadersSketch {
  readProfile(name: string, bytes: Uint8Array): Reply<ImportedProfile>;
}

export function kumikiSketch({ engine, readers }: Context): KumikiSketch {
  return {
    ...kumikiProfiles(engine),

    async readProfile(file, options) {
      const name = checkedText("the file's name", options?.name ?? "the profile");
      const bytes = checkedBytes("the file", file);
      const reader = await readers();
      return ask(() => reader.readProfile(name, bytes));
    },

    solidSketch: () => wrapSolidSketch(new engine.SolidSketch()),
  };
}

export function modelSketch({ engine }: Context, live: LiveModel): ModelSketch {
  return {
    sketchGuides(plane) {
      const part = (key: keyof SketchPlane) => checkedPoint(`the plane's ${key}`, plane?.[key]);
      return ask(() => engine.sketchGuides(live(), part("origin"), part("x"), part("y")));
    },

    solidSketch: () => wrapSolidSketch(ask(() => engine.solidSketchOf(live()))),
  };
}
