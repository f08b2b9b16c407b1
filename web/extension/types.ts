/**
 * How a part of the app plugs into the shell. A `Template` is anything that Lit renders; it may use
 * the classes of ui/controls. The shell renders again when the editor changes or on `shell.refresh()`.
 */

import type { Primitive, Vec2 } from "kumiki";
import type { IconNode } from "lucide";
import type { Ray } from "../engine/protocol.ts";
import type { Workspace } from "../workspace.ts";

export type Template = unknown;

/** Where a command's button stands. Without a place, only its keys run it. */
export type Place =
  /** In the top bar: beside Save, in the Share menu, on the right, or in the Help menu. */
  | "file"
  | "share"
  | "top"
  | "help"
  /** In the toolbar: before the shapes, after them, in one of its three menus, or at its end. */
  | "create"
  | "cut"
  | "shapes"
  | "modify"
  | "inspect"
  | "workspace"
  /** Under the view cube. */
  | "view"
  /** At the head of the inspector, while a primitive is selected. */
  | "selection";

/** Something that both a button and a key can do. What `run` throws is shown to the user. */
export interface Command {
  label: string;
  icon?: IconNode;
  /** One short sentence, for the tooltip and the menu. */
  description?: string;
  place?: Place;
  /** As in `aria-keyshortcuts`. "Control" also stands for a Mac's Command key. */
  keys?: string[];
  shown?(workspace: Workspace): boolean;
  enabled?(workspace: Workspace): boolean;
  /** For a command that switches something on and off. */
  pressed?(workspace: Workspace): boolean;
  run(workspace: Workspace): unknown;
}

export interface Pointer {
  /** From the view's top left corner. */
  pixel: Vec2;
  ray: Ray;
  event: PointerEvent;
}

/** The main button, a pen or one finger, on the view. What a handler throws is shown there. */
export interface PointerHandler {
  /** Takes drags from the camera. The right button then orbits, and two fingers pan and zoom. */
  drags?: boolean;
  /** Like `drags`, for this one press. */
  grabs?(pointer: Pointer): boolean;
  /** A CSS cursor. The default is a crosshair. */
  cursor?: string;
  down?(pointer: Pointer): unknown;
  /** Whether or not it is pressed. */
  move?(pointer: Pointer, dragged: boolean): unknown;
  up?(pointer: Pointer, dragged: boolean): unknown;
  /** After `up`, unless the pointer was dragged. */
  click?(pointer: Pointer): unknown;
  doubleClick?(pointer: Pointer): unknown;
  /** The press has become a pinch, or the browser has taken it. */
  cancel?(): unknown;
  leave?(): unknown;
}

/** A tool that takes over the screen, from `shell.enter(mode)` to `shell.leave()`. */
export interface Mode {
  /** What to do next, for the status bar. */
  hint(): string;
  /** In place of the list and the inspector. */
  panel?(): Template;
  /** In place of the toolbar's buttons. */
  toolbar?(): Template;
  /** Over the view. It fills it, and lets the pointer through unless its own style says otherwise. */
  overlay?(): Template;
  /** In place of the whole view. */
  stage?(): Template;
  /** In place of the model's measures, by name. */
  readings?(): Record<string, string> | undefined;
  pointer?: PointerHandler;
  /** Their keys come first. Those of the toolbar and the selection are off while a mode is on. */
  commands?: Command[];
  /** Sees each key that is not typed into a field before any command does. True takes it. */
  key?(event: KeyboardEvent): boolean;
  /** Takes files before any other opener. */
  opener?: Opener;
  /** Takes over undo (-1) and redo (1). */
  history?: { canStep(steps: -1 | 1): boolean; step(steps: -1 | 1): unknown };
  /** Esc. The default leaves the mode. */
  back?(): unknown;
  /** Work in hand, as JSON. It is autosaved, and handed to `resume[kind]` after a reload. */
  draft?(): Draft | undefined;
  /** Called however the mode ends, as when another model is opened. */
  left?(): void;
}

export interface Draft {
  /** Holds the version of the data's format too, as in "sketch-1". */
  kind: string;
  data: unknown;
}

/** A card beside the view, which stays open while the user edits. See `shell.toggle`. */
export interface Panel {
  label: string;
  icon: IconNode;
  /** `<section>`s, as in the inspector. */
  render(): Template;
  opened?(): void;
  closed?(): void;
}

/** Takes files that are chosen, dropped or pasted. */
export interface Opener {
  /** In the plural, as in "drawings". */
  noun: string;
  /** In lower case, with the full stop. */
  extensions: string[];
  open(files: File[]): Promise<void>;
}

export interface ShapeKind {
  label: string;
  icon: IconNode;
}

export interface Extension {
  commands?: Command[];
  openers?: Opener[];
  /** Names and icons for its own kinds of primitive. */
  shapes?: Record<string, ShapeKind>;
  /** `<section>`s for the inspector, or undefined if the primitive is not its concern. */
  fields?(primitive: Primitive): Template;
  /** What a double click on a primitive does, if anything. */
  reopen?(primitive: Primitive): Command | undefined;
  /** One element, to stand beside the view. */
  pane?(): Template;
  /** Over the view, like a mode's, at all times. A `<dialog>` may be put here too. */
  overlay?(): Template;
  /** Has the pointer while no mode is on. Only one extension gives it. */
  pointer?: PointerHandler;
  /** The pointer has moved over the view, or left it, while no mode is on. */
  hover?(pointer: Pointer | undefined): void;
  /** Buttons to offer with a failure. An engine's refusal is a `Refusal`. */
  remedies?(error: unknown, files: File[]): Command[];
  /** Enters a mode again with the data of its draft, by the draft's kind. */
  resume?: Record<string, (data: unknown) => unknown>;
}
