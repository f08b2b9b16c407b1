import type { Cell, Vec3 } from "kumiki";
import { html, nothing } from "lit";
import { formatAmount } from "../document/numbers.ts";
import { freeId, indexOf, labelOf } from "../document/tree.ts";
import type { Ray } from "../engine/protocol.ts";
import type { Mode, Pointer } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import { choice } from "../ui/controls/buttons.ts";
import { facts } from "../ui/controls/facts.ts";
import { MEASURE_COLOR, SELECTION_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import type { Workspace } from "../workspace.ts";
import { modeBar } from "./mode-bar.ts";

const STATES = { in: { label: "In" }, out: { label: "Out" } };

/** Picks one of the cells into which the primitives cut each other, and switches it in or out. */
export class CellsMode implements Mode {
  readonly #workspace: Workspace;
  readonly #pointed: Highlight;
  readonly #marks: Highlight;
  /** The last click, the cells under it, and which of them is chosen. */
  #pick?: { ray: Ray; cells: Cell[]; index: number };

  constructor(workspace: Workspace) {
    const { editor, notices, viewport } = workspace;
    this.#workspace = workspace;
    this.#pointed = new Highlight(viewport, { color: SELECTION_COLOR, width: 1.5, opacity: 0.1 });
    this.#marks = new Highlight(viewport, { color: MEASURE_COLOR, width: 2.5, opacity: 0.25 });
    editor.subscribe(() =>
      notices.watch(() => this.#pick && this.#choose(this.#pick.ray, () => this.#pick?.index ?? 0)),
    );
  }

  readonly pointer = {
    move: ({ ray }: Pointer) => this.#aim(ray),
    leave: () => this.#aim(undefined),
    click: ({ ray }: Pointer) => this.#choose(ray, (cells) => this.#deeper(cells)),
  };

  hint(): string {
    return "Click a cell. Click the same place again for the one behind it.";
  }

  toolbar() {
    return modeBar(this.#workspace, "Cells", "");
  }

  panel() {
    const { editor, notices } = this.#workspace;
    const switched = editor.document.cells?.length ?? 0;
    return html`
      <section>
        <h2>Cells</h2>
        <p class="quiet">The primitives cut each other into cells. Any one can be put in or out of the result, whatever the operators say.</p>
      </section>
      ${this.#chosen()}
      ${
        switched > 0
          ? html`<section><div class="line">
              <span class="spacer">${switched} switched by hand</span>
              <button class="outlined" @click=${() => notices.attempt(() => this.#setCells(undefined))}>Reset all</button>
            </div></section>`
          : nothing
      }
    `;
  }

  left(): void {
    this.#pick = undefined;
    this.#pointed.show();
    this.#marks.show();
  }

  #chosen() {
    const { editor, notices } = this.#workspace;
    if (!this.#pick) return html`<section><p class="quiet">${this.hint()}</p></section>`;
    const { cells, index } = this.#pick;
    const { at, on, volume, primitives } = cells[index];
    const names = primitives
      .flatMap((id) => indexOf(editor.document).get(id)?.primitive ?? [])
      .map(labelOf);
    return html`<section>
      <h3>Cell ${index + 1} of ${cells.length} under the pointer</h3>
      ${facts({ Volume: `${formatAmount(volume)} mm³`, Inside: names.join(", ") })}
      <div class="row">
        <span>Result</span>
        ${choice("Result", STATES, on ? "in" : "out", (to) => notices.attempt(() => this.#switch(at, to === "in")))}
      </div>
      <button class="outlined" @click=${() => notices.attempt(() => this.#copy(at))}>Copy as a primitive</button>
    </section>`;
  }

  readonly #aim = latest(async (ray: Ray | undefined) => {
    const { editor, shell } = this.#workspace;
    const [cell] = ray ? await editor.peek("pickCells", ray) : [];
    const ghost = cell && (await editor.peek("cellGhost", cell.at));
    this.#pointed.show(shell.mode === this ? ghost : {});
  });

  /** The cell behind the chosen one if the same cells were clicked again, or else the first. */
  #deeper(cells: Cell[]): number {
    const places = (list: Cell[] = []) => list.map(({ at }) => at).join();
    return this.#pick && places(cells) === places(this.#pick.cells) ? this.#pick.index + 1 : 0;
  }

  async #choose(ray: Ray, which: (cells: Cell[]) => number): Promise<void> {
    const { editor, shell } = this.#workspace;
    const cells = await editor.peek("pickCells", ray);
    const index = which(cells) % cells.length;
    const ghost = cells[index] && (await editor.peek("cellGhost", cells[index].at));
    if (shell.mode !== this) return;
    this.#pick = ghost && { ray, cells, index };
    this.#marks.show(ghost);
    shell.refresh();
  }

  async #switch(at: Vec3, on: boolean): Promise<void> {
    await this.#setCells(await this.#workspace.editor.ask("cellsAfter", { at, on }));
  }

  #setCells(cells: { at: Vec3; on: boolean }[] | undefined): Promise<void> {
    return this.#workspace.editor.edit(({ cells: _, ...rest }) => ({
      kind: "set",
      document: { ...rest, ...(cells && { cells }) },
    }));
  }

  async #copy(at: Vec3): Promise<void> {
    const { editor, shell } = this.#workspace;
    const id = freeId(editor.document, "cell");
    const primitive = await editor.ask("cellAsPrimitive", { at, id }, "Copying the cell");
    shell.leave();
    await editor.edit(() => ({ kind: "add", primitive }));
  }
}
