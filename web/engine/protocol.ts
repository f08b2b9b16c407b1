/** What the page and an engine worker say to each other. */

import type { Kumiki, MeshChanges, Model, ModelDocument, Vec3 } from "kumiki";
import type { Edit } from "../document/edits.ts";
import type { calls } from "./calls.ts";

export type { Edit };

export interface NamedFile {
  name: string;
  bytes: ArrayBuffer;
}

/** Starts a new model, and drops the old one if that succeeds. */
export type Load = { kind: "load"; document: ModelDocument } | { kind: "open"; file: NamedFile };

export interface Redraw extends MeshChanges {
  /** The chunks are of a new model, so all earlier ones are void. */
  fresh: boolean;
}

export interface Ray {
  origin: Vec3;
  direction: Vec3;
}

/** What a call has to work with, in the worker. */
export interface CallContext {
  kumiki: Kumiki;
  /** The open model, to be read only. In a worker that is set aside, it is empty. */
  model: Model;
  /** Hands a value to the caller's `onProgress`, at once. */
  progress(value: unknown): void;
}

/** Functions that the page calls by name. Arguments and results must be fit for `postMessage`. */
export type CallTable = Record<string, (context: CallContext, argument: never) => unknown>;

export type Method = keyof typeof calls;
export type Argument<Name extends Method> = Parameters<(typeof calls)[Name]>[1];
export type Result<Name extends Method> = Awaited<ReturnType<(typeof calls)[Name]>>;

export interface Request {
  id: number;
  method: Method;
  argument: unknown;
}

/** The worker holds a lock of this name for as long as it lives. */
export interface Lifeline {
  lifeline: string;
}

/** After `refused` the model is as it was. After `crashed` the worker is of no further use. */
export type Reply = { id: number } & (
  | { result: unknown }
  | { progress: unknown }
  | { refused: string; code: string }
  | { crashed: string }
);
