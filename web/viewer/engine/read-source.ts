import { type Kumiki, KumikiError, type Model } from "kumiki";
import { importExtensions } from "../../../wasm/api/exchange/formats.ts";
import type { Source } from "./protocol.ts";

const DRAWING_EXTENSIONS = ["dxf", "svg", "pdf", "png", "jpg", "jpeg"];

/** Formats that people may well try, and that would otherwise be refused as bad JSON. */
const UNREAD_EXTENSIONS = ["glb", "gltf", "fbx", "ply", "dwg", "igs", "iges", "usdz"];

export interface Read {
  model: Model;
  caveat?: string;
}

/** Makes a model of a model file, a mesh or a drawing. */
export async function readSource(kumiki: Kumiki, source: Source): Promise<Read> {
  const { name, bytes } = source;
  const extension = name.split(".").pop()?.toLowerCase() ?? "";
  if (DRAWING_EXTENSIONS.includes(extension)) return readDrawing(kumiki, source);
  if (importExtensions.includes(extension)) return readMesh(kumiki, source);
  if (UNREAD_EXTENSIONS.includes(extension)) {
    const known = ["json", ...importExtensions, ...DRAWING_EXTENSIONS].join(", ");
    throw new KumikiError("unsupported-format", `${name}: the viewer reads only ${known}`);
  }
  return { model: kumiki.open(bytes, { name }) };
}

async function readMesh(kumiki: Kumiki, { name, bytes }: Source): Promise<Read> {
  try {
    return { model: kumiki.model((await kumiki.importFile(bytes, { name })).document) };
  } catch (error) {
    if (!(error instanceof KumikiError) || error.code !== "open-mesh") throw error;
    const { document } = await kumiki.importFile(bytes, { name, sheets: true });
    return {
      model: kumiki.model(document),
      caveat: "This mesh is not closed, so it has no inside.",
    };
  }
}

async function readDrawing(kumiki: Kumiki, { name, bytes }: Source): Promise<Read> {
  const [{ document, unexplained, assumed }] = (await kumiki.reconstruct(bytes, { name }))
    .solutions;
  const faults = unexplained.length + assumed.length;
  const caveat = `This solid differs from its drawing in ${faults} line${faults > 1 ? "s" : ""}.`;
  return { model: kumiki.model(document), caveat: faults > 0 ? caveat : undefined };
}
