import type { SolutionEdge } from "kumiki";
import { Ray, Vector3 } from "three";
import type { Pointer } from "../../extension/types.ts";
import { latest } from "../../state/latest.ts";
import { Store } from "../../state/store.ts";
import { Highlight } from "../../viewport/highlight.ts";
import type { Workspace } from "../../workspace.ts";
import type { Desk } from "./desk.ts";

/** How near the pointer must be to an edge, in pixels. */
const REACH = 7;
/** An edge may lie this many reaches behind the face under the pointer, as that face may slope. */
const DEPTH_REACHES = 4;
const COLOR = "#2f6df0";

export function segmentsOf(edges: SolutionEdge[]): number[] {
  return edges.flatMap(({ points }) => points.slice(1).flatMap((to, i) => [...points[i], ...to]));
}

/** Lights the edges of the line that is pointed at, and the lines of the edge that is. */
export class Links extends Store {
  readonly #workspace: Workspace;
  readonly #desk: Desk;
  readonly #highlight: Highlight;
  #lit: SolutionEdge[] = [];

  constructor(workspace: Workspace, desk: Desk) {
    super();
    this.#workspace = workspace;
    this.#desk = desk;
    this.#highlight = new Highlight(workspace.viewport, { color: COLOR, width: 4 });
    desk.subscribe(() => {
      if (this.#lit.length > 0 && !this.#edges.includes(this.#lit[0])) this.#light([]);
    });
  }

  /** The indices of the strokes that draw the lit edges. */
  get strokes(): number[] {
    return this.#lit.flatMap(({ strokes }) => strokes);
  }

  pointAtStrokes(indices: number[]): void {
    this.#light(this.#edges.filter(({ strokes }) => strokes.some((i) => indices.includes(i))));
  }

  readonly pointAtSolid = latest(async (pointer: Pointer | undefined) => {
    const edge = pointer && this.#edges.length > 0 && (await this.#edgeAt(pointer));
    this.#light(edge && this.#edges.includes(edge) ? [edge] : []);
  });

  /** An edited model may lack them. */
  get #edges(): SolutionEdge[] {
    const { edited, hidden, solution } = this.#desk;
    return edited || hidden ? [] : (solution?.edges ?? []);
  }

  async #edgeAt(pointer: Pointer): Promise<SolutionEdge | undefined> {
    const { editor, viewport } = this.#workspace;
    const ray = new Ray(new Vector3(...pointer.ray.origin), new Vector3(...pointer.ray.direction));
    const reach = REACH / viewport.rig.camera.zoom;
    const hit = await editor.pick(pointer.ray);
    const face = hit ? ray.origin.distanceTo(new Vector3(...hit.point)) : Infinity;
    const [from, to, foot] = [new Vector3(), new Vector3(), new Vector3()];
    let nearest: { edge?: SolutionEdge; gap: number } = { gap: reach ** 2 };
    for (const edge of this.#edges) {
      for (let i = 1; i < edge.points.length; i++) {
        from.fromArray(edge.points[i - 1]);
        const gap = ray.distanceSqToSegment(from, to.fromArray(edge.points[i]), foot);
        const inSight = ray.origin.distanceTo(foot) <= face + DEPTH_REACHES * reach;
        if (gap < nearest.gap && inSight) nearest = { edge, gap };
      }
    }
    return nearest.edge;
  }

  #light(edges: SolutionEdge[]): void {
    const before = this.#lit;
    if (edges.length === before.length && edges.every((edge, i) => edge === before[i])) return;
    this.#lit = edges;
    this.#highlight.show({ segments: segmentsOf(edges) });
    this.changed();
  }
}
