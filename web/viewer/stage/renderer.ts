import { type Camera, type Scene, Vector2, WebGLRenderer } from "three";

/** Finer screens gain little from more, and cost its square. */
const MOST_PIXEL_RATIO = 2;

export interface Drawable {
  invalidate(): void;
}

/** Browsers allow a page about sixteen WebGL contexts, so all stages draw with this one. */
let renderer: WebGLRenderer | undefined;
const users = new Set<Drawable>();

/** Throws if the browser has no WebGL 2. */
export function joinRenderer(user: Drawable): void {
  if (!renderer) {
    renderer = new WebGLRenderer({ alpha: true, antialias: true });
    renderer.setScissorTest(true);
    renderer.domElement.addEventListener("webglcontextrestored", () => {
      for (const each of users) each.invalidate();
    });
  }
  users.add(user);
}

/** The context goes with its last user. */
export function leaveRenderer(user: Drawable): void {
  if (!users.delete(user) || users.size > 0) return;
  renderer?.dispose();
  renderer?.forceContextLoss();
  renderer = undefined;
}

const kept = new WeakSet<object>();

/** A shader would go with its last material, and be compiled again for each move of a slider. */
function keepPrograms({ info }: WebGLRenderer): void {
  for (const program of info.programs ?? []) {
    if (!kept.has(program)) program.usedTimes++;
    kept.add(program);
  }
}

/** Renders into a corner of the shared canvas, and copies that to `target`. */
export function paint(target: HTMLCanvasElement, size: Vector2, scene: Scene, camera: Camera) {
  if (!renderer || renderer.getContext().isContextLost()) return;
  const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO);
  const room = renderer.getSize(new Vector2());
  if (size.x > room.x || size.y > room.y || ratio !== renderer.getPixelRatio()) {
    room.max(size);
    renderer.setDrawingBufferSize(room.x, room.y, ratio);
  }
  renderer.setViewport(0, 0, size.x, size.y);
  renderer.setScissor(0, 0, size.x, size.y);
  renderer.render(scene, camera);
  keepPrograms(renderer);

  const source = renderer.domElement;
  const [width, height] = [Math.floor(size.x * ratio), Math.floor(size.y * ratio)];
  if (target.width !== width || target.height !== height) Object.assign(target, { width, height });
  const context = target.getContext("2d");
  context?.clearRect(0, 0, width, height);
  context?.drawImage(source, 0, source.height - height, width, height, 0, 0, width, height);
}
