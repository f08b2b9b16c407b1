/** The file formats, by extension. */

export const mediaTypes = {
  json: "application/json",
  stl: "model/stl",
  obj: "model/obj",
  "3mf": "model/3mf",
  glb: "model/gltf-binary",
  wrl: "model/vrml",
  step: "model/step",
  svg: "image/svg+xml",
  dxf: "image/vnd.dxf",
} as const;

export const importExtensions = ["stl", "obj", "3mf", "wrl", "vrml", "step", "stp"];

export const millimetresPer = { um: 0.001, mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 } as const;

const aliases = new Map([
  ["stp", "step"],
  ["vrml", "wrl"],
]);

/** In lower case, without the dot. */
export function extensionOf(name: string): string {
  return /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "";
}

/** A file's name without its folders and its extension. */
export function stemOf(name: string): string {
  return name.replace(/^.*[/\\]/, "").replace(/(\.kumiki)?\.\w+$/i, "");
}

/** The MTL file that the start of an OBJ file names, if it does. */
export function materialsName(obj: Uint8Array): string | undefined {
  return /^\s*mtllib[ \t]+(.*\S)/m.exec(new TextDecoder().decode(obj.subarray(0, 16_384)))?.[1];
}

/** The format that a file's name stands for, if any. */
export function formatOf(name: string): keyof typeof mediaTypes | undefined {
  const extension = extensionOf(name);
  const format = aliases.get(extension) ?? extension;
  return Object.hasOwn(mediaTypes, format) ? (format as keyof typeof mediaTypes) : undefined;
}
