import type { Choices } from "kumiki";
import { Box3, type Matrix4, Ray, Vector3 } from "three";
import type { Pointer } from "../extension/types.ts";
import { EDGE_COLOR, SELECTION_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import type { Viewport } from "../viewport/viewport.ts";

/** How near the pointer must come to an edge, in pixels. */
const REACH = { mouse: 8, other: 14 };

type Element = Choices["faces"][number];

/** Whether a name of the model file stands for a face. It may leave out the id, or a number. */
function namesFace(name: string, face: string): boolean {
  const own = face.slice(face.lastIndexOf(":") + 1);
  const family = own.split("-")[0];
  return [face, own, family, face.slice(0, -own.length) + family].includes(name);
}

/** Shows the faces and edges that a derived primitive works on, and finds the one pointed at. */
export class ElementPicker {
  readonly #viewport: Viewport;
  readonly #offered: Highlight;
  readonly #chosen: Highlight;
  readonly #pointed: Highlight;
  #choices: Choices = { faces: [], edges: [] };
  /** The names of the two faces at each edge. */
  #sides = new Map<string, string[]>();
  /** In the primitive's own coordinates. */
  readonly bounds = new Box3();

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
    this.#offered = new Highlight(viewport, { color: EDGE_COLOR, width: 1, lineOpacity: 0.25 });
    this.#chosen = new Highlight(viewport, { color: SELECTION_COLOR, opacity: 0.18 });
    this.#pointed = new Highlight(viewport, {
      color: SELECTION_COLOR,
      width: 5,
      opacity: 0.25,
      lineOpacity: 0.6,
    });
  }

  /** `placement` takes them to the model's coordinates. */
  offer(choices: Choices, placement: Matrix4): void {
    const point = new Vector3();
    this.bounds.makeEmpty();
    for (const { positions } of [...choices.faces, ...choices.edges]) {
      for (let at = 0; at < positions.length; at += 3) {
        this.bounds.expandByPoint(point.fromArray(positions, at));
        point.applyMatrix4(placement).toArray(positions, at);
      }
    }
    this.#choices = choices;
    // An id may hold slashes too.
    const faces = new Set(choices.faces.map(({ name }) => name));
    const halves = (name: string) =>
      [...name.matchAll(/\//g)]
        .map(({ index }) => [name.slice(0, index), name.slice(index + 1)])
        .find((pair) => pair.every((it) => faces.has(it))) ?? [];
    this.#sides = new Map(choices.edges.map(({ name }) => [name, halves(name)]));
  }

  /** The full names of all that some names of the model file stand for. */
  expand(kind: keyof Choices, names: string[]): string[] {
    const stands = (name: string, element: string) => {
      if (kind === "faces") return namesFace(name, element);
      const [one, other] = this.#sides.get(element) ?? [];
      const between = (first: string, second: string) =>
        [...name.matchAll(/\//g)].some(
          ({ index }) =>
            namesFace(name.slice(0, index), first) && namesFace(name.slice(index + 1), second),
        );
      return (
        namesFace(name, one) || namesFace(name, other) || between(one, other) || between(other, one)
      );
    };
    return this.#choices[kind]
      .map(({ name }) => name)
      .filter((it) => names.some((name) => stands(name, it)));
  }

  /** Without a kind, it shows nothing. */
  show(kind: keyof Choices | undefined, names: string[]): void {
    this.#offered.show({ segments: joined(kind ? this.#choices.edges : []) });
    this.#mark(this.#chosen, kind, kind ? this.expand(kind, names) : []);
    this.#mark(this.#pointed, kind, []);
  }

  /** Marks and returns what is pointed at. For edges, a face stands for all those around it. */
  point(kind: keyof Choices, pointer: Pointer | undefined): string[] {
    const face = pointer && this.#faceAlong(pointer.ray)?.name;
    const edge = pointer && kind === "edges" && this.#edgeAt(pointer);
    const around = [...this.#sides]
      .filter(([, sides]) => face && sides.includes(face))
      .map(([name]) => name);
    const names = edge ? [edge] : kind === "edges" ? around : face ? [face] : [];
    this.#mark(this.#pointed, kind, names);
    return names;
  }

  #mark(highlight: Highlight, kind: keyof Choices | undefined, names: string[]): void {
    const positions = joined(
      kind ? this.#choices[kind].filter(({ name }) => names.includes(name)) : [],
    );
    highlight.show(kind === "faces" ? { triangles: positions } : { segments: positions });
  }

  #faceAlong({ origin, direction }: Pointer["ray"]) {
    const ray = new Ray(new Vector3(...origin), new Vector3(...direction));
    const [a, b, c, met] = Array.from({ length: 4 }, () => new Vector3());
    let nearest: { name: string; depth: number } | undefined;
    for (const { name, positions } of this.#choices.faces) {
      for (let at = 0; at < positions.length; at += 9) {
        for (const [i, corner] of [a, b, c].entries()) corner.fromArray(positions, at + 3 * i);
        if (!ray.intersectTriangle(a, b, c, false, met)) continue;
        const depth = met.distanceTo(ray.origin);
        if (!nearest || depth < nearest.depth) nearest = { name, depth };
      }
    }
    return nearest;
  }

  /** The nearest to the pointer that no face hides. */
  #edgeAt({ ray: { origin, direction }, event }: Pointer): string | undefined {
    const ray = new Ray(new Vector3(...origin), new Vector3(...direction));
    const pixel = 1 / this.#viewport.rig.camera.zoom;
    const reach = REACH[event.pointerType === "touch" ? "other" : "mouse"] * pixel;
    const [from, to, onRay, onEdge] = Array.from({ length: 4 }, () => new Vector3());
    let nearest = { name: undefined as string | undefined, square: reach ** 2 };
    for (const { name, positions } of this.#choices.edges) {
      for (let at = 0; at < positions.length; at += 6) {
        const square = ray.distanceSqToSegment(
          from.fromArray(positions, at),
          to.fromArray(positions, at + 3),
          onRay,
          onEdge,
        );
        if (square >= nearest.square) continue;
        const depth = onRay.distanceTo(ray.origin);
        const eye = onEdge.clone().addScaledVector(ray.direction, -depth).toArray();
        const blocker = this.#faceAlong({ origin: eye, direction });
        if (!blocker || blocker.depth > depth - pixel) nearest = { name, square };
      }
    }
    return nearest.name;
  }
}

function joined(elements: Element[]): number[] {
  return elements.flatMap(({ positions }) => [...positions]);
}
