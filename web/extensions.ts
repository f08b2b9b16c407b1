import { classroomExtension } from "./classroom/extension.ts";
import { clayExtension } from "./clay/extension.ts";
import { coreExtension } from "./commands/extension.ts";
import { exchangeExtension } from "./exchange/extension.ts";
import { fieldExtension } from "./field/extension.ts";
import { sketchExtension } from "./sketch/extension.ts";
import { drawingExtension } from "./ui/drawing/extension.ts";

/** The parts of the app, in the order of their buttons. */
export const extensions = [
  coreExtension,
  sketchExtension,
  drawingExtension,
  exchangeExtension,
  fieldExtension,
  clayExtension,
  classroomExtension,
];
