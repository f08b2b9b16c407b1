import type { Snap } from "kumiki";
import { html, nothing } from "lit";
import type { Mode, Pointer } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import { facts } from "../ui/controls/facts.ts";
import { MEASURE_COLOR, SELECTION_COLOR } from "../viewport/colors.ts";
import { Highlight, type Marks } from "../viewport/highlight.ts";
import type { Workspace } from "../workspace.ts";
import { anchorOf, compare, describe, nameOf } from "./measurement.ts";
import { modeBar } from "./mode-bar.ts";
import { snapAt } from "./snap-at.ts";
import { viewLabel } from "./view-label.ts";

function marksOf(snaps: Snap[]): Required<Pick<Marks, "points">> & { segments: number[] } {
  return {
    segments: snaps.flatMap((it) => (it.kind === "edge" ? [...(it.segments ?? [])] : [])),
    points: snaps.flatMap((it) => (it.kind === "edge" && !it.centre ? [] : anchorOf(it).toArray())),
  };
}

/** Measures a corner, an edge or a face, and the distance or angle between two. */
export function measureMode(workspace: Workspace): Mode {
  const { editor, shell, viewport } = workspace;
  const pointed = new Highlight(viewport, { color: SELECTION_COLOR });
  const marks = new Highlight(viewport, { color: MEASURE_COLOR });
  let chosen: Snap[] = [];
  const between = () => (chosen.length === 2 ? compare(chosen[0], chosen[1]) : undefined);

  function choose(snaps: Snap[]): void {
    chosen = snaps;
    const { segments, points } = marksOf(chosen);
    marks.show({
      points,
      segments: [...segments, ...(between()?.span?.flatMap((end) => end.toArray()) ?? [])],
    });
    shell.refresh();
  }

  const aim = latest(async (pointer: Pointer | undefined) => {
    const snap = pointer && (await snapAt(workspace, pointer));
    pointed.show(snap && shell.mode === mode ? marksOf([snap]) : {});
  });

  const mode: Mode = {
    hint: () =>
      chosen.length === 1
        ? "Click a second one, for the distance or angle between them."
        : "Click a corner, an edge or a face.",
    toolbar: () => modeBar(workspace, "Measure", ""),
    panel() {
      const result = between();
      return html`
        <section>
          <h2>Measure</h2>
          ${result ? facts(result.facts) : html`<p class="quiet">${mode.hint()}</p>`}
        </section>
        ${chosen.map((it) => html`<section><h3>${nameOf(it)}</h3>${facts(describe(it))}</section>`)}
      `;
    },
    overlay() {
      if (chosen.length === 0) return nothing;
      const result = between();
      const [[name, text]] = Object.entries(result?.facts ?? describe(chosen[0]));
      const [from, to] = result?.span ?? [chosen[0], chosen.at(-1) as Snap].map(anchorOf);
      return viewLabel(
        workspace,
        from.clone().lerp(to, 0.5),
        name === "Diameter" ? `Ø ${text}` : text,
      );
    },
    pointer: {
      move: aim,
      leave: () => aim(undefined),
      async click(pointer) {
        const snap = await snapAt(workspace, pointer);
        choose(snap ? [...(chosen.length === 1 ? chosen : []), snap] : []);
      },
    },
    back: () => (chosen.length > 0 ? choose([]) : shell.leave()),
    left() {
      pointed.show();
      choose([]);
    },
  };
  editor.subscribe(() => chosen.length > 0 && choose([]));
  return mode;
}
