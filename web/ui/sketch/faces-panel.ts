import type { LaidLoop } from "kumiki";
import { html, nothing } from "lit";
import type { FacesMode } from "../../sketch/faces/mode.ts";
import { facts } from "../controls/facts.ts";

const HOW_LAID: Record<LaidLoop, string> = {
  facing: "The new face shares no edge, so it faces you.",
  hinged: "The new face is hinged on one edge, and turned toward you as far as that allows.",
  spanned: "The new face lies in the plane of the edges that it joins.",
  hole: "The loop opened its face. Draw walls from it: inward for a pocket or a hole, outward for a boss.",
  through: "The hole has broken through the far face.",
};

const STEPS = [
  "Draw a closed loop. It becomes a face.",
  "Turn the view until you look straight at the next face, and draw it from one blue corner to another.",
  "When no blue edge is left, it is a solid.",
  "A loop inside a face starts a pocket, a boss or a hole.",
];

function statusOf({ session }: FacesMode): string {
  const { closed, openEdges, faces } = session.skin;
  if (closed) return "The surface is closed: it is a solid of the model.";
  return faces.length === 0
    ? "No face yet."
    : `The surface is open along ${openEdges.length} blue edges.`;
}

/** The side panel while faces are drawn: how far the surface has come, and how to go on. */
export function facesPanel(mode: FacesMode) {
  const { skin, laid, workspace, work } = mode.session;
  const { vertices, edges, faces, rings, throughHoles } = skin.counts;
  const attempt = (action: () => unknown) => () =>
    workspace.notices.attempt(() => mode.session.turns.run(action));
  const last = laid.includes("through") ? "through" : laid[0];
  return html`
    <section>
      <h2>Draw faces</h2>
      ${STEPS.map((step, index) => html`<p class="quiet">${index + 1}. ${step}</p>`)}
    </section>
    <section>
      <p role="status" aria-label="Surface"><strong>${statusOf(mode)}</strong> ${last && HOW_LAID[last]}</p>
      ${facts({ Vertices: vertices, Edges: edges, Faces: faces, "Hole loops": rings, Through: throughHoles })}
    </section>
    <section>
      <button class=${skin.closed ? "primary" : "outlined"} aria-keyshortcuts="Enter" @click=${attempt(() => mode.finish())}>Done</button>
      ${!skin.closed && faces > 0 && !work.made ? html`<button class="outlined" @click=${attempt(() => mode.keepAsSheet())}>Keep as a sheet</button>` : nothing}
    </section>
  `;
}
