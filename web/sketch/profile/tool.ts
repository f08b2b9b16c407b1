import type { Sketch, SketchSnap, Vec2 } from "kumiki";
import type { PointerHandler } from "../../extension/types.ts";
import type { Entry } from "../typing.ts";
import type { Part } from "./parts.ts";

/** What a tool shows of what it is about to do. */
export interface Marks {
  /** The shape in hand. */
  outline?: Sketch;
  cursor?: { at: Vec2; snap?: SketchSnap; text?: string };
  hovered?: Part;
  /** Opposite corners of the box that is being dragged out. */
  box?: [Vec2, Vec2];
}

/** What the pointer and typed numbers do in a sketch. */
export interface Tool extends PointerHandler {
  hint(): string;
  entry(): Entry | undefined;
  /** Whether a shape is half drawn. */
  readonly inHand?: boolean;
  /** Drops what is in hand. */
  drop?(): void;
  /** The typed numbers have changed. */
  retyped?(): unknown;
}
