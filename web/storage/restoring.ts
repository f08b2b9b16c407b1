/** Opening what the autosave has kept. */

import { replaceModel } from "../commands/open.ts";
import { emptyDocument } from "../document/tree.ts";
import type { Source } from "../state/editor.ts";
import type { Workspace } from "../workspace.ts";
import { tabRecord } from "./autosave.ts";
import { claim, tabValue } from "./claims.ts";
import { RECORD_VERSION } from "./records.ts";

/** Set while the page opens a kept model by itself. If it is found set, that brought the tab down. */
const opening = tabValue("kumiki-opening");

/** Opens a kept model. One that another tab holds is opened as a copy. Returns whether it was there. */
export async function openRecord(
  workspace: Workspace,
  id: string,
  { atStart = false } = {},
): Promise<boolean> {
  const { autosave, editor, shell } = workspace;
  const own = await claim(id, { wait: atStart });
  const record = await (await autosave.records)?.read(id);
  if (!record) return false;
  const { name, document, draft } = record;
  if (record.version > RECORD_VERSION)
    throw new Error(`${name} was kept by a later release of Kumiki. Reload the page.`);
  const source: Source = { name, saved: record.unsaved ? emptyDocument() : undefined };
  if (own) autosave.adopt(source, id);
  await replaceModel(workspace, `Opening ${name}`, async () => ({
    load: { kind: "load", document },
    source,
  }));
  if (atStart) editor.resetHistory(record.earlier, record.later);
  editor.select(record.selection);
  if (draft)
    await shell.extensions
      .find(({ resume }) => resume?.[draft.kind])
      ?.resume?.[draft.kind](draft.data);
  return true;
}

/** This tab's model from before a reload, or else the newest that no other tab has open. */
async function lastRecordId({ autosave }: Workspace): Promise<string | undefined> {
  const kept = (await (await autosave.records)?.list()) ?? [];
  const own = kept.find(({ id }) => id === tabRecord.get());
  if (own) return own.id;
  for (const { id } of kept) if (!navigator.locks || (await claim(id))) return id;
  return undefined;
}

/** Goes on where the user left off. Returns whether there was such a place. */
export async function restoreLast(workspace: Workspace): Promise<boolean> {
  const id = await lastRecordId(workspace);
  if (id === undefined) return false;
  if (opening.get() === id) {
    opening.set(undefined);
    const actions = [{ label: "Try again", run: () => openRecord(workspace, id) }];
    workspace.notices.show({
      kind: "note",
      text: "The page failed while it opened your last model, which is still kept.",
      actions,
    });
    return true;
  }
  const done = () => opening.set(undefined);
  opening.set(id);
  addEventListener("pagehide", done);
  return openRecord(workspace, id, { atStart: true }).finally(done);
}
