import type { Pointer } from "../extension/types.ts";
import type { Viewport } from "../viewport/viewport.ts";

/** How near the pointer must come to a thing to be on it, in pixels. A finger is less exact. */
export function reachInPixels(pointer?: Pointer): number {
  return pointer?.event.pointerType === "touch" ? 16 : 9;
}

/** The same in millimetres. */
export function reachOf({ rig }: Viewport, pointer?: Pointer): number {
  return reachInPixels(pointer) / rig.camera.zoom;
}
