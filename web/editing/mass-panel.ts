import { html, nothing } from "lit";
import { Weight } from "lucide";
import { Vector3 } from "three";
import { formatAmount, formatNumber } from "../document/numbers.ts";
import type { Panel } from "../extension/types.ts";
import { facts } from "../ui/controls/facts.ts";
import { MEASURE_COLOR } from "../viewport/colors.ts";
import { Highlight } from "../viewport/highlight.ts";
import type { Workspace } from "../workspace.ts";
import { viewLabel } from "./view-label.ts";

/** Usual densities, in g/cm³. */
const MATERIALS = { PLA: 1.24, ABS: 1.04, Aluminium: 2.7, Steel: 7.85, Brass: 8.5, Oak: 0.75 };

/** Volume, area, mass and the centre of mass, which is marked in the view. */
export function massPanel(workspace: Workspace): Panel & { overlay(): unknown } {
  const { editor, shell, viewport } = workspace;
  const mark = new Highlight(viewport, { color: MEASURE_COLOR, width: 3.5 });
  let density = MATERIALS.PLA;
  const centre = () => (shell.isOpen(panel) && editor.shown.measures.centroid) || undefined;
  const update = () => mark.show({ points: centre() });
  const choose = ({ target }: Event) => {
    density = Number((target as HTMLSelectElement).value);
    shell.refresh();
  };

  const panel = {
    label: "Mass properties",
    icon: Weight,
    opened: update,
    closed: update,
    overlay() {
      const at = centre();
      return at ? viewLabel(workspace, new Vector3(...at), "Centre of mass") : nothing;
    },
    render() {
      const { volume, area, centroid } = editor.shown.measures;
      return html`<section>
          ${facts({
            Volume: `${formatAmount(volume)} mm³`,
            Area: `${formatAmount(area)} mm²`,
            Centre: centroid ? `${centroid.map((x) => formatNumber(x, 3)).join(", ")} mm` : "–",
          })}
        </section>
        <section>
          <label class="row">
            <span>Material</span>
            <select @change=${choose}>
              ${Object.entries(MATERIALS).map(([name, value]) => html`<option value=${value} ?selected=${value === density}>${name}, ${value} g/cm³</option>`)}
            </select>
          </label>
          ${facts({ Mass: `${formatAmount((volume * density) / 1000)} g` })}
        </section>`;
    },
  };
  editor.shown.subscribe(() => {
    update();
    if (shell.isOpen(panel)) shell.refresh();
  });
  return panel;
}
