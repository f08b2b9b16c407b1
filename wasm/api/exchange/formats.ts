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

const aliases = new Map([
  ["stp", "step"],
  ["vrml", "wrl"],
]);

/** The format that a file's name stands for, if any. */
export function formatOf(name: string): keyof typeof mediaTypes | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "";
  const format = aliases.get(extension) ?? extension;
  return Object.hasOwn(mediaTypes, format) ? (format as keyof typeof mediaTypes) : undefined;
}
