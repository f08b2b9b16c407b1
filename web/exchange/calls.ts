import type { ExportFormat, ExportOptions, ImportOptions } from "kumiki";
import type { CallContext, CallTable } from "../engine/protocol.ts";

/** These run in the worker. */
export const exchangeCalls = {
  formats: ({ model }: CallContext, _nothing: null) => model.formats(),

  export: ({ model }, { format, ...options }: ExportOptions & { format: ExportFormat }) =>
    model.exportFile(format, options),

  import: ({ kumiki }, { bytes, ...options }: ImportOptions & { bytes: ArrayBuffer }) =>
    kumiki.importFile(bytes, options),
} satisfies CallTable;
