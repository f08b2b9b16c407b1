import "../ui/sketch/sketch-overlay.ts";
import "../ui/sketch/sketch-panel.ts";
import type { Primitive, Profile } from "kumiki";
import { html } from "lit";
import { PencilRuler } from "lucide";
import { extrudeSketch } from "../commands/extrude.ts";
import { updatePrimitive } from "../commands/primitives.ts";
import { formatNumber } from "../document/numbers.ts";
import type { Ray } from "../engine/protocol.ts";
import type { Extension, Mode, PointerHandler } from "../extension/types.ts";
import { profileFields } from "../ui/model/profile-fields.ts";
import { Plane } from "../viewport/plane.ts";
import type { Workspace } from "../workspace.ts";
import { Sketcher } from "./sketcher.ts";

export function sketchExtension(workspace: Workspace): Extension {
  const { editor, shell, viewport } = workspace;
  const sketcher = new Sketcher(viewport);
  const mode = sketchMode(workspace, sketcher);
  sketcher.subscribe(() => {
    if (sketcher.active) shell.enter(mode);
    else if (shell.mode === mode) shell.leave();
  });
  const begin = () => {
    editor.select(undefined);
    sketcher.choose();
  };
  return {
    commands: [{ label: "Sketch", icon: PencilRuler, place: "create", keys: ["S"], run: begin }],
    fields: (primitive) => loopFields(primitive, workspace),
  };
}

function sketchMode(workspace: Workspace, sketcher: Sketcher): Mode {
  const finish = () =>
    sketcher.sketch?.pending.length
      ? sketcher.sketch.closePending()
      : extrudeSketch(workspace, sketcher);
  return {
    hint: () => hintFor(sketcher),
    panel: () =>
      html`<kumiki-sketch-panel .workspace=${workspace} .sketcher=${sketcher}></kumiki-sketch-panel>`,
    overlay: () =>
      html`<kumiki-sketch-overlay .workspace=${workspace} .sketcher=${sketcher}></kumiki-sketch-overlay>`,
    readings() {
      const { sketch } = sketcher;
      const cursor = sketch?.cursor?.map((value) => formatNumber(value, 3));
      return (
        sketch && {
          Pointer: cursor ? `${cursor.join(", ")} mm` : "–",
          Snap: `${sketch.options.snap ?? workspace.viewport.gridStep} mm`,
        }
      );
    },
    pointer: pointerFor(workspace, sketcher),
    commands: [{ label: "Extrude", keys: ["Enter"], run: finish }],
    get history() {
      return sketcher.sketch;
    },
    back() {
      const { sketch } = sketcher;
      if (sketch?.pending.length) sketch.dropPending();
      else if (!sketch?.loops.length) sketcher.stop();
    },
    left: () => sketcher.stop(),
  };
}

function pointerFor(workspace: Workspace, sketcher: Sketcher): PointerHandler {
  /** The press put down the first point of a loop, so that a drag can give the second. */
  let beganLoop = false;
  return {
    get drags() {
      return sketcher.sketch !== undefined;
    },
    down({ pixel }) {
      beganLoop = sketcher.sketch?.pending.length === 0;
      if (beganLoop) sketcher.placeAt(pixel);
    },
    move: ({ pixel }) => sketcher.pointAt(pixel),
    up: ({ pixel }, dragged) => (dragged || !beganLoop) && sketcher.placeAt(pixel),
    click: ({ ray }) => sketcher.choosing && sketchAt(workspace, sketcher, ray),
    doubleClick: () => sketcher.sketch?.closePending(),
    cancel: () => beganLoop && sketcher.sketch?.dropPending(),
    leave: () => sketcher.sketch?.moveCursor(undefined),
  };
}

/** Starts a sketch on the face under the pointer, or on the ground where there is none. */
async function sketchAt({ editor }: Workspace, sketcher: Sketcher, ray: Ray): Promise<void> {
  const hit = await editor.pick(ray);
  if (!sketcher.choosing) return;
  if (!hit) sketcher.begin(Plane.ground(), "base plane");
  else if (hit.flat) sketcher.begin(new Plane(hit.point, hit.normal), "face");
  else throw new Error("That face is curved. A sketch needs a flat face or a base plane.");
}

function hintFor({ sketch }: Sketcher): string {
  if (!sketch) return "Click a flat face to sketch on, or choose a base plane.";
  const hint = sketch.tool.hint(sketch.pending.length);
  if (sketch.pending.length > 0) return `${hint} Esc drops the shape.`;
  return sketch.loops.length > 0 ? `${hint} Enter extrudes; right-drag orbits.` : hint;
}

function loopFields(primitive: Primitive, workspace: Workspace): unknown {
  if (!("profile" in primitive)) return undefined;
  const change = (revise: (profile: Profile) => Profile) =>
    updatePrimitive(workspace, primitive, ({ profile }) => ({ profile: revise(profile) }));
  const remove = (index: number) =>
    workspace.notices.attempt(() => change((profile) => profile.toSpliced(index, 1)));
  return profileFields(primitive.profile, {
    axes: primitive.shape === "revolve" ? ["R", "Z"] : ["X", "Y"],
    change,
    remove: primitive.profile.length > 1 ? remove : undefined,
  });
}
