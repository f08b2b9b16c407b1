/** `<kumiki-viewer>`. Its attributes are in docs/embedding.md. */

import type { Exported, ExportFormat, Measures, ModelDocument } from "kumiki";

export interface KumikiViewerElement extends HTMLElement {
  /** Reflects the attribute. */
  src: string;
  /** A parsed model file to show, in place of `src` and of the element's text. */
  model: ModelDocument | undefined;
  /** Whether the model is on show. */
  readonly loaded: boolean;
  /** Of the model as the reader has it, without the section. */
  readonly measures: Measures | undefined;
  /** The model as the reader has it, as a file. It fails unless `loaded`. */
  exportFile(format: ExportFormat): Promise<Exported>;
}

/** The `error` event is a `CustomEvent` with this as its `detail`. */
export interface KumikiViewerFailure {
  code: string;
  message: string;
}

declare global {
  interface HTMLElementTagNameMap {
    "kumiki-viewer": KumikiViewerElement;
  }
}
