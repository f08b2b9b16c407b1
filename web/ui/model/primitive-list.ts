import { html, nothing, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { movePrimitive } from "../../commands/primitives.ts";
import { type Entry, entries, find, labelOf } from "../../document/tree.ts";
import type { Workspace } from "../../workspace.ts";
import { controlStyles } from "../controls/styles.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import styles from "./primitive-list.css?inline";
import { primitiveRow, rowStyles } from "./primitive-row.ts";

/** Every primitive of the model, in file order. */
@customElement("kumiki-primitive-list")
export class PrimitiveList extends WorkspaceElement {
  static override styles = [controlStyles, rowStyles, unsafeCSS(styles)];

  #dragged?: Entry;
  #revealedId?: string;
  /** The control that had the focus before this rendering, and the position of its row. */
  #focus?: { control: HTMLElement; position: number };

  protected override watches({ editor }: Workspace) {
    return [editor];
  }

  protected override willUpdate(): void {
    const control = this.shadowRoot?.activeElement;
    this.#focus =
      control instanceof HTMLElement
        ? { control, position: this.#rows().findIndex((row) => row.contains(control)) }
        : undefined;
  }

  override render() {
    const { document, selected } = this.workspace.editor;
    const all = entries(document);
    const tabStop = selected ?? all.at(0)?.primitive;
    return html`
      <header class="line">
        <h2 id="title">Primitives</h2>
        <span class="quiet">${all.length}</span>
      </header>
      ${all.length === 0 ? html`<p class="quiet">None yet.</p>` : nothing}
      <ul
        aria-labelledby="title"
        @keydown=${this.#onKey}
        @dragstart=${this.#onDragStart}
        @dragover=${this.#onDragOver}
        @dragleave=${(event: Event) => delete rowOf(event)?.dataset.drop}
        @drop=${this.#onDrop}
        @dragend=${this.#endDrag}
      >
        ${repeat(
          all,
          ({ primitive }) => primitive.id,
          (entry) => {
            const { primitive: it, groups } = entry;
            const row = { selected: it === selected, tabbable: it === tabStop };
            const shown = [labelOf(it), it.shape, it.op, it.suppressed, groups.length];
            return guard([...shown, row.selected, row.tabbable], () =>
              primitiveRow(entry, row, this.workspace),
            );
          },
        )}
      </ul>
    `;
  }

  protected override updated(): void {
    const rows = this.#rows();
    // A row loses the focus when it is moved or removed.
    if (this.#focus && !this.shadowRoot?.activeElement) {
      const { control, position } = this.#focus;
      (control.isConnected ? control : nameButton(rows[position] ?? rows.at(-1)))?.focus();
    }
    const id = this.workspace.editor.selected?.id;
    if (id === this.#revealedId) return;
    this.#revealedId = id;
    // By the next frame, the inspector has taken its share of the height.
    requestAnimationFrame(() =>
      rows.find((row) => row.dataset.id === id)?.scrollIntoView({ block: "nearest" }),
    );
  }

  #rows(): HTMLElement[] {
    return [...(this.shadowRoot?.querySelectorAll("li") ?? [])];
  }

  #onKey(event: KeyboardEvent): void {
    const row = rowOf(event);
    if (!row || event.altKey || event.target instanceof HTMLSelectElement) return;
    const rows = this.#rows();
    const at = rows.indexOf(row);
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (to === undefined || !rows[to]) return;
    event.preventDefault();
    nameButton(rows[to])?.focus();
    this.workspace.editor.select(rows[to].dataset.id);
  }

  #entryAt(event: Event): Entry | undefined {
    const id = rowOf(event)?.dataset.id;
    return id === undefined ? undefined : find(this.workspace.editor.document, id);
  }

  /** How far the dragged primitive would move in its own list if it were dropped here. */
  #stepsTo(event: DragEvent): number {
    const target = this.#entryAt(event);
    return target && target.siblings === this.#dragged?.siblings
      ? target.index - this.#dragged.index
      : 0;
  }

  #onDragStart(event: DragEvent): void {
    this.#dragged = this.#entryAt(event);
    event.dataTransfer?.setData("application/x-kumiki-primitive", rowOf(event)?.dataset.id ?? "");
  }

  #onDragOver(event: DragEvent): void {
    const steps = this.#stepsTo(event);
    if (steps === 0) return;
    event.preventDefault();
    rowOf(event)?.setAttribute("data-drop", steps < 0 ? "before" : "after");
  }

  #onDrop(event: DragEvent): void {
    const [id, steps] = [this.#dragged?.primitive.id, this.#stepsTo(event)];
    if (id !== undefined) void this.attempt((workspace) => movePrimitive(workspace, id, steps));
  }

  #endDrag(): void {
    this.#dragged = undefined;
    for (const row of this.#rows()) delete row.dataset.drop;
  }
}

function rowOf({ target }: Event): HTMLElement | null {
  return target instanceof Element ? target.closest("li") : null;
}

function nameButton(row: HTMLElement | undefined): HTMLElement | null | undefined {
  return row?.querySelector<HTMLElement>(".name");
}
