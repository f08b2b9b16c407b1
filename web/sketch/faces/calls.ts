import type {
  DrawnStroke,
  Faces,
  Kumiki,
  SketchView,
  SolidSketch,
  StrokeOptions,
  Vec3,
} from "kumiki";
import type { CallContext, CallTable } from "../../engine/protocol.ts";

export type Deed =
  | { kind: "start"; faces?: Faces }
  | { kind: "draw"; view: SketchView; stroke: Vec3[]; options: StrokeOptions }
  | { kind: "erase"; view: SketchView; pointer: Vec3 }
  | { kind: "drop" };

/** The page keeps a sketch as the acts that made it, so that it outlives the worker. */
export type Act = Deed & { id: string };

interface Stage {
  id: string;
  sketch: SolidSketch;
  closed: boolean;
  drawn?: DrawnStroke;
}

/** The sketch after each of the acts that were last asked about. */
const stages: Stage[] = [];

function performed(sketch: SolidSketch, act: Act): DrawnStroke | undefined {
  if (act.kind === "draw") return sketch.draw(act.view, act.stroke, act.options);
  if (act.kind === "erase") sketch.eraseFace(act.view, act.pointer);
  if (act.kind === "drop") sketch.dropLines();
  return undefined;
}

/** Performs only the acts that are new. */
async function stageAfter(kumiki: Kumiki, acts: Act[]): Promise<Stage> {
  const sketcher = await kumiki.sketcher();
  const stale = stages.findIndex(({ id }, index) => id !== acts[index]?.id);
  if (stale >= 0) for (const { sketch } of stages.splice(stale)) sketch.dispose();
  for (const act of acts.slice(stages.length)) {
    const sketch =
      act.kind === "start" ? sketcher.solid(act.faces) : stages[stages.length - 1].sketch.copy();
    try {
      const drawn = performed(sketch, act);
      stages.push({ id: act.id, sketch, drawn, closed: sketch.state().closed });
    } catch (error) {
      sketch.dispose();
      throw error;
    }
  }
  return stages[stages.length - 1];
}

export const faceCalls = {
  /** `solid` is the surface as it was when it was last closed, and `by` the act that closed it. */
  async sketchFaces({ kumiki }: CallContext, acts: Act[]) {
    const { sketch, drawn } = await stageAfter(kumiki, acts);
    const closing = stages.findLast(
      (stage, at) => stage.closed && (!stages[at - 1]?.closed || stage.drawn?.loops.length),
    );
    return {
      ...sketch.state(),
      drawn,
      solid: closing && { by: closing.id, shape: closing.sketch.toShape() },
    };
  },

  async aimStroke(
    { kumiki }: CallContext,
    {
      acts,
      view,
      pointer,
      options,
    }: { acts: Act[]; view: SketchView; pointer: Vec3; options: StrokeOptions & { from?: Vec3 } },
  ) {
    return (await stageAfter(kumiki, acts)).sketch.aim(view, pointer, options);
  },

  sketchedShape: async ({ kumiki }: CallContext, acts: Act[]) =>
    (await stageAfter(kumiki, acts)).sketch.toShape(),

  forgetFaces(_context: CallContext, _nothing: null) {
    for (const { sketch } of stages.splice(0)) sketch.dispose();
  },
} satisfies CallTable;
