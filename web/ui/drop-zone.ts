import { html, nothing, unsafeCSS } from "lit";
import { customElement, state } from "lit/decorators.js";
import { describeOpeners, openFiles } from "../commands/open.ts";
import { controlStyles } from "./controls/styles.ts";
import styles from "./drop-zone.css?inline";
import { WindowEvents } from "./window-events.ts";
import { WorkspaceElement } from "./workspace-element.ts";

/** Opens files that are dropped or pasted anywhere on the page. */
@customElement("kumiki-drop-zone")
export class DropZone extends WorkspaceElement {
  static override styles = [controlStyles, unsafeCSS(styles)];

  /** How many elements the files are over. Each is entered before the last one is left. */
  @state() private depth = 0;

  constructor() {
    super();
    const withFiles = (handle?: (files: File[]) => void) => (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      handle?.([...event.dataTransfer.files]);
    };
    new WindowEvents(this, {
      dragenter: withFiles(() => this.depth++),
      dragleave: withFiles(() => this.depth--),
      dragover: withFiles(),
      drop: withFiles((files) => this.#open(files)),
      paste: ({ clipboardData }) => this.#open([...(clipboardData?.files ?? [])]),
    });
  }

  protected override watches() {
    return [];
  }

  override render() {
    if (this.depth <= 0) return nothing;
    return html`<div>
      <strong>Drop to open</strong>
      <p class="quiet">Kumiki opens ${describeOpeners(this.workspace.shell.openers)}.</p>
      <p class="quiet">The file stays on this computer.</p>
    </div>`;
  }

  #open(files: File[]): void {
    this.depth = 0;
    if (files.length > 0) void openFiles(this.workspace, files);
  }
}
