import { classroomCalls } from "../classroom/calls.ts";
import { clayCalls } from "../clay/calls.ts";
import { editingCalls } from "../editing/calls.ts";
import { exchangeCalls } from "../exchange/calls.ts";
import { fieldCalls } from "../field/calls.ts";
import { sketchCalls } from "../sketch/calls.ts";
import { drawingCalls } from "../ui/drawing/calls.ts";
import { modelCalls } from "./model-calls.ts";

/** All that a worker can do. */
export const calls = {
  ...modelCalls,
  ...classroomCalls,
  ...clayCalls,
  ...drawingCalls,
  ...editingCalls,
  ...exchangeCalls,
  ...fieldCalls,
  ...sketchCalls,
};
