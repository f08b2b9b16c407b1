import { html, nothing, unsafeCSS } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { History } from "lucide";
import { patternOf } from "../../document/patterns.ts";
import { type Entry, indexOf, isIngredient, labelOf } from "../../document/tree.ts";
import { reopen } from "../../editing/selecting.ts";
import type { Workspace } from "../../workspace.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles } from "../controls/styles.ts";
import { WindowEvents } from "../window-events.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import { LookBack } from "./look-back.ts";
import { Outline } from "./outline.ts";
import styles from "./primitive-list.css?inline";
import { primitiveRow, type RowActions, type RowState, rowStyles } from "./primitive-row.ts";
import { entryAt, reorderByDragging, rowOf } from "./row-dragging.ts";

/** Every primitive of the model, in file order, and the slider that steps back through them. */
@customElement("kumiki-primitive-list")
export class PrimitiveList extends WorkspaceElement {
  static override styles = [controlStyles, rowStyles, unsafeCSS(styles)];

  @query("ul") private list!: HTMLElement;
  @state() private renamingId?: string;
  readonly #outline = new Outline();
  #lookBack!: LookBack;
  /** Where a range that is chosen with Shift begins. */
  #anchorId?: string;
  #revealedId?: string;
  /** The control that had the focus before this rendering, and the position of its row. */
  #focus?: { control: HTMLElement; position: number };

