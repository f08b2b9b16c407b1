import type { FieldSample, Vec3 } from "kumiki";
import { html, nothing } from "lit";
import { Box3, Vector3 } from "three";
import { formatNumber, roundUpNicely, snap, withItem } from "../document/numbers.ts";
import { modeBar } from "../editing/mode-bar.ts";
import { viewLabel } from "../editing/view-label.ts";
import type { Mode, Pointer } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import { facts } from "../ui/controls/facts.ts";
import { numberRow } from "../ui/controls/number-row.ts";
import { MEASURE_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";

const millimetres = (...lengths: number[]) =>
  `${lengths.map((x) => formatNumber(x, 3)).join(", ")} mm`;

/** A point that follows the pointer, with a line to the nearest point of the model. */
export function probeMode(workspace: Workspace): Mode {
  const { editor, notices, section, shell, viewport } = workspace;
  const marks = new Highlight(viewport, { color: MEASURE_COLOR });
  let probe: { point: Vec3; sample: FieldSample } | undefined;
  let pinned = false;

  const centre = () =>
    new Box3()
      .setFromArray((editor.measures.bounds ?? [[0, 0, 0]]).flat())
      .getCenter(new Vector3())
      .toArray();

  /** On the section plane, or else on the plane through the model's middle that faces the eye. */
  function pointUnder({ ray }: Pointer): Vec3 {
    const facing = new Plane(centre(), ray.direction);
    const plane = section.plane?.meet(ray) ? section.plane : facing;
    const step = roundUpNicely(0.5 / viewport.rig.camera.zoom);
    const [x, y] = plane.meet(ray) ?? [0, 0];
    const point = plane.toModel([snap(x, step), snap(y, step)]).toArray();
    return point.map((it) => snap(it, plane === facing ? step : 1e-9)) as Vec3;
  }

  const moveTo = latest(async (point: Vec3) => {
    const sample = await editor.peek("distance", point);
    if (shell.mode !== mode) return;
    probe = { point, sample };
    const ends = [...point, ...(sample.nearest ?? point)];
    marks.show({ points: ends, segments: ends });
    shell.refresh();
  });

  function pin(point: Vec3): Promise<void> {
    pinned = true;
    return moveTo(point);
  }

  const mode: Mode = {
    hint: () =>
      pinned
        ? "Click to move the probe, or type its position."
        : "Move over the view. Click to pin the probe.",
    toolbar: () =>
      modeBar(
        workspace,
        "Probe",
        section.plane ? "On the section plane" : "On a plane through the middle",
      ),
    panel() {
      const point = probe?.point ?? centre();
      const { nearest, inside, distance = 0 } = probe?.sample ?? {};
      return html`<section>
        <h2>Probe</h2>
        ${numberRow({ label: "At", values: point, tags: ["X", "Y", "Z"], unit: "mm", set: (to, axis) => pin(withItem(point, axis, to)) })}
        ${
          nearest
            ? facts({
                Side: inside ? "Inside" : "Outside",
                Distance: millimetres(distance),
                Nearest: millimetres(...nearest),
              })
            : html`<p class="quiet">${probe ? "The model is empty." : mode.hint()}</p>`
        }
      </section>`;
    },
    overlay: () =>
      probe?.sample.nearest
        ? viewLabel(
            workspace,
            new Vector3(...probe.point),
            `${millimetres(probe.sample.distance)}${probe.sample.inside ? " inside" : ""}`,
          )
        : nothing,
    pointer: {
      move: (pointer) => pinned || moveTo(pointUnder(pointer)),
      click: (pointer) => pin(pointUnder(pointer)),
    },
    left() {
      probe = undefined;
      pinned = false;
      marks.show();
    },
  };
  editor.subscribe(() => void notices.watch(() => probe && moveTo(probe.point)));
  return mode;
}
