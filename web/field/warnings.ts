import type { ModelDocument, ModelWarning } from "kumiki";
import { html } from "lit";
import { entries } from "../document/tree.ts";
import { latest } from "../state/latest.ts";
import { asSentence } from "../state/notices.ts";
import type { Workspace } from "../workspace.ts";
import { isDerived } from "./kinds.ts";

/** What the engine has to say of the derived primitives on show, as that one came out empty. */
export class Warnings {
  readonly #workspace: Workspace;
  #all: ModelWarning[] = [];
  #about?: ModelDocument;
  /** The messages about the model itself that the user has been told. */
  #told = new Set<string>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    const update = latest<null>(() => this.#update());
    // A worker that has been stopped has nothing to say.
    workspace.editor.shown.subscribe(() => void update(null).catch(() => undefined));
    workspace.editor.subscribe(() => this.#tell());
  }

  rowsFor(id: string) {
    return this.#all
      .filter((warning) => warning.id === id)
      .map(
        ({ message }) =>
          html`<p role="status" .style=${"color: var(--warning)"}>${plain(message, id)}</p>`,
      );
  }

  async #update(): Promise<void> {
    const { editor, shell } = this.#workspace;
    const any = entries(editor.shown.document).some(({ primitive }) => isDerived(primitive));
    if (!any && this.#all.length === 0) return;
    this.#all = any ? await editor.peek("warnings", null) : [];
    this.#about = editor.shown.document;
    this.#tell();
    shell.refresh();
  }

  #tell(): void {
    const { editor, notices } = this.#workspace;
    if (this.#about !== editor.document) return;
    const news = this.#all.find(({ message }) => !this.#told.has(message));
    this.#told = new Set(this.#all.map(({ message }) => message));
    if (news) notices.show({ kind: "note", text: `${asSentence(news.message)}.` });
  }
}

/** Without the name of the primitive, for its own panel. */
function plain(message: string, id: string): string {
  return `${asSentence(message.replace(`primitive ${JSON.stringify(id)}: `, ""))}.`;
}
