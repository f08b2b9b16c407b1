import { lineage } from "./document/tree.ts";
import { ModelEngine } from "./engine/model-engine.ts";
import { Shell } from "./extension/shell.ts";
import { Editor } from "./state/editor.ts";
import { Notices } from "./state/notices.ts";
import { Section } from "./state/section.ts";
import { Tasks } from "./state/tasks.ts";
import { Viewport } from "./viewport/viewport.ts";

/** The parts of one running app. Commands and elements are handed it; nothing is global. */
export interface Workspace {
  editor: Editor;
  notices: Notices;
  section: Section;
  shell: Shell;
  tasks: Tasks;
  viewport: Viewport;
}

export function createWorkspace(): Workspace {
  const viewport = new Viewport();
  const tasks = new Tasks();
  const engine = new ModelEngine((redraw) => viewport.redraw(redraw));
  const editor = new Editor(engine, tasks);

  editor.subscribe(() => {
    viewport.setBounds(editor.measures.bounds);
    viewport.paint(lineage(editor.document), editor.selected?.id);
  });
  return {
    editor,
    notices: new Notices(),
    section: new Section(),
    shell: new Shell(),
    tasks,
    viewport,
  };
}
