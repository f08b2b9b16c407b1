import type { Vec3 } from "kumiki";
import { html } from "lit";
import { Blend } from "lucide";
import { Box2, Box3, Vector2, Vector3 } from "three";
import { formatAmount, roundUpNicely } from "../document/numbers.ts";
import type { Panel } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import { facts } from "../ui/controls/facts.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";
import type { Lattice } from "./calls.ts";
import { DistanceSheet, MAP_COLORS, type Scale } from "./distance-sheet.ts";
import { sizeOf } from "./kinds.ts";

/** How many points are asked about: at once, and then if nothing has moved. */
const POINTS = [8_000, 120_000];

/** How far the map reaches past the model, as a part of its size. */
const MARGIN = 0.15;

/** About so many points on a plane, over all that lies within a margin of some bounds. */
function latticeOn(plane: Plane, bounds: [Vec3, Vec3], margin: number, points: number): Lattice {
  const shadow = new Box2();
  for (let bits = 0; bits < 8; bits++) {
    const { x, y } = plane.fromModel(
      new Vector3(...[0, 1, 2].map((axis) => bounds[(bits >> axis) & 1][axis])),
    );
    shadow.expandByPoint(new Vector2(x, y));
  }
  const { x: width, y: height } = shadow.expandByScalar(margin).getSize(new Vector2());
  const pitch = Math.sqrt((width * height) / points);
  const step = (column: number) =>
    new Vector3().setFromMatrixColumn(plane.matrix, column).multiplyScalar(pitch).toArray();
  return {
    start: plane.toModel(shadow.min.toArray()).toArray(),
    across: step(0),
    up: step(1),
    columns: Math.ceil(width / pitch) + 1,
    rows: Math.ceil(height / pitch) + 1,
  };
}

function legend({ depth, clearance, contours }: Scale) {
  const { deep, shallow, near, far } = MAP_COLORS;
  const bar = `height: 10px; border-radius: 3px; background: linear-gradient(to right, ${deep}, ${shallow} 50%, ${near} 50%, ${far})`;
  return html`
    <div .style=${bar} aria-hidden="true"></div>
    <div class="line quiet">
      <span>${formatAmount(depth)} mm inside</span><span class="spacer"></span><span>${formatAmount(clearance)} mm outside</span>
    </div>
    ${facts({ Contours: `${contours.inside} mm inside, ${contours.outside} mm outside` })}
  `;
}

/** Colours the section plane by the distance to the model's surface. It cuts the model if need be. */
export function distanceMap({ editor, notices, section, shell, viewport }: Workspace): Panel {
  const sheet = new DistanceSheet();
  viewport.add(sheet.object);
  let scale: Scale | undefined;
  let turn = 0;

  function hide(): void {
    scale = undefined;
    sheet.object.visible = false;
  }

  const sample = latest(async (mine: number) => {
    const { plane } = section;
    const { bounds } = editor.shown.measures;
    if (!plane || !bounds || !shell.isOpen(panel)) return;
    const clearance = MARGIN * (sizeOf(bounds) || 20);
    for (const points of POINTS) {
      const lattice = latticeOn(plane, bounds, clearance, points);
      const heights = await editor.peek("distances", lattice);
      if (!shell.isOpen(panel) || !editor.shown.measures.bounds) return;
      const depth = heights.reduce((most, height) => Math.max(most, -height), 0);
      const [inside, outside] = [depth || clearance, clearance].map((it) => roundUpNicely(it / 8));
      scale = { depth, clearance, contours: { inside, outside } };
      sheet.show(lattice, heights, scale);
      viewport.requestFrame();
      shell.refresh();
      if (mine !== turn) return;
    }
  });

  function update(): void {
    if (!shell.isOpen(panel)) return;
    if (!editor.shown.measures.bounds) hide();
    void notices.watch(() => sample(++turn));
  }

  /** Through the middle, across the axis that points most toward the eye. */
  function firstPlane(): Plane {
    const box = new Box3().setFromArray((editor.measures.bounds ?? [[0, 0, 0]]).flat());
    const sight = viewport.rig.direction.toArray();
    const axis = sight.map(Math.abs).indexOf(Math.max(...sight.map(Math.abs)));
    const normal = sight.map((part, at) => (at === axis ? -Math.sign(part) : 0)) as Vec3;
    return new Plane(box.getCenter(new Vector3()).toArray(), normal);
  }

  const panel: Panel = {
    label: "Distance map",
    icon: Blend,
    opened: () => (section.plane ? update() : section.set(firstPlane())),
    closed() {
      hide();
      viewport.requestFrame();
    },
    render: () =>
      html`<section>
        ${scale ? legend(scale) : html`<p class="quiet">${editor.shown.measures.bounds ? "Measuring…" : "The model is empty."}</p>`}
      </section>`,
  };
  section.subscribe(() => (section.plane ? update() : shell.toggle(panel, false)));
  editor.shown.subscribe(update);
  return panel;
}
