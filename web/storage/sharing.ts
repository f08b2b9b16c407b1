import { html, nothing } from "lit";
import { Link } from "lucide";
import { replaceModel } from "../commands/open.ts";
import { formatAmount } from "../document/numbers.ts";
import { holdsModel, readFragment, shareFragment } from "../document/share-link.ts";
import type { Extension } from "../extension/types.ts";
import { UNTITLED } from "../state/editor.ts";
import { dialog } from "../ui/controls/dialog.ts";
import type { Workspace } from "../workspace.ts";

/** In characters: what mail and chat programs can be trusted with, and what Chromium opens. */
const SAFE_LENGTH = 8000;
const MOST_LENGTH = 2e6;

/** Opens the model in the address, if it holds one. Returns whether it did. */
export async function openLink(workspace: Workspace): Promise<boolean> {
  const { hash, pathname, search } = location;
  if (!holdsModel(hash)) return false;
  await replaceModel(workspace, "Opening the shared model", async () => {
    const { name, bytes } = await readFragment(hash);
    return {
      load: { kind: "open", file: { name: "The link", bytes } },
      source: { name: name.trim() || UNTITLED },
    };
  });
  // From here on a reload must give the model as it has been edited.
  history.replaceState(null, "", pathname + search);
  return true;
}

/** Links that hold a model in their fragment, which a browser does not send to the server. */
export function sharingExtension(workspace: Workspace): Extension {
  const { editor, notices, shell } = workspace;
  let shared: { link: string; copied: boolean } | undefined;
  addEventListener("hashchange", () => notices.watch(() => openLink(workspace)));

  function show(next: typeof shared): void {
    shared = next;
    shell.refresh();
  }

  async function copy(link: string): Promise<void> {
    // Where the clipboard is closed to the page, the field can still be copied by hand.
    const copied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    show({ link, copied });
  }

  async function share(): Promise<void> {
    await editor.settled();
    const link = new URL(await shareFragment(editor.document, editor.source.name), location.href)
      .href;
    if (link.length > MOST_LENGTH)
      throw new Error("This model is too large for a link. Save it, and send the file.");
    await copy(link);
  }

  function body({ link, copied }: NonNullable<typeof shared>) {
    return html`<section class="prose">
      <p>The link holds the whole model, as it is now. Nothing is uploaded.</p>
      <div class="line">
        <input type="text" class="text spacer" readonly autofocus aria-label="Link" .value=${link} @focus=${({ target }: Event) => (target as HTMLInputElement).select()} />
        <button class="primary" @click=${() => copy(link)}>Copy</button>
      </div>
      <p class="quiet" role="status">
        ${copied ? "It is on the clipboard." : "Copy it from the field."}
        ${link.length > SAFE_LENGTH ? `It has ${formatAmount(link.length)} characters, which some mail and chat programs cut short.` : nothing}
      </p>
    </section>`;
  }

  return {
    commands: [
      {
        label: "Copy link",
        icon: Link,
        place: "share",
        description: "An address that holds the model.",
        run: share,
      },
    ],
    overlay: () => (shared ? dialog("Share a link", body(shared), () => show(undefined)) : nothing),
  };
}
