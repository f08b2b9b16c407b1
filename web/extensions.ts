import { classroomExtension } from "./classroom/extension.ts";
import { clayExtension } from "./clay/extension.ts";
import { coreExtension } from "./commands/extension.ts";
import { editingExtension } from "./editing/extension.ts";
import { exchangeExtension } from "./exchange/extension.ts";
import { fieldExtension } from "./field/extension.ts";
import { galleryExtension } from "./gallery/extension.ts";
import { helpExtension } from "./help/extension.ts";
import { sketchExtension } from "./sketch/extension.ts";
import { sharingExtension } from "./storage/sharing.ts";
import { drawingExtension } from "./ui/drawing/extension.ts";

/** The parts of the app, in the order of their buttons. */
export const extensions = [
  coreExtension,
  sketchExtension,
  editingExtension,
  drawingExtension,
  exchangeExtension,
  fieldExtension,
  clayExtension,
  classroomExtension,
  galleryExtension,
  sharingExtension,
  helpExtension,
];
