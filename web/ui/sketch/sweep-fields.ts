import { html, nothing } from "lit";
import { ArrowLeftRight } from "lucide";
import { requirePositive } from "../../document/numbers.ts";
import type { SweepPreview } from "../../sketch/profile/preview.ts";
import type { ProfileSession } from "../../sketch/profile/session.ts";
import type { Sweep } from "../../sketch/profile/sweep.ts";
import { checkbox, choice, iconButton } from "../controls/buttons.ts";
import { numberRow } from "../controls/number-row.ts";

const SHAPES = { extrude: { label: "Extrude" }, revolve: { label: "Revolve" } };
const OPERATORS = { add: { label: "Add" }, subtract: { label: "Cut" } };

/** What is made of the profile. A change turns the view, so that its effect shows. */
export function sweepFields(session: ProfileSession, preview: SweepPreview) {
  const { shape, op, height, angle, reversed } = session.sweep;
  const set = (changes: Partial<Sweep>) => {
    session.setSweep(changes);
    preview.reveal();
  };
  /** A cut goes into a face, or from a base plane to the side that has more of the model. */
  const setOperator = (to: Sweep["op"]) => {
    const { before, behind } = session.depths;
    const inward = to === "subtract" && (session.site.onFace !== undefined || behind > before);
    set({ op: to, ...(session.site.id === undefined && { reversed: inward }) });
  };
  const setAngle = (value: number) => {
    if (requirePositive(value, "The angle") > 360)
      throw new Error(`The angle must be 360 at most, not ${value}`);
    set({ angle: value });
  };
  const cut = op === "subtract";
  const size =
    shape === "revolve"
      ? numberRow({ label: "Turn", values: [angle], unit: "°", set: setAngle })
      : numberRow({
          label: cut ? "Depth" : "Thickness",
          values: [session.height],
          unit: "mm",
          set: (value) =>
            set({ height: requirePositive(value, cut ? "The depth" : "The thickness") }),
        });
  return html`
    <div class="row"><span>Make by</span>${choice("Make by", SHAPES, shape, (to) => set({ shape: to }))}</div>
    <div class="row"><span>Material</span>${choice("Material", OPERATORS, op === "intersect" ? undefined : op, setOperator)}</div>
    <div class="line">${size}${iconButton("Flip direction", ArrowLeftRight, () => set({ reversed: !reversed }))}</div>
    ${
      cut && shape === "extrude"
        ? html`<div class="row"><span></span>${checkbox("Through all", height === undefined, (on) => set({ height: on ? undefined : session.height }))}</div>`
        : nothing
    }
    ${preview.failure ? html`<p class="fault" role="status">${preview.failure}</p>` : nothing}
  `;
}
