import { LocateFixed } from "lucide";
import type { Command, Extension, Panel } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { distanceMap } from "./distance-map.ts";
import { inspectorFields } from "./inspector-fields.ts";
import { type DerivedName, isDerived, kinds } from "./kinds.ts";
import { probeMode } from "./probe-mode.ts";
import { CUTTER_REACH, residualPanel, THIN_WALLS } from "./residual-panel.ts";
import { ShapingMode } from "./shaping-mode.ts";
import { Warnings } from "./warnings.ts";

function inspecting(panel: Panel, description: string): Command {
  return {
    label: panel.label,
    icon: panel.icon,
    description,
    place: "inspect",
    pressed: ({ shell }) => shell.isOpen(panel),
    run: ({ shell }) => shell.toggle(panel),
  };
}

/** Rounds, shells and their like, and the tools that look at the model's distance field. */
export function fieldExtension(workspace: Workspace): Extension {
  const warnings = new Warnings(workspace);
  const shaping = new ShapingMode(workspace, warnings);
  const fields = inspectorFields(workspace, shaping, warnings);
  const probe = probeMode(workspace);

  const making = (shape: DerivedName): Command => ({
    label: kinds[shape].label,
    icon: kinds[shape].icon,
    description: kinds[shape].description,
    place: "modify",
    keys: shape === "round" ? ["R"] : undefined,
    enabled: ({ editor }) => editor.document.primitives.length > 0,
    async run({ editor }) {
      await editor.settled();
      await shaping.begin(shape, editor.selectedEntries);
    },
  });

  return {
    shapes: kinds,
    fields: (primitive) => (isDerived(primitive) ? fields(primitive) : undefined),
    reopen: (primitive) =>
      isDerived(primitive)
        ? { label: `Edit the ${primitive.shape}`, run: () => shaping.reopen(primitive) }
        : undefined,
    commands: [
      ...(Object.keys(kinds) as DerivedName[]).map(making),
      {
        label: "Probe",
        icon: LocateFixed,
        description: "The nearest point of the model, from anywhere.",
        place: "inspect",
        keys: ["P"],
        run({ editor, shell }) {
          editor.select(undefined);
          shell.enter(probe);
        },
      },
      inspecting(distanceMap(workspace), "Colours the section by the distance to the surface."),
      inspecting(residualPanel(workspace, THIN_WALLS), "Shows what is thinner than a length."),
      inspecting(
        residualPanel(workspace, CUTTER_REACH),
        "Shows what a cutter of some radius cannot reach.",
      ),
    ],
  };
}
