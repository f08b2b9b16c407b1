import { openSample } from "./commands/open.ts";
import { examples } from "./commands/samples.ts";
import { extensions } from "./extensions.ts";
import { App } from "./ui/app.ts";
import { createWorkspace } from "./workspace.ts";

async function start(): Promise<void> {
  const workspace = createWorkspace();
  const { editor, notices, shell } = workspace;
  for (const install of extensions) shell.extensions.push(install(workspace));
  document.body.append(Object.assign(new App(), { workspace }));
  await notices.attempt(async () => {
    await openSample(workspace, examples[0]);
    editor.forgetHistory();
  });
}

start().catch((error: Error) => {
  document.body.textContent = `Kumiki could not start. It needs WebGL 2. ${error.message}`;
});
