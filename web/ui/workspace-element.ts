import { LitElement } from "lit";
import { property } from "lit/decorators.js";
import type { Store } from "../state/store.ts";
import type { Workspace } from "../workspace.ts";

/** An element that is handed the workspace, and renders again when what it watches changes. */
export abstract class WorkspaceElement extends LitElement {
  @property({ attribute: false }) workspace!: Workspace;

  #unsubscribers: (() => void)[] = [];

  protected abstract watches(workspace: Workspace): Store[];

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unsubscribers = this.watches(this.workspace).map((store) =>
      store.subscribe(() => this.requestUpdate()),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const unsubscribe of this.#unsubscribers) unsubscribe();
  }

  /** Runs a user's action, and shows why if it fails. */
  protected attempt(action: (workspace: Workspace) => unknown): Promise<void> {
    return this.workspace.notices.attempt(() => action(this.workspace));
  }
}
