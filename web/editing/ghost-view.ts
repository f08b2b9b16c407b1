import type { Ghost } from "kumiki";
import { Group, Matrix4, Ray as ThreeRay, Vector3 } from "three";
import type { Entry } from "../document/tree.ts";
import type { Ray } from "../engine/protocol.ts";
import { CUTTER_COLOR, SELECTION_COLOR } from "../viewport/colors.ts";
import { Highlight, type HighlightLook } from "../viewport/highlight.ts";
import type { Viewport } from "../viewport/viewport.ts";
import type { Workspace } from "../workspace.ts";

/** Some ghosts in one look, drawn as one object. */
class Layer {
  readonly #holder = new Group();
  readonly #viewport: Viewport;
  readonly #highlight: Highlight;
  #ghosts: Ghost[] = [];

  constructor({ viewport }: Workspace, look: HighlightLook) {
    this.#viewport = viewport;
    this.#highlight = new Highlight(viewport, { clippingPlanes: viewport.clippingPlanes, ...look });
    this.#holder.matrixAutoUpdate = false;
    viewport.add(this.#holder.add(this.#highlight.object));
  }

  /** Until the next `show`, which costs nothing if its ghosts are the same. */
  hide(): void {
    this.#setVisible(false);
  }

  show(ghosts: Ghost[]): void {
    this.#setVisible(true);
    if (ghosts.length === this.#ghosts.length && ghosts.every((it, at) => it === this.#ghosts[at]))
      return;
    this.#ghosts = ghosts;
    const all = (part: "triangles" | "segments" | "points") => joined(ghosts.map((it) => it[part]));
    this.#highlight.show({
      triangles: all("triangles"),
      segments: all("segments"),
      points: all("points"),
    });
  }

  place(motion: Matrix4): void {
    this.#holder.matrix.copy(motion);
    this.#holder.matrixWorldNeedsUpdate = true;
  }

  #setVisible(visible: boolean): void {
    if (visible !== this.#holder.visible) this.#viewport.requestFrame();
    this.#holder.visible = visible;
  }
}

/** Draws the cutters as faint glass, and the selection's outline through the model. */
export class GhostView {
  readonly #workspace: Workspace;
  readonly #cutters: Layer;
  readonly #selection: Layer[];
  readonly #pointed: Layer;
  #moving = false;

  constructor(workspace: Workspace) {
    const { editor, ghosts, shell } = workspace;
    this.#workspace = workspace;
    this.#cutters = new Layer(workspace, {
      color: CUTTER_COLOR,
      width: 1,
      opacity: 0.1,
      lineOpacity: 0.6,
      hidden: true,
    });
    this.#selection = [
      new Layer(workspace, { color: SELECTION_COLOR, width: 1, opacity: 0.07, lineOpacity: 0.5 }),
      new Layer(workspace, { color: SELECTION_COLOR, width: 2, opacity: 0.12, hidden: true }),
    ];
    this.#pointed = new Layer(workspace, { color: SELECTION_COLOR, width: 1.5, opacity: 0.08 });
    for (const store of [ghosts, editor.shown, shell]) store.subscribe(() => this.#update());
  }

  /** Carries the selection's ghost along with a drag, ahead of the engine. */
  carry(motion: Matrix4 | undefined): void {
    this.#moving = motion !== undefined;
    for (const layer of this.#selection) layer.place(motion ?? new Matrix4());
    this.#workspace.viewport.requestFrame();
    this.#update();
  }

  #update(): void {
    const { editor, ghosts, shell } = this.#workspace;
    const last = (entries: Entry[]) =>
      shell.mode ? [] : entries.flatMap((it) => ghosts.lastOf(it) ?? []);
    const previewing = editor.shown.document !== editor.document;
    const selected = editor.selectedEntries;
    if (previewing || this.#moving) this.#cutters.hide();
    else this.#cutters.show(last(ghosts.cutters.filter((it) => !selected.includes(it))));
    this.#pointed.show(
      ghosts.proposed ? [ghosts.proposed] : last(ghosts.pointed ? [ghosts.pointed] : []),
    );
    if (this.#moving) return;
    for (const layer of this.#selection) layer.show(last(selected));
  }
}

function joined(parts: Float32Array[]): Float32Array {
  const all = new Float32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** How far along a ray it first meets a ghost's faces. Infinite if it does not. */
export function depthOf({ origin, direction }: Ray, ghost: Ghost | undefined): number {
  const ray = new ThreeRay(new Vector3(...origin), new Vector3(...direction));
  const [a, b, c, met] = Array.from({ length: 4 }, () => new Vector3());
  const corners = ghost?.triangles ?? [];
  let nearest = Number.POSITIVE_INFINITY;
  for (let at = 0; at < corners.length; at += 9) {
    if (
      ray.intersectTriangle(
        a.fromArray(corners, at),
        b.fromArray(corners, at + 3),
        c.fromArray(corners, at + 6),
        false,
        met,
      )
    ) {
      nearest = Math.min(nearest, met.distanceTo(ray.origin));
    }
  }
  return nearest;
}
