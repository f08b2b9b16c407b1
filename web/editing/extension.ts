import "./handles/handles.ts";
import type { Vec3 } from "kumiki";
import { html, nothing } from "lit";
import {
  CircleDashed,
  Copy,
  Dot,
  FlipHorizontal2,
  Grid2x2,
  Grid3x3,
  Group,
  Layers2,
  Ruler,
  Spline,
  Ungroup,
} from "lucide";
import { unitAxis } from "../document/motion.ts";
import type { Command, Extension, Mode, Panel } from "../extension/types.ts";
import { Hole, PolarPattern } from "../ui/controls/drawn-icons.ts";
import type { Workspace } from "../workspace.ts";
import { duplicate, group, nudge, repeat, ungroup } from "./arranging.ts";
import { CellsMode } from "./cells-mode.ts";
import { listenToClipboard } from "./clipboard.ts";
import { GhostView } from "./ghost-view.ts";
import { Dragging } from "./handles/dragging.ts";
import { selectionSubject } from "./handles/subject.ts";
import { massPanel } from "./mass-panel.ts";
import { measureMode } from "./measure-mode.ts";
import { holeMode } from "./placing.ts";
import { type PointsKind, PointsMode } from "./points-mode.ts";
import { sectionPanel } from "./section-panel.ts";
import { selectingPointer } from "./selecting.ts";

const NUDGES: [key: string, axis: number, side: number][] = [
  ["ArrowRight", 0, 1],
  ["ArrowLeft", 0, -1],
  ["ArrowUp", 1, 1],
  ["ArrowDown", 1, -1],
  ["PageUp", 2, 1],
  ["PageDown", 2, -1],
];

const anySelected = ({ editor }: Workspace) => editor.selection.length > 0;
const modifying = { place: "modify", enabled: anySelected } as const;

const arranging: Command[] = [
  {
    ...modifying,
    label: "Duplicate",
    icon: Copy,
    description: "A copy beside the selection.",
    keys: ["Control+D"],
    run: duplicate,
  },
  {
    ...modifying,
    label: "Mirror",
    icon: FlipHorizontal2,
    description: "A mirror image that follows the original.",
    run: (it) => repeat(it, "mirror"),
  },
  {
    ...modifying,
    label: "Linear pattern",
    icon: Grid3x3,
    description: "Copies in a row or a grid.",
    run: (it) => repeat(it, "linear"),
  },
  {
    ...modifying,
    label: "Polar pattern",
    icon: PolarPattern,
    description: "Copies around an axis.",
    run: (it) => repeat(it, "polar"),
  },
  {
    ...modifying,
    label: "Group",
    icon: Group,
    description: "Makes the selection act as one.",
    keys: ["Control+G"],
    run: group,
  },
  {
    ...modifying,
    label: "Ungroup",
    icon: Ungroup,
    description: "Frees the members of a group or pattern.",
    keys: ["Control+Shift+G"],
    enabled: ({ editor }) => editor.selection.some(({ shape }) => shape === "group"),
    run: ungroup,
  },
  ...NUDGES.map(
    ([key, axis, side]): Command => ({
      label: `Nudge along ${side < 0 ? "−" : "+"}${"XYZ"[axis]}`,
      keys: [`Shift+${key}`],
      enabled: (workspace) => anySelected(workspace) && !workspace.shell.mode,
      run: (workspace) => nudge(workspace, unitAxis(axis).multiplyScalar(side)),
    }),
  ),
];

function switching(panel: Panel): Command {
  const { label, icon } = panel;
  return {
    label,
    icon,
    place: "inspect",
    pressed: ({ shell }) => shell.isOpen(panel),
    run: ({ shell }) => shell.toggle(panel),
  };
}

function entering(mode: Mode): Pick<Command, "enabled" | "run"> {
  return {
    // Another mode may hold work that entering this one would end.
    enabled: ({ editor, shell }) => !shell.mode && editor.document.primitives.length > 0,
    run({ editor, shell }) {
      editor.select(undefined);
      shell.enter(mode);
    },
  };
}

/** Direct editing: the selection and its handles, arranging, and the tools that inspect the model. */
export function editingExtension(workspace: Workspace): Extension {
  const dragging = new Dragging(workspace, selectionSubject(workspace, new GhostView(workspace)));
  const points = new PointsMode(workspace);
  const mass = massPanel(workspace);
  listenToClipboard(workspace);
  const drawing = (kind: PointsKind) =>
    ({ place: "shapes", run: () => points.begin(kind) }) as const;

  return {
    pointer: selectingPointer(workspace, dragging),
    overlay: () => [
      workspace.shell.mode
        ? nothing
        : html`<kumiki-handles .workspace=${workspace} .dragging=${dragging}></kumiki-handles>`,
      mass.overlay(),
    ],
    resume: { "points-1": (data) => points.begin(...(data as [PointsKind, Vec3[]])) },
    commands: [
      ...arranging,
      {
        label: "Hole",
        icon: Hole,
        place: "cut",
        description: "Drills through the face that you click.",
        keys: ["H"],
        ...entering(holeMode(workspace)),
      },
      {
        label: "Add wire",
        icon: Spline,
        description: "Edges through points that you click.",
        ...drawing("wire"),
      },
      {
        label: "Add sheet",
        icon: Layers2,
        description: "A face without thickness.",
        ...drawing("sheet"),
      },
      { label: "Add point", icon: Dot, description: "A lone vertex.", ...drawing("point") },
      {
        label: "Measure",
        icon: Ruler,
        place: "inspect",
        description: "Lengths, diameters, distances and angles.",
        keys: ["M"],
        ...entering(measureMode(workspace)),
      },
      {
        ...switching(sectionPanel(workspace)),
        description: "Cuts the view open at a plane.",
        keys: ["X"],
      },
      { ...switching(mass), description: "Volume, area, mass and its centre.", keys: ["I"] },
      {
        label: "Cells",
        icon: Grid2x2,
        place: "inspect",
        description: "Picks one cell, to put it in or out.",
        ...entering(new CellsMode(workspace)),
      },
      {
        label: "Show cutters",
        icon: CircleDashed,
        place: "view",
        description: "Draws what subtracts as a ghost.",
        keys: ["G"],
        pressed: ({ ghosts }) => ghosts.cuttersShown,
        run: ({ ghosts }) => ghosts.showCutters(!ghosts.cuttersShown),
      },
    ],
  };
}
