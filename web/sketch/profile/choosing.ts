import type { Hit, Vec2, Vec3 } from "kumiki";
import { html } from "lit";
import { Vector3 } from "three";
import { withItem } from "../../document/numbers.ts";
import type { Ray } from "../../engine/protocol.ts";
import type { Mode } from "../../extension/types.ts";
import { latest } from "../../state/latest.ts";
import { numberRow } from "../../ui/controls/number-row.ts";
import type { Highlight } from "../../viewport/highlight.ts";
import { Plane } from "../../viewport/plane.ts";
import type { Workspace } from "../../workspace.ts";
import { emptySketch } from "./curves.ts";
import { PROFILE_EXTENSIONS } from "./importing.ts";
import { openSketch, type ProfileMode } from "./mode.ts";

/** Half the side of the patch under the pointer, in pixels. */
const TILE = 28;

/** Each with the axis along which it can be offset, and the side from which it is seen. */
const BASE_PLANES = {
  "Top (XY)": { axis: 2, side: 1 },
  "Front (XZ)": { axis: 1, side: -1 },
  "Right (YZ)": { axis: 0, side: 1 },
};

function sketchOn(workspace: Workspace, plane: Plane, onFace?: Vec2): Promise<ProfileMode> {
  return openSketch(workspace, {
    site: {
      title: `Sketch on a ${onFace ? "face" : "base plane"}`,
      place: plane.transform([]),
      outer: [],
      onFace,
    },
    sketch: emptySketch(),
    sweep: { shape: "extrude", op: "add", angle: 360, reversed: false },
  });
}

/** A patch of grid that shows how a sketch would lie on a face. */
function tileAt({ point, normal }: Hit, size: number) {
  const plane = new Plane(point, normal);
  const { x, y } = plane.fromModel(new Vector3(...point));
  const at = (across: number, up: number) =>
    plane.toModel([x + across * size, y + up * size]).toArray();
  return {
    segments: [-1, -1 / 3, 1 / 3, 1].flatMap((step) => [
      ...at(step, -1),
      ...at(step, 1),
      ...at(-1, step),
      ...at(1, step),
    ]),
  };
}

/** Starts a sketch on the ground, from the outlines of files. */
export async function sketchFromFiles(workspace: Workspace, files: File[]): Promise<void> {
  await (await sketchOn(workspace, Plane.ground())).opener.open(files);
}

/** The first step of a sketch: a flat face is clicked, or a base plane chosen. */
export function choosingMode(workspace: Workspace, marker: Highlight): Mode {
  const { editor, notices, shell, viewport } = workspace;
  let offset = 0;

  const onBasePlane = ({ axis, side }: { axis: number; side: number }) => {
    const along = (size: number) => withItem<Vec3>([0, 0, 0], axis, size);
    return sketchOn(workspace, new Plane(along(offset), along(side)));
  };

  const atPointer = async (ray: Ray) => {
    const hit = await editor.pick(ray);
    if (shell.mode !== mode) return;
    if (!hit) return onBasePlane(BASE_PLANES["Top (XY)"]);
    if (!hit.flat)
      throw new Error("That face is curved. A sketch needs a flat face or a base plane.");
    const plane = new Plane(hit.point, hit.normal);
    return sketchOn(workspace, plane, plane.meet(ray) ?? [0, 0]);
  };

  const aim = latest(async (ray: Ray | undefined) => {
    const hit = ray && (await editor.pick(ray));
    const size = TILE / viewport.rig.camera.zoom;
    marker.show(hit?.flat && shell.mode === mode ? tileAt(hit, size) : {});
  });

  const mode: Mode = {
    hint: () => "Click a flat face to sketch on, or the ground, or choose a base plane.",
    toolbar:
      () => html`<p class="caption"><strong>Sketch</strong> <span class="quiet">Click a face, or choose a plane.</span></p>
      <button class="outlined" aria-keyshortcuts="Escape" @click=${() => shell.leave()}>Cancel</button>`,
    panel: () => html`<section>
      <h2>Sketch</h2>
      <p class="quiet">Click a flat face of the model, or choose a base plane.</p>
      ${Object.entries(BASE_PLANES).map(
        ([label, plane]) =>
          html`<button class="outlined" @click=${() => notices.attempt(() => onBasePlane(plane))}>${label}</button>`,
      )}
      ${numberRow({
        label: "Offset",
        values: [offset],
        unit: "mm",
        set(value) {
          offset = value;
          shell.refresh();
        },
      })}
    </section>`,
    pointer: {
      move: ({ ray }) => aim(ray),
      leave: () => aim(undefined),
      click: ({ ray }) => atPointer(ray),
    },
    left: () => marker.show(),
    opener: {
      noun: "profiles",
      extensions: PROFILE_EXTENSIONS,
      open: (files) => sketchFromFiles(workspace, files),
    },
  };
  return mode;
}
