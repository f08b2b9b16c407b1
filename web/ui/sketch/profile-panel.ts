import type { RelationType } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { customElement, property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { CircleCheck, Move, Rotate3d, Trash2, TriangleAlert } from "lucide";
import type { Command } from "../../extension/types.ts";
import {
  adopted,
  eraseSelection,
  relate,
  revolveAboutSelection,
  toggleConstruction,
} from "../../sketch/profile/actions.ts";
import type { ProfileMode } from "../../sketch/profile/mode.ts";
import { RELATIONS, relationsFor } from "../../sketch/profile/relations.ts";
import type { ProfileSession } from "../../sketch/profile/session.ts";
import { commandButton } from "../controls/buttons.ts";
import { icon } from "../controls/icon.ts";
import { type NumberRow, numberRow } from "../controls/number-row.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { constraintList, constraintRows } from "./constraint-list.ts";
import { Construction, RELATION_ICONS } from "./icons.ts";
import styles from "./profile-panel.css?inline";
import { SessionElement } from "./session-element.ts";
import { sweepFields } from "./sweep-fields.ts";

const SNAP_STEPS = [0.01, 0.1, 0.5, 1, 5, 10];
const MOST_SIDES = 64;

/** The side panel while a profile is sketched: what is free, its constraints, and what to make of it. */
@customElement("kumiki-profile-panel")
export class ProfilePanel extends SessionElement<ProfileSession> {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  @property({ attribute: false }) mode!: ProfileMode;

  protected override watches() {
    return [this.session, this.mode.preview];
  }

  override render() {
    const { session, mode } = this;
    return html`
      <div class="scrolling">
        <section>
          <h2 class="clipped">${session.site.title}</h2>
          ${this.#snapRow()} ${mode.toolName === "polygon" ? this.#sidesRow() : nothing}
          ${guard([session.settled], () => this.#status())}
        </section>
        ${guard([session.settled, session.selection], () => [this.#relations(), constraintList(session)])}
      </div>
      <section class="making">
        ${sweepFields(session, mode.preview)}
        <div class="line ends">
          <button class="outlined" @click=${() => this.attempt(() => mode.cancel())}>Cancel</button>
          <button class="primary" aria-keyshortcuts="Enter" @click=${this.#finish}>Finish</button>
        </div>
      </section>
    `;
  }

  #status() {
    const { sketch, conflict, freedom, looseEnds } = this.session.settled;
    if (sketch.curves.length === 0)
      return html`<p class="quiet">Draw a closed outline. Shapes that overlap merge, and one inside another is a hole.</p>`;
    if (conflict.length > 0) {
      return html`<div class="conflict" role="group" aria-label="Conflict">
        <p class="line" role="status">${icon(TriangleAlert)}These cannot all hold. Remove or change one.</p>
        ${constraintRows(this.session, conflict)}
      </div>`;
    }
    return html`
      <p class="line ${freedom > 0 ? "free" : "held"}" role="status" aria-label="Freedom">
        ${freedom > 0 ? html`${icon(Move)}What is blue can move, in ${freedom} ${freedom === 1 ? "way" : "ways"}` : html`${icon(CircleCheck)}Fully constrained`}
      </p>
      ${looseEnds.length > 0 ? html`<p class="quiet">${looseEnds.length} open ${looseEnds.length === 1 ? "end" : "ends"}. Only closed outlines count.</p>` : nothing}
    `;
  }

  #snapRow() {
    const set = ({ target }: Event) => {
      this.session.snapStep = Number((target as HTMLSelectElement).value) || undefined;
    };
    return html`<label class="row">
      <span>Snap to</span>
      <select @change=${set}>
        <option value="">The grid</option>
        ${SNAP_STEPS.map((step) => html`<option value=${step}>${step} mm</option>`)}
      </select>
    </label>`;
  }

  #sidesRow() {
    const set = (sides: number) => {
      if (!Number.isInteger(sides) || sides < 3 || sides > MOST_SIDES)
        throw new Error(`A polygon has from 3 to ${MOST_SIDES} sides`);
      this.session.sides = sides;
      this.requestUpdate();
    };
    return numberRow({ label: "Sides", values: [this.session.sides], set });
  }

  #relations() {
    const { session, workspace } = this;
    const [{ sketch }, operands] = adopted(session);
    const { points, curves } = operands;
    const own = session.selection.some(({ guide }) => !guide);
    const button = (command: Command, enabled: boolean) => {
      const run = async () => {
        this.focusView();
        await command.run(workspace);
      };
      return commandButton({ ...command, run, enabled: () => enabled }, workspace);
    };
    const relations = (Object.keys(RELATIONS) as RelationType[]).map((type) => {
      const { label, needs } = RELATIONS[type];
      const command = {
        label,
        icon: RELATION_ICONS[type],
        description: `Select ${needs}.`,
        run: () => relate(session, type),
      };
      return button(command, own && relationsFor(sketch, type, operands).length > 0);
    });
    const oneLine =
      points.length === 0 && curves.length === 1 && sketch.curves[curves[0]].type === "line";
    const construction = own
      ? {
          label: "Construction",
          description: "Guides other curves, and is no part of the profile.",
        }
      : {
          label: curves.length > 0 ? "Use edge" : "Construction",
          description: "Makes an edge of the model part of the profile.",
        };
    return html`<section>
      <h3>${session.selection.length > 0 ? `${session.selection.length} selected` : "Select curves to constrain them"}</h3>
      <div class="buttons">
        ${relations}
        ${button({ ...construction, icon: Construction, keys: ["Q"], run: () => toggleConstruction(session) }, curves.length > 0)}
        ${button({ label: "Revolve about", icon: Rotate3d, description: "Select the line that is the axis.", run: () => revolveAboutSelection(session) }, oneLine)}
        ${button({ label: "Erase", icon: Trash2, keys: ["Delete"], run: () => eraseSelection(session) }, own)}
      </div>
    </section>`;
  }

  /** While a field holds a refused value, the user is led back to it instead. */
  #finish(): void {
    const rows = this.renderRoot.querySelectorAll<NumberRow>("kumiki-number-row");
    const field = [...rows].find((row) => row.refusedField)?.refusedField;
    if (field) field.focus();
    else void this.attempt(() => this.mode.finish());
  }
}
