/** The zip archive around a 3MF model. */

import { maxFileBytes } from "../arguments.js";
import { KumikiError } from "../error.js";

/** Deflate packs by 1,032 to 1 at most, so a slice this small unpacks to little. */
const sliceBytes = 16_384;

const schemas = "http://schemas.openxmlformats.org/package/2006";
const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n';
const contentTypes = `${declaration}<Types xmlns="${schemas}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>
`;
const relationships = `${declaration}<Relationships xmlns="${schemas}/relationships">
<Relationship Target="/3D/3dmodel.model" Id="model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>
`;

export async function pack3mf(model: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const { zipSync } = await import("../libraries/zip.js");
  const encoder = new TextEncoder();
  const parts = {
    "[Content_Types].xml": encoder.encode(contentTypes),
    "_rels/.rels": encoder.encode(relationships),
    "3D/3dmodel.model": model,
  };
  // A fixed date, so that one model always gives the same bytes.
  return zipSync(parts, { mtime: new Date(2000, 0, 1) }) as Uint8Array<ArrayBuffer>;
}

function refuseArchive(cause: string): never {
  throw new KumikiError("bad-file", `its zip archive is ${cause}; copy or export it again`);
}

type Zip = typeof import("../libraries/zip.js");

/** The stated sizes of the parts that matter, by name. Unpacks nothing. */
function listParts({ unzipSync }: Zip, archive: Uint8Array): Map<string, number> {
  if (archive[0] !== 0x50 || archive[1] !== 0x4b) {
    throw new KumikiError("unsupported-format", "it is no 3MF file, which is a zip archive");
  }
  const sizes = new Map<string, number>();
  let entries = 0;
  try {
    unzipSync(archive, {
      filter({ name, originalSize }) {
        if (++entries > archive.length / 30) refuseArchive("damaged");
        if (/\.model$|^\/?_rels[/\\]\.rels$/i.test(name)) sizes.set(name, originalSize);
        return false;
      },
    });
  } catch {
    refuseArchive("cut off or damaged");
  }
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  if (total <= maxFileBytes) return sizes;
  const [stated, limit] = [total, maxFileBytes].map((bytes) => Math.ceil(bytes / 1e6));
  throw new KumikiError(
    "limit-exceeded",
    `it would unpack to ${stated} MB, and the limit is ${limit} MB`,
  );
}

/** The models and the root relationships, by their names in lower case. */
export async function unpack3mf(archive: Uint8Array): Promise<[string, Uint8Array][]> {
  const zip = await import("../libraries/zip.js");
  const sizes = listParts(zip, archive);
  const parts: [string, Uint8Array][] = [];
  let unfinished = sizes.size;
  // In slices, since an archive can lie about its sizes.
  const stream = new zip.Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined) return;
    sizes.delete(file.name);
    const content = new Uint8Array(size);
    let filled = 0;
    parts.push([file.name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), content]);
    file.ondata = (error, slice, last) => {
      if (error) throw error;
      if (filled + slice.length > size)
        refuseArchive("damaged: a part unpacks to more than it states");
      content.set(slice, filled);
      filled += slice.length;
      if (last && filled === size) unfinished--;
    };
    file.start();
  });
  stream.register(zip.UnzipInflate);
  try {
    for (let at = 0; at < archive.length && unfinished > 0; at += sliceBytes) {
      stream.push(archive.subarray(at, at + sliceBytes), at + sliceBytes >= archive.length);
    }
  } catch (error) {
    if (error instanceof KumikiError) throw error;
  }
  return unfinished === 0 ? parts : refuseArchive("damaged or encrypted");
}
