import type { ModelDocument, Primitive } from "kumiki";
import { removePrimitives } from "../commands/primitives.ts";
import { copiesOf, idMaker } from "../document/copies.ts";
import { type Edit, patched, withReferences } from "../document/edits.ts";
import { transformChange } from "../document/motion.ts";
import { indexOf, lineage, lineOf } from "../document/tree.ts";
import type { Workspace } from "../workspace.ts";

/** Copies, cuts and pastes primitives, unless the user is working with text. */
export function listenToClipboard(workspace: Workspace): void {
  const { editor, notices, shell } = workspace;
  const isOurs = (event: Event) =>
    !shell.mode &&
    !event
      .composedPath()
      .some((it) => it instanceof Element && it.matches("input, textarea, dialog"));
  for (const type of ["copy", "cut"] as const) {
    document.addEventListener(type, (event) => {
      if (!isOurs(event) || editor.selection.length === 0 || getSelection()?.toString()) return;
      event.preventDefault();
      event.clipboardData?.setData("text/plain", selectionText(workspace));
      if (type === "cut") void notices.attempt(() => removePrimitives(workspace, editor.selection));
    });
  }
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (text && isOurs(event)) void notices.attempt(() => pasteText(workspace, text));
  });
}

/** The selection as the text of a model file, with each primitive in its place in the model. */
function selectionText({ editor }: Workspace): string {
  const placed = editor.selectedEntries.map((entry) =>
    patched(
      entry.primitive,
      transformChange(lineOf(entry).flatMap(({ transform = [] }) => transform)),
    ),
  );
  const document: ModelDocument = { kumiki: 1, primitives: placed };
  const present = lineage(document);
  return JSON.stringify(withReferences(document, (id) => (present.has(id) ? [id] : [])));
}

/** Adds the primitives of a model file's text. Other text is ignored. */
async function pasteText({ editor, viewport }: Workspace, text: string): Promise<void> {
  if (!/^\s*\{[\s\S]*"kumiki"/.test(text)) return;
  const { primitives } = await editor.ask("read", text, "Reading the clipboard");
  let copies: Primitive[] = [];
  await editor.edit((document) => {
    const newId = idMaker({ ...document, primitives: [...document.primitives, ...primitives] });
    copies = copiesOf(primitives, (id) => (indexOf(document).has(id) ? newId(id) : id));
    return { kind: "all", edits: copies.map((primitive): Edit => ({ kind: "add", primitive })) };
  });
  editor.select(copies.map(({ id }) => id));
  viewport.reveal();
}
