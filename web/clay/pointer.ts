import { Vector3 } from "three";
import type { Ray } from "../engine/protocol.ts";
import type { PointerHandler } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import type { Studio } from "./studio.ts";
import type { ToolView } from "./tool-view.ts";

/** A click puts the tool on the clay, and a drag of the tool slides it over the clay. */
export function clayPointer(studio: Studio, view: ToolView): PointerHandler {
  const { clay, tool } = studio;
  /** From the tool's centre to where it was taken hold of. */
  let held: Vector3 | undefined;

  const abreast = ({ origin, direction }: Ray) =>
    new Vector3(...origin).sub(tool.centre).projectOnPlane(new Vector3(...direction));

  // Off the clay, it stays as far from the eye as it was.
  const slide = latest(async (ray: Ray) => {
    const point = await clay.pick(ray);
    tool.centreOn(studio.rounded(point ? new Vector3(...point) : abreast(ray).add(tool.centre)));
  });

  return {
    cursor: "default",
    grabs: ({ ray }) => view.isOn(ray),
    down({ ray }) {
      held = view.isOn(ray) ? abreast(ray) : undefined;
    },
    move({ ray: { origin, direction } }, dragged) {
      if (!held || !dragged) return undefined;
      return slide({ origin: new Vector3(...origin).sub(held).toArray(), direction });
    },
    up() {
      held = undefined;
    },
    cancel() {
      held = undefined;
    },
    async click({ ray, event }) {
      const point = await clay.pick(ray);
      if (!point) return;
      tool.centreOn(studio.rounded(new Vector3(...point)));
      if (event.shiftKey) await studio.apply(studio.lastOperator);
    },
  };
}
