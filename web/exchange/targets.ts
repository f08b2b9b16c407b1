import type { Exported, ExportFormat, ExportOptions } from "kumiki";
import { download } from "../commands/download.ts";

export type Switch = "text" | "faceted" | "wholeFaces";

/** A format, as the dialog offers it. */
export interface Target {
  format: Exclude<ExportFormat, "json">;
  label: string;
  use: string;
  option?: { key: Switch; label: string };
  drawing?: true;
}

export type Choices = Pick<ExportOptions, Switch | "projection">;

const wholeFaces = { key: "wholeFaces", label: "Keep concave faces whole" } as const;

export const targets: Target[] = [
  {
    format: "stl",
    label: "STL",
    use: "For any slicer.",
    option: { key: "text", label: "Write it as text" },
  },
  { format: "3mf", label: "3MF", use: "For slicers, with units, names and colours." },
  {
    format: "step",
    label: "STEP",
    use: "For CAD and machining, with true cylinders, cones, spheres and tori.",
    option: { key: "faceted", label: "Write facets instead" },
  },
  {
    format: "obj",
    label: "OBJ",
    use: "For mesh editors, with polygons and lines.",
    option: wholeFaces,
  },
  { format: "glb", label: "GLB", use: "For the web and renderers, with smooth shading." },
  {
    format: "wrl",
    label: "VRML",
    use: "For circuit board tools and older viewers.",
    option: wholeFaces,
  },
  { format: "svg", label: "SVG drawing", use: "Three views on a sheet, to print.", drawing: true },
  { format: "dxf", label: "DXF drawing", use: "Three views at full size, for CAD.", drawing: true },
];

export function downloadExport(file: Exported, name: string, format: ExportFormat): void {
  download(file.bytes, `${name}.${format}`, file.mediaType);
  for (const companion of file.companions) download(companion.bytes, companion.name, "text/plain");
}
