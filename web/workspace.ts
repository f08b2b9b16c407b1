import { Ghosts } from "./editing/ghosts.ts";
import { ModelEngine } from "./engine/model-engine.ts";
import { Shell } from "./extension/shell.ts";
import { Editor } from "./state/editor.ts";
import { Notices } from "./state/notices.ts";
import { Section } from "./state/section.ts";
import { Tasks } from "./state/tasks.ts";
import { Autosave } from "./storage/autosave.ts";
import { Palette } from "./viewport/palette.ts";
import { Viewport } from "./viewport/viewport.ts";

/** The parts of one running app. Commands and elements are handed it; nothing is global. */
export interface Workspace {
  autosave: Autosave;
  editor: Editor;
  ghosts: Ghosts;
  notices: Notices;
  section: Section;
  shell: Shell;
  tasks: Tasks;
  viewport: Viewport;
}

export function createWorkspace(): Workspace {
  const [viewport, tasks, section, shell] = [
    new Viewport(),
    new Tasks(),
    new Section(),
    new Shell(),
  ];
  const editor = new Editor(new ModelEngine((redraw) => viewport.redraw(redraw)), tasks);
  const paint = () =>
    viewport.paint(
      new Palette(
        editor.shown.document,
        editor.selection.map(({ id }) => id),
      ),
    );

  editor.shown.subscribe(paint);
  editor.subscribe(() => {
    viewport.setBounds(editor.measures.bounds);
    paint();
  });
  section.subscribe(() => viewport.cutAt(section.plane));
  return {
    autosave: new Autosave(editor, shell),
    editor,
    ghosts: new Ghosts(editor),
    notices: new Notices(),
    section,
    shell,
    tasks,
    viewport,
  };
}
