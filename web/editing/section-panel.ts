import type { Vec3 } from "kumiki";
import { html, nothing } from "lit";
import { Slice } from "lucide";
import { Box3, Vector3 } from "three";
import { cleanPoint, unitAxis } from "../document/motion.ts";
import { clean, roundUpNicely } from "../document/numbers.ts";
import type { Panel } from "../extension/types.ts";
import { axisChoice, checkbox } from "../ui/controls/buttons.ts";
import { numberRow } from "../ui/controls/number-row.ts";
import { sliderRow } from "../ui/controls/slider.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";

/** The slider has at least this many steps. */
const STEPS = 200;

/** The controls of the section plane. It is open for as long as the model is cut. */
export function sectionPanel({ editor, section, shell, viewport }: Workspace): Panel {
  const box = () => new Box3().setFromArray((editor.measures.bounds ?? [[0, 0, 0]]).flat());
  const cut = (axis: number, position: number, side: number) =>
    section.set(
      new Plane(
        cleanPoint(unitAxis(axis).multiplyScalar(position)),
        cleanPoint(unitAxis(axis).multiplyScalar(side)),
      ),
    );
  const sideOfEye = (axis: number) => (viewport.rig.direction.getComponent(axis) > 0 ? -1 : 1);
  const halve = (axis: number) =>
    cut(axis, clean(box().getCenter(new Vector3()).getComponent(axis)), sideOfEye(axis));

  const panel: Panel = {
    label: "Section",
    icon: Slice,
    opened: () => section.plane || halve(dominantAxis(viewport.rig.direction.toArray())),
    closed: () => section.set(undefined),
    render() {
      const { plane } = section;
      if (!plane) return nothing;
      const axis = dominantAxis(plane.normal);
      const side = Math.sign(plane.normal[axis]);
      const value = clean(plane.toModel([0, 0]).getComponent(axis));
      const [low, high] = [box().min, box().max].map((corner) => corner.getComponent(axis));
      const step = roundUpNicely((high - low || 1) / (2.5 * STEPS));
      const [min, max] = [Math.floor(low / step) * step, Math.ceil(high / step) * step].map(clean);
      const move = (to: number) => cut(axis, to, side);
      return html`<section>
        ${axisChoice("Across", axis, halve)}
        ${sliderRow({ label: "Slide", value, min, max, step, input: move })}
        ${numberRow({ label: "Position", name: "Section position", values: [value], unit: "mm", set: move })}
        <div class="row"><span></span>${checkbox("Keep the other side", side !== sideOfEye(axis), () => cut(axis, value, -side))}</div>
      </section>`;
    },
  };
  section.subscribe(() => {
    shell.toggle(panel, section.plane !== undefined);
    shell.refresh();
  });
  let { source } = editor;
  editor.subscribe(() => {
    if (source !== editor.source) section.set(undefined);
    source = editor.source;
  });
  return panel;
}

function dominantAxis(direction: Vec3): number {
  const parts = direction.map(Math.abs);
  return parts.indexOf(Math.max(...parts));
}
