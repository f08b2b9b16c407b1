import type { ExportFormat } from "kumiki";
import type { CallTable } from "../engine/protocol.ts";

/** These run in the worker. */
export const exchangeCalls = {
  export: async ({ model }, format: ExportFormat) => (await model.exportFile(format)).bytes,
} satisfies CallTable;