  readonly #actions: RowActions = {
    choose: (id, event) => this.#choose(id, event),
    activate: (id) => reopen(this.workspace, id) || this.#rename(id),
    fold: (group, open) => {
      this.#outline.setOpen(group, open);
      this.requestUpdate();
    },
    renamed: () => this.#rename(undefined),
  };

  constructor() {
    super();
    const keydown = ({ key }: KeyboardEvent) => {
      this.#lookBack.pointAt(undefined);
      if (key === "F2" && !this.hidden) this.#rename(this.workspace.editor.selected?.id);
    };
    new WindowEvents(this, { keydown }, { capture: true });
  }

  protected override watches({ editor }: Workspace) {
    return [editor];
  }

  protected override willUpdate(): void {
    this.#lookBack ??= new LookBack(this.workspace, () => this.requestUpdate());
    const control = this.shadowRoot?.activeElement;
    const position = control ? this.#rows().findIndex((row) => row.contains(control)) : -1;
    this.#focus =
      control instanceof HTMLElement && position >= 0 ? { control, position } : undefined;
    const [first] = this.workspace.editor.selectedEntries;
    if (first && first.primitive.id !== this.#revealedId) this.#outline.reveal(first);
  }

  override render() {
    const { document, selection } = this.workspace.editor;
    const rows = this.#outline.rows(document);
    const [selected, later] = [new Set(selection), new Set(this.#lookBack.later)];
    const tabStop = (rows.find(({ primitive }) => selected.has(primitive)) ?? rows.at(0))
      ?.primitive;
    const row = (entry: Entry) => {
      const { primitive: it, groups } = entry;
      const state: RowState = {
        selected: selected.has(it),
        tabbable: it === tabStop,
        absent: later.has(entry) || groups.some(({ suppressed }) => suppressed),
        renaming: it.id === this.renamingId,
        open: "primitives" in it ? this.#outline.isOpen(it) : undefined,
      };
      const shown = [
        labelOf(it),
        it.shape,
        it.op,
        it.suppressed,
        it.color,
        it.priority,
        !it.only,
        patternOf(it)?.kind,
        groups.length,
      ];
      return guard([...shown, ...Object.values(state)], () =>
        primitiveRow(entry, state, this.#actions, this.workspace),
      );
    };
    return html`
      <header class="line">
        <h2 id="title">Primitives</h2>
        <span class="quiet">${indexOf(document).size}</span>
        ${this.#slider(
          rows.filter((entry) => !isIngredient(entry)),
          later.size,
        )}
      </header>
      ${rows.length === 0 ? html`<p class="quiet">None yet.</p>` : nothing}
      <ul
        aria-labelledby="title"
        @keydown=${this.#onKey}
        @pointermove=${this.#onPointerMove}
        @pointerdown=${() => this.#lookBack.pointAt(undefined)}
        @pointerleave=${() => this.#lookBack.pointAt(undefined)}
      >
        ${repeat(rows, ({ primitive }) => primitive.id, row)}
      </ul>
    `;
  }

  #slider(steps: Entry[], leftOut: number) {
    if (steps.length < 2) return nothing;
    const count = Math.max(1, steps.length - leftOut);
    const slide = ({ target }: Event) => {
      const to = (target as HTMLInputElement).valueAsNumber;
      this.#lookBack.keep(steps, to);
      this.#rowOf(steps[to - 1].primitive.id)?.scrollIntoView({ block: "nearest" });
      this.requestUpdate();
    };
    return html`<label class="line">${icon(History)}<input
      type="range"
      class=${leftOut > 0 ? "back" : ""}
      aria-label="Step back"
      aria-valuetext="after ${labelOf(steps[count - 1].primitive)}"
      data-tip="Shows the model as it stood after any primitive."
      min="1"
      max=${steps.length}
      .value=${live(String(count))}
      @input=${slide}
    /></label>`;
  }

  protected override firstUpdated(): void {
    reorderByDragging(this.list, this.workspace);
  }

  protected override updated(changes: Map<PropertyKey, unknown>): void {
    if (changes.has("renamingId")) {
      const field = this.list.querySelector("input");
      field?.focus();
      field?.select();
      if (!field && this.#focus) nameButton(this.#rows()[this.#focus.position])?.focus();
    }
    // A row loses the focus when it is moved or removed.
    if (this.#focus && !this.shadowRoot?.activeElement) {
      const { control, position } = this.#focus;
      const rows = this.#rows();
      (control.isConnected ? control : nameButton(rows[position] ?? rows.at(-1)))?.focus();
    }
    const id = this.workspace.editor.selection.at(0)?.id;
    if (id === this.#revealedId) return;
    this.#revealedId = id;
    // By the next frame, the inspector has taken its share of the height.
    requestAnimationFrame(() => this.#rowOf(id)?.scrollIntoView({ block: "nearest" }));
  }

  #rows(): HTMLElement[] {
    return [...(this.shadowRoot?.querySelectorAll("li") ?? [])];
  }

  #rowOf(id: string | undefined): HTMLElement | undefined {
    return this.#rows().find((row) => row.dataset.id === id);
  }

  #rename(id: string | undefined): void {
    this.renamingId = id;
  }

  #choose(id: string, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const { editor } = this.workspace;
    const ids = this.#rows().map((row) => row.dataset.id ?? "");
    const anchor = (
      editor.selection.find((it) => it.id === this.#anchorId) ?? editor.selection.at(0)
    )?.id;
    const [from, to] = [ids.indexOf(anchor ?? id), ids.indexOf(id)];
    if (shiftKey && from >= 0) {
      this.#anchorId = anchor;
      editor.select(ids.slice(Math.min(from, to), Math.max(from, to) + 1));
      return;
    }
    this.#anchorId = id;
    if (ctrlKey || metaKey) editor.toggleSelected(id);
    else editor.select(id);
  }

  #onPointerMove(event: PointerEvent): void {
    const onName =
      event.pointerType !== "touch" && !event.buttons && (event.target as Element).closest(".name");
    this.#lookBack.pointAt(onName ? entryAt(event, this.workspace) : undefined);
  }

  #onKey(event: KeyboardEvent): void {
    const [row, entry] = [rowOf(event), entryAt(event, this.workspace)];
    if (!row || !entry || event.altKey || !(event.target instanceof HTMLButtonElement)) return;
    const open = { ArrowLeft: false, ArrowRight: true }[event.key];
    if (open !== undefined && !event.shiftKey) this.#actions.fold(entry.primitive, open);
    const rows = this.#rows();
    const at = rows.indexOf(row);
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    nameButton(rows[to])?.focus();
    if (rows[to]) this.#choose(rows[to].dataset.id ?? "", event);
  }
}

function nameButton(row: HTMLElement | undefined): HTMLElement | null | undefined {
  return row?.querySelector<HTMLElement>(".name");
}
