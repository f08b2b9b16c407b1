/** Follows the graphics state through the operators of pdf.js, and lists what a page paints. */

import type { Matrix, PagePath } from "./page-content.js";

type Library = typeof import("../libraries/pdf.js");

/** A picture that fills the unit square of `matrix`. `source` is its data or the name of that. */
export interface PageImage {
  matrix: Matrix;
  source: unknown;
  /** For a stencil, the colour that it is painted in. */
  stencil?: number;
}

/** What marked content says of the paths within it. */
export type LayerOf = (properties: unknown) => { name?: string; hidden: boolean };

const paints = { none: -1, pattern: -2 };

class Recorder {
  readonly paths: PagePath[] = [];
  readonly images: PageImage[] = [];
  state;
  verbs = "";
  numbers: number[] = [];
  clipping = false;
  layers = [{ name: "", hidden: false }];
  private readonly saved: (typeof this.state)[] = [];

  constructor(matrix: Matrix) {
    const pen = { stroke: 0, fill: 0, strokeAlpha: 1, fillAlpha: 1, width: 1 };
    this.state = { ...pen, matrix, dashes: [] as number[], clip: -1 };
  }

  get layer() {
    return this.layers[this.layers.length - 1];
  }

  save() {
    this.saved.push({ ...this.state });
  }

  restore() {
    this.state = this.saved.pop() ?? this.state;
  }

  paint(stroked: boolean, filled: boolean, closing = "") {
    const { matrix, width, dashes, clip, ...pen } = this.state;
    const { name, hidden } = this.layer;
    const stroke = stroked && pen.strokeAlpha > 0 && !hidden ? pen.stroke : paints.none;
    const fill = filled && pen.fillAlpha > 0 && !hidden ? pen.fill : paints.none;
    if (this.clipping) this.state.clip = this.paths.length;
    if (this.clipping || stroke !== paints.none || fill !== paints.none) {
      const [verbs, numbers] = [this.verbs + closing, this.numbers];
      this.paths.push({ matrix, verbs, numbers, stroke, fill, width, dashes, layer: name, clip });
    }
    [this.verbs, this.numbers, this.clipping] = ["", [], false];
  }

  show(source: unknown, stencil?: number) {
    if (!this.layer.hidden) this.images.push({ matrix: this.state.matrix, source, stencil });
  }
}

/** What to do for each operator, by its name in pdf.js. */
function actionsOn(page: Recorder, { OPS, Util }: Library, layerOf: LayerOf) {
  const verbs = {
    [OPS.moveTo]: "m",
    [OPS.lineTo]: "l",
    [OPS.curveTo]: "c",
    [OPS.curveTo2]: "v",
    [OPS.curveTo3]: "y",
    [OPS.closePath]: "h",
    [OPS.rectangle]: "r",
  };
  const set = (changes: Partial<Recorder["state"]>) => Object.assign(page.state, changes);
  const transform = (...matrix: Matrix) =>
    set({ matrix: Util.transform(page.state.matrix, matrix) });
  const clip = () => Object.assign(page, { clipping: true });
  const colour = (r: number, g: number, b: number) => (r << 16) | (g << 8) | b;
  return {
    save: () => page.save(),
    restore: () => page.restore(),
    transform,
    setLineWidth: (width: number) => set({ width }),
    setDash: (dashes: number[]) => set({ dashes }),
    setGState(entries: [string, never][]) {
      for (const [key, value] of entries) {
        if (key === "LW") set({ width: value });
        if (key === "D") set({ dashes: value[0] });
        if (key === "CA") set({ strokeAlpha: value });
        if (key === "ca") set({ fillAlpha: value });
      }
    },
    setStrokeRGBColor: (...rgb: [number, number, number]) => set({ stroke: colour(...rgb) }),
    setFillRGBColor: (...rgb: [number, number, number]) => set({ fill: colour(...rgb) }),
    setStrokeColorN: () => set({ stroke: 0 }),
    setFillColorN: (kind: string) =>
      set({ fill: kind === "TilingPattern" ? paints.pattern : paints.none }),
    setStrokeTransparent: () => set({ stroke: paints.none }),
    setFillTransparent: () => set({ fill: paints.none }),
    constructPath(steps: number[], numbers: number[]) {
      page.verbs += steps.map((step) => verbs[step]).join("");
      page.numbers = page.numbers.concat(numbers);
    },
    stroke: () => page.paint(true, false),
    closeStroke: () => page.paint(true, false, "h"),
    fill: () => page.paint(false, true),
    eoFill: () => page.paint(false, true),
    fillStroke: () => page.paint(true, true),
    eoFillStroke: () => page.paint(true, true),
    closeFillStroke: () => page.paint(true, true, "h"),
    closeEOFillStroke: () => page.paint(true, true, "h"),
    endPath: () => page.paint(false, false),
    clip,
    eoClip: clip,
    paintFormXObjectBegin(matrix: Matrix | null, box: number[] | null) {
      page.save();
      if (matrix) transform(...matrix);
      if (!box) return;
      const numbers = [box[0], box[1], box[2] - box[0], box[3] - box[1]];
      Object.assign(page, { verbs: "r", numbers, clipping: true }).paint(false, false);
    },
    paintFormXObjectEnd: () => page.restore(),
    beginMarkedContent: () => page.layers.push(page.layer),
    beginMarkedContentProps(tag: string, properties: unknown) {
      const { name = page.layer.name, hidden } = layerOf(tag === "OC" ? properties : null);
      page.layers.push({ name, hidden: hidden || page.layer.hidden });
    },
    endMarkedContent: () => page.layers.length > 1 && page.layers.pop(),
    paintImageXObject: (name: string) => page.show(name),
    paintInlineImageXObject: (image: unknown) => page.show(image),
    paintImageMaskXObject: (mask: { data: unknown }) =>
      page.show(typeof mask.data === "string" ? mask.data : mask, Math.max(page.state.fill, 0)),
  };
}

/** `matrix` takes the page's coordinates to those in which it is shown. */
export function paintingOf(
  library: Library,
  operators: { fnArray: number[]; argsArray: unknown[] },
  matrix: Matrix,
  layerOf: LayerOf,
): { paths: PagePath[]; images: PageImage[] } {
  const page = new Recorder(matrix);
  const actions = new Map(
    Object.entries(actionsOn(page, library, layerOf)).map(([name, action]) => [
      library.OPS[name as keyof Library["OPS"]],
      action as (...operands: unknown[]) => unknown,
    ]),
  );
  operators.fnArray.forEach((operator, i) => {
    actions.get(operator)?.(...((operators.argsArray[i] ?? []) as unknown[]));
  });
  return { paths: page.paths, images: page.images };
}
