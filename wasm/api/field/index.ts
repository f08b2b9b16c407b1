import { checkedPoint, checkedText, objectAsJson, refuse } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import type { Vec2, Vec3 } from "../document.js";
import { ask } from "../engine.js";
import { wrapField } from "./field.js";
import type {
  Choices,
  Field,
  FieldSample,
  FieldShape,
  ModelWarning,
  PlaneFieldShape,
} from "./types.js";

export type { EngineField } from "./engine.js";

export interface KumikiField {
  /** The distance field of one shape, from which others are built. */
  field(shape: FieldShape): Field;
  field(shape: PlaneFieldShape): Field<Vec2>;
}

export interface ModelField {
  /** To the boundary of the result, as its facets give it. Always exact. */
  distance(point: Vec3): FieldSample;
  /** The field of the result as it is now. Later edits do not change it. */
  field(): Field;
  /** The faces and edges that the members of a shell, a round or their like give it to work on. */
  choices(id: string): Choices;
  /** What the user should know, as that a radius has consumed a whole body. */
  warnings(): ModelWarning[];
  /**
   * Has `listener` told what part is done, from 0 to 1, while an edit works out an offset, a round
   * or their like. If it returns false or throws, the edit fails with the code `cancelled`.
   * It must not use the model. Null ends the watch.
   */
  onProgress(listener: ((done: number) => unknown) | null): void;
}

export function kumikiField({ engine }: Context): KumikiField {
  const field = <Point extends number[]>(shape: unknown) =>
    wrapField<Point>(ask(() => engine.readField(objectAsJson("the shape", shape))));
  return { field };
}

export function modelField({ engine }: Context, live: LiveModel): ModelField {
  return {
    distance: (point) => ask(() => engine.modelDistance(live(), checkedPoint("the point", point))),
    field: () => wrapField(ask(() => engine.modelField(live()))),
    choices: (id) => ask(() => engine.modelChoices(live(), checkedText("id", id))),
    warnings: () => ask(() => engine.modelWarnings(live())),
    onProgress(listener) {
      if (listener !== null && typeof listener !== "function") {
        refuse("the listener", "a function or null", listener);
      }
      const goesOn = (done: number) => {
        try {
          return listener?.(done) !== false;
        } catch {
          return false;
        }
      };
      engine.watchProgress(live(), listener && goesOn);
    },
  };
}
