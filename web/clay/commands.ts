import type { Operator } from "kumiki";
import { FileBox, Package } from "lucide";
import { chooseFiles } from "../commands/open.ts";
import type { Command } from "../extension/types.ts";
import { kindOf, operatorKinds } from "../ui/model/kinds.ts";
import type { Workspace } from "../workspace.ts";
import type { Studio } from "./studio.ts";
import { TOOL_SHAPES } from "./tool.ts";

export const MESH_FILES = [".stl", ".obj", ".3mf", ".wrl", ".vrml", ".step", ".stp"];

const OPERATORS: [op: Operator, label: string, key: string, description: string][] = [
  ["add", "Add", "A", "Adds the tool to the clay."],
  ["subtract", "Cut", "C", "Cuts the tool out of the clay."],
  ["intersect", "Intersect", "N", "Keeps only the clay that is in the tool."],
];

export const hasModel = ({ editor }: Workspace) => editor.measures.area > 0;

export function operatorCommands(studio: Studio): Command[] {
  return OPERATORS.map(([op, label, key, description]) => ({
    label,
    description,
    icon: operatorKinds[op].icon,
    keys: [key],
    run: () => studio.apply(op),
  }));
}

export function toolCommands(studio: Studio, { shell }: Workspace): Command[] {
  const { tool } = studio;
  const shapes = TOOL_SHAPES.map((shape): Command => {
    const { label, icon } = kindOf(shape, shell);
    const pressed = () => tool.primitive.shape === shape;
    return { label: `${label} tool`, icon, pressed, run: () => tool.takeShape(shape) };
  });
  return [
    ...shapes,
    {
      label: "Model as tool",
      icon: Package,
      description: "The solids of the open model.",
      enabled: hasModel,
      run: () => studio.takeModelAsTool(),
    },
    {
      label: "File as tool",
      icon: FileBox,
      description: "A mesh, closed or not, or a voxel file.",
      async run() {
        const [file] = await chooseFiles([...MESH_FILES, ".kvox"]);
        if (file) await studio.takeFileAsTool(file);
      },
    },
  ];
}
