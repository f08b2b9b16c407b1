import { openSample } from "./commands/open.ts";
import { examples } from "./commands/samples.ts";
import { extensions } from "./extensions.ts";
import { restoreLast } from "./storage/restoring.ts";
import { openLink } from "./storage/sharing.ts";
import { App } from "./ui/app.ts";
import { createWorkspace, type Workspace } from "./workspace.ts";

/** The model in the address, or else the one last worked on, or else the first example. */
async function openFirstModel(workspace: Workspace): Promise<void> {
  const { editor, notices } = workspace;
  let linked = false;
  await notices.watch(async () => {
    linked = await openLink(workspace);
  });
  if (!linked) {
    if (await restoreLast(workspace)) return;
    await openSample(workspace, examples[0]);
  }
  editor.resetHistory();
}

async function start(): Promise<void> {
  const workspace = createWorkspace();
  const { autosave, notices, shell } = workspace;
  for (const install of extensions) shell.extensions.push(install(workspace));
  document.body.append(Object.assign(new App(), { workspace }));
  await notices.watch(() => openFirstModel(workspace));
  await autosave.start();
  // Without it the app only needs its server, so a failure is not worth a message.
  navigator.serviceWorker?.register("./service-worker.js").catch(() => undefined);
}

start().catch((error: Error) => {
  document.body.textContent = `Kumiki could not start. It needs WebGL 2. ${error.message}`;
});
