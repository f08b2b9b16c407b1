import type { Vec3 } from "kumiki";
import { Box3, Color, Group, type Object3D, type Vector2, Vector3 } from "three";
import { Explosion } from "../../viewer/stage/explosion.ts";
import { followGestures, KEY_HELP } from "../../viewer/stage/gestures.ts";
import { USUAL_HOME } from "../../viewer/stage/orbit.ts";
import { discard } from "../../viewer/stage/parts.ts";
import { Stage } from "../../viewer/stage/stage.ts";
import type { Bench } from "../bench/bench.ts";
import { isVolume, markOf } from "../figure.ts";
import type { Mark } from "../setup.ts";
import { LIT_COLOR } from "../terms.ts";
import * as drawn from "./drawn.ts";
import { pickAt } from "./picking.ts";

/** More numbers than this would hide the shape. */
const MOST_LABELS = 30;

interface Label {
  text: string;
  kind: string;
  at: Vector3;
}

const same = (a: unknown[], b: unknown[]) => a.every((value, index) => value === b[index]);

/** Lines grow with the text, which grows on a projector. */
function penFor(color: string, fontSize: string, bounds: Box3): drawn.Pen {
  const width = (Number.parseFloat(fontSize) || 16) / 7;
  const ink = color || "#000000";
  const dark = new Color(ink).g > 0.5;
  return { ink, dark, width, dash: bounds.getSize(new Vector3()).length() / 90 };
}

/** The bench in 3D. */
export class Board {
  readonly element = Object.assign(document.createElement("div"), { className: "board" });
  readonly #bench: Bench;
  readonly #stage: Stage;
  readonly #overlay = Object.assign(document.createElement("div"), { className: "labels" });
  /** Each is drawn again when one of the values that it was drawn from has changed. */
  readonly #layers = new Map<string, { from: unknown[]; object: Object3D }>();
  #explosion?: Explosion;
  #labels: Label[] = [];
  #drawn: unknown[] = [];
  #framed: unknown[] = [];

