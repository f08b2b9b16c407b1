import "./sheet.ts";
import type { Sheet, Solution } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { X } from "lucide";
import type { Vector2 } from "three";
import { iconButton } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import { Board, type Line } from "./board.ts";
import type { Desk } from "./desk.ts";
import styles from "./drawing-pane.css?inline";
import { type FindingsActions, findings, solutions } from "./findings.ts";
import type { Links } from "./links.ts";
import { lineSettings, settings } from "./settings.ts";
import type { SheetHandlers } from "./sheet.ts";
import { type Study, titleOf } from "./study.ts";
import { TOOLS, type Tool } from "./tools.ts";
import { viewsWith, viewTags } from "./view-tags.ts";

/** The drawing that the model came from, how well the solid matches it, and ways to correct it. */
@customElement("kumiki-drawing-pane")
export class DrawingPane extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  @property({ attribute: false }) desk!: Desk;
  @property({ attribute: false }) links!: Links;
  @state() private selected?: Line;
  @state() private tool?: Tool;

  #laidOut?: { sheet: Sheet; solution?: Solution; board: Board };

  readonly #actions: FindingsActions = {
    attempt: (action) => this.attempt(action),
    visit: (layer) => {
      const lines = this.#laidOut?.board.lines.filter((line) => line.layer === layer) ?? [];
      this.selected = lines[(lines.indexOf(this.selected as Line) + 1) % lines.length];
    },
  };

  readonly #handlers: SheetHandlers = {
    pointed: (lines) => this.links.pointAtStrokes(lines.flatMap(({ stroke }) => stroke ?? [])),
    clicked: (line) => {
      this.selected = line;
    },
    drew: (figure) => void this.attempt(() => this.#take(figure)),
  };

  constructor() {
    super();
    this.tabIndex = -1;
    this.addEventListener("keydown", (event) => this.#key(event));
  }

  protected override watches() {
    return [this.desk, this.links];
  }

  protected override willUpdate(): void {
    const { shown, solution } = this.desk;
    const before = this.#laidOut;
    if (!shown || (shown.study.sheet === before?.sheet && solution === before.solution)) return;
    const { sheet } = shown.study;
    this.#laidOut = { sheet, solution, board: new Board(sheet, solution) };
    this.selected = undefined;
  }

  override render() {
    const { desk, selected, tool } = this;
    const [study, board] = [desk.shown?.study, this.#laidOut?.board];
    if (!study || !board) return nothing;
    const { attempt } = this.#actions;
    const sheet = html`<kumiki-sheet
      .board=${board}
      .pictures=${study.pictures}
      .tags=${viewTags(study, board, (views) => attempt(() => desk.correct({ views })))}
      .lit=${this.links.strokes}
      .selected=${selected}
      .tool=${tool}
      .handlers=${this.#handlers}
    ></kumiki-sheet>`;
    return html`
      <header class="line">
        <h2 class="clipped">${titleOf(study.input)}</h2>
        ${this.#pageChoice(study)}
        <span class="spacer"></span>
        ${Object.values(TOOLS).map((one) => this.#toolButton(one))}
        ${iconButton("Hide the drawing", X, () => desk.toggle())}
      </header>
      <div class="board">
        ${keyed(study.input, sheet)}
        ${tool ? html`<p class="card hint" role="status">${tool.hint}</p>` : nothing}
        ${selected && !tool ? lineSettings(desk, study, selected, attempt) : nothing}
      </div>
      <footer>
        ${findings(desk, study, this.#actions)} ${solutions(desk, study, this.#actions)}
        ${settings(desk, study, attempt)}
      </footer>
    `;
  }

  #pageChoice({ page, pages }: Study) {
    if (pages === 1) return nothing;
    const turn = ({ target }: Event) =>
      this.attempt(() => this.desk.turnTo(Number((target as HTMLSelectElement).value)));
    const option = (_: unknown, i: number) =>
      html`<option value=${i + 1} .selected=${live(i + 1 === page)}>Page ${i + 1} of ${pages}</option>`;
    return html`<select aria-label="Page" @change=${turn}>${Array.from({ length: pages }, option)}</select>`;
  }

  #toolButton(tool: Tool) {
    const toggle = () => {
      this.tool = this.tool === tool ? undefined : tool;
    };
    return html`<button class="bare" aria-label=${tool.label} aria-pressed=${tool === this.tool} @click=${toggle}>
      ${icon(tool.icon)}
    </button>`;
  }

  async #take(figure: Vector2[]): Promise<void> {
    const { desk, tool } = this;
    const [study, board] = [desk.shown?.study, this.#laidOut?.board];
    if (!study || !board) return;
    this.tool = undefined;
    const { file, points } = board.inFile(figure);
    if (tool === TOOLS.view) {
      return desk.correct({ views: viewsWith(study, { file, area: [points[0], points[2]] }) });
    }
    await desk.correctLine({ file, points, kind: "visible" });
    await this.updateComplete;
    // It is selected, since it may be meant to be hidden.
    const middle = figure.length === 2 ? figure[0].clone().lerp(figure[1], 0.5) : figure[1];
    this.selected = this.#laidOut?.board.linesAt(middle, figure[0].distanceTo(figure[1]) / 20)[0];
  }

  #key(event: KeyboardEvent): void {
    const { selected, tool } = this;
    if (event.composedPath()[0] instanceof HTMLInputElement || !(selected || tool)) return;
    if (event.key === "Escape") {
      this.selected = this.tool = undefined;
    } else if (selected && (event.key === "Delete" || event.key === "Backspace")) {
      void this.attempt(() => this.desk.correctLine({ ...selected.source, kind: "ignored" }));
    } else {
      return;
    }
    event.stopPropagation();
  }
}
