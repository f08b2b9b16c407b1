import { Box3, OrthographicCamera, Scene, Sphere, Vector3, WebGLRenderer } from "three";
import type { Sample } from "../commands/samples.ts";
import type { Result } from "../engine/protocol.ts";
import { WorkerLink } from "../engine/worker-link.ts";
import { Store } from "../state/store.ts";
import { createLights } from "../viewport/lights.ts";
import { ModelView } from "../viewport/model-view.ts";
import { Palette } from "../viewport/palette.ts";
import { CORNER } from "../viewport/viewport.ts";

/** In pixels, twice the size at which they are shown. */
const [WIDTH, HEIGHT] = [400, 300];

/** Pictures of the examples. They are drawn from the files, so they cannot be out of date. */
export class Portraits extends Store {
  readonly #drawn = new Map<Sample, HTMLCanvasElement>();

  of(sample: Sample): HTMLCanvasElement | undefined {
    return this.#drawn.get(sample);
  }

  /** Draws those that are missing, in a worker of its own. */
  async draw(samples: Sample[], signal: AbortSignal): Promise<void> {
    const missing = samples.filter((sample) => !this.#drawn.has(sample));
    if (missing.length === 0) return;
    const link = new WorkerLink();
    const renderer = new WebGLRenderer({ antialias: true, alpha: true });
    renderer.setSize(WIDTH, HEIGHT);
    try {
      for (const sample of missing) {
        const file = {
          name: sample.fileName,
          bytes: await (await fetch(sample.url)).arrayBuffer(),
        };
        this.#drawn.set(
          sample,
          portrait(renderer, await link.call("load", { kind: "open", file }, { signal })),
        );
        this.changed();
      }
    } catch {
      // A card without its picture still opens its example, and tells then what is wrong.
    } finally {
      link.stop();
      renderer.dispose();
      renderer.forceContextLoss();
    }
  }
}

function portrait(
  renderer: WebGLRenderer,
  { redraw, measures, read }: Result<"load">,
): HTMLCanvasElement {
  const view = new ModelView();
  view.redraw(redraw);
  if (read) view.paint(new Palette(read, []).colorOf);
  const { center, radius } = new Box3()
    .setFromArray((measures.bounds ?? []).flat())
    .getBoundingSphere(new Sphere());
  const half = 0.88 * radius;
  const camera = new OrthographicCamera(
    (-half * WIDTH) / HEIGHT,
    (half * WIDTH) / HEIGHT,
    half,
    -half,
    0,
    4 * radius,
  );
  camera.up.set(0, 0, 1);
  camera.position.copy(new Vector3(...CORNER).setLength(2 * radius).add(center));
  camera.lookAt(center);
  renderer.render(new Scene().add(camera.add(createLights()), view.object), camera);
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  canvas.getContext("2d")?.drawImage(renderer.domElement, 0, 0);
  return canvas;
}