  constructor(bench: Bench, ownsWheel: boolean) {
    const canvas = Object.assign(document.createElement("canvas"), { tabIndex: 0 });
    Object.assign(canvas, {
      role: "application",
      ariaLabel: "The shape",
      ariaDescription: KEY_HELP,
    });
    this.#overlay.ariaHidden = "true";
    this.element.append(canvas, this.#overlay);
    this.#bench = bench;
    this.#stage = new Stage(canvas);
    this.#stage.beforeFrame = () => this.#placeLabels();
    const audience = { ownsWheel: () => ownsWheel, clicked: (at: Vector2) => this.#click(at) };
    followGestures(this.#stage, audience, new AbortController().signal);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.refresh());
  }

  refresh(): void {
    const { snapshot, setup, scene, chosen, lit, made, picked } = this.#bench;
    const { figure, pieces, wireframe } = snapshot ?? {};
    const { color, fontSize } = getComputedStyle(this.element);
    const state = [snapshot, scene, chosen, lit, picked, this.#bench.explode, color, fontSize];
    if (same(state, this.#drawn)) return;
    this.#drawn = state;
    const bounds = this.#bounds();
    const pen = penFor(color, fontSize, bounds);
    const layer = (name: string, from: unknown[], draw: () => Object3D | undefined | false) =>
      this.#layer(name, [snapshot, pen.ink, pen.width, ...from], draw);

    layer("shape", [chosen], () => {
      const cells = pieces?.map((piece, index) => drawn.drawCell(piece, chosen.has(index), pen));
      this.#explosion = cells && new Explosion(cells);
      if (setup.view === "wireframe") return wireframe && drawn.drawWireframe(wireframe, pen);
      return (
        this.#explosion?.object ?? (figure && drawn.drawFigure(figure, pen, setup.view === "faces"))
      );
    });
    layer("targets", [scene], () => drawn.drawTargets(scene.points, this.#targets(), pen));
    layer("made", [picked, lit], () => {
      const marks =
        figure && made.filter((cell) => !isVolume(cell)).map((cell) => markOf(figure, cell));
      const idle = !lit && picked.cells.length === 0 && !picked.point;
      return (
        idle && marks && drawn.drawMarks(marks, LIT_COLOR, { ...pen, width: 0.7 * pen.width }, 10)
      );
    });
    layer("lit", [lit], () => lit && drawn.drawMarks(lit.marks, LIT_COLOR, pen, 20));
    layer("picked", [picked], () =>
      drawn.drawMarks(this.#pickedMarks(), drawn.PICKED_COLOR, pen, 30),
    );

    this.#stage.orbit.box.copy(this.#explosion?.spread(this.#bench.explode) ?? bounds);
    const subject = [setup.document, setup.drawing, scene.room, scene.camera];
    if (!same(subject, this.#framed)) this.#stage.orbit.goHome({ ...USUAL_HOME, ...scene.camera });
    this.#framed = subject;
    this.#relabel();
    this.#stage.invalidate();
  }

  #layer(name: string, from: unknown[], draw: () => Object3D | undefined | false): void {
    const old = this.#layers.get(name);
    if (old && same(from, old.from)) return;
    const object = draw() || new Group();
    discard(old?.object);
    this.#stage.scene.add(object);
    this.#layers.set(name, { from, object });
  }

  #bounds(): Box3 {
    const { snapshot, scene, picked } = this.#bench;
    const corners = snapshot?.figure?.vertices.values() ?? [];
    const points = [
      ...corners,
      ...scene.points,
      ...scene.room,
      ...(picked.point ? [picked.point] : []),
    ];
    return new Box3().setFromPoints(points.map((point) => new Vector3(...point)));
  }

  /** The scene's points at which there is no vertex yet. */
  #targets(): Vec3[] {
    const { scene, snapshot } = this.#bench;
    if (scene.points.length === 0) return [];
    const key = (point: Vec3) => point.map((x) => Math.round(1e4 * x)).join();
    const taken = new Set(Array.from(snapshot?.figure?.vertices.values() ?? [], key));
    return scene.points.filter((point) => !taken.has(key(point)));
  }

  #pickedMarks(): Mark[] {
    const { snapshot, picked } = this.#bench;
    const { figure } = snapshot ?? {};
    const marks = figure ? picked.cells.map((cell) => markOf(figure, cell)) : [];
    return picked.point ? [...marks, { points: picked.point, anchor: picked.point }] : marks;
  }

  #click(pixel: Vector2): void {
    const bench = this.#bench;
    const { figure } = bench.snapshot ?? {};
    if (this.#explosion && bench.scene.task?.choose) {
      const cells = this.#explosion.object.children;
      const faces = cells.map((cell) => cell.children[0]);
      const [hit] = this.#stage.rayThrough(pixel).intersectObjects(faces, false);
      if (hit) bench.choose(faces.indexOf(hit.object));
    } else if (figure && !bench.setup.drawing) {
      const found = pickAt(this.#stage, pixel, figure, this.#targets());
      if (typeof found === "string") bench.pickCell(found);
      else if (found)
        bench.pickPoint(found.join() === bench.picked.point?.join() ? undefined : found);
      else bench.pick({ cells: [] });
    }
  }

  #relabel(): void {
    const { snapshot, scene, setup, lit, picked } = this.#bench;
    const { figure, pieces = [] } = snapshot ?? {};
    const few = (kind: string, items: [string | number, Vec3][]) =>
      (items.length > MOST_LABELS ? [] : items).map(
        ([text, at]): Label => ({ text: String(text), kind, at: new Vector3(...at) }),
      );
    const named = (scene.play || setup.moves.length > 0) && !lit ? figure?.vertices : undefined;
    const cells = few(
      "cell",
      pieces.map(({ cell }, index) => [index + 1, cell?.at ?? [0, 0, 0]]),
    );
    for (const [index, { at }] of cells.entries()) {
      at.add(this.#explosion?.object.children[index].position ?? new Vector3());
    }
    const marks = this.#pickedMarks();
    this.#labels = [
      ...few(
        "name",
        [...(named ?? [])].filter(([vertex]) => !picked.cells.includes(vertex)),
      ),
      ...few(
        "name picked",
        picked.cells.map((cell, index) => [cell, marks[index].anchor]),
      ),
      ...few("count", lit?.marks.map(({ anchor }, index) => [index + 1, anchor]) ?? []),
      ...cells,
    ];
    const spanOf = ({ text, kind }: Label) =>
      Object.assign(document.createElement("span"), { textContent: text, className: kind });
    this.#overlay.replaceChildren(...this.#labels.map(spanOf));
  }

  /** Numbers that would cover each other, as those of loops about one axis, stand side by side. */
  #placeLabels(): void {
    const camera = this.#stage.camera();
    const placed: Vector2[] = [];
    const room = 1.5 * Number.parseFloat(getComputedStyle(this.element).fontSize);
    this.#labels.forEach(({ at, kind }, index) => {
      const pixel = this.#stage.project(at, camera);
      if (kind === "count" || kind === "cell") {
        while (placed.some((other) => other.distanceTo(pixel) < room)) pixel.x += room / 4;
        placed.push(pixel);
      }
      (this.#overlay.children[index] as HTMLElement).style.translate = `${pixel.x}px ${pixel.y}px`;
    });
  }
}
