import type { Vec2 } from "kumiki";
import { html, svg } from "lit";
import { Box2, Vector2 } from "three";
import type { Sheet } from "../setup.ts";

/** The drawing, as large as its place allows. A wrong line is heavy, and has a cross on it. */
export function sheetPicture({ drawing, unexplained, assumed }: Sheet) {
  const upright = ([x, y]: Vec2) => new Vector2(x, drawing.yDown ? y : -y);
  const boxOf = (lines: { points: Vec2[] }[]) =>
    new Box2().setFromPoints(lines.flatMap(({ points }) => points.map(upright)));
  const strokes = drawing.strokes.filter(({ kind }) => kind !== "ignored");
  const whole = boxOf(strokes);
  const size = whole.getSize(new Vector2());
  const scale = 100 / Math.max(size.x, size.y);
  const place = (point: Vector2) => point.clone().sub(whole.min).multiplyScalar(scale).toArray();
  const path = (name: string, lines: { points: Vec2[] }[]) => {
    const traces = lines.map(({ points }) => `M${points.map(upright).map(place).join("L")}`);
    return svg`<path class=${name} d=${traces.join("")}></path>`;
  };
  const views = [...new Set(strokes.flatMap(({ view }) => view ?? []))];
  const caption = (view: string) => {
    const box = boxOf(strokes.filter((stroke) => stroke.view === view));
    const [x, y] = place(new Vector2(box.min.x, box.max.y));
    return svg`<text x=${x} y=${y + 6.5}>${view}</text>`;
  };
  const cross = (line: { points: Vec2[] }) =>
    svg`<path class="unexplained" d="M${place(boxOf([line]).getCenter(new Vector2()))}m-2,-2l4,4m0,-4l-4,4"></path>`;
  const kind = (name: string) =>
    path(
      name,
      strokes.filter((stroke) => stroke.kind === name),
    );
  const faults = unexplained.length > 0 ? `, and ${unexplained.length} crossed out` : "";
  return html`<svg
    class="sheet"
    role="img"
    aria-label="The drawing, with the views ${views.join(", ")}${faults}"
    viewBox="-8 -8 ${size.x * scale + 16} ${size.y * scale + 20}"
  >
    ${kind("hidden")}${kind("visible")}${path("assumed", assumed)}${path("unexplained", unexplained)}
    ${unexplained.map(cross)}${views.map(caption)}
  </svg>`;
}
