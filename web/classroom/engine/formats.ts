import type { Model } from "kumiki";

export type FormatTable = ReturnType<typeof formatTable>;

/** Which file formats hold a model without loss. */
export function formatTable(model: Model) {
  const { domain, trueDomain, formats } = model.formats();
  const facts = {
    domain,
    trueDomain,
    formats: formats.length,
    lossless: formats.filter(({ lossless }) => lossless).length,
    triangles: model.mesh().indices.length / 3,
  };
  return { rows: formats, facts };
}
