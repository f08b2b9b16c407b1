/** The front page, and the side panels of the topology room and the playground. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { Blocks, FolderOpen, type IconNode, Sigma } from "lucide";
import { icon } from "../../ui/controls/icon.ts";
import { cellList, tools } from "../bench/tools.ts";
import { effectList } from "../lesson/panel.ts";
import { fragmentOf, type Room } from "../links.ts";
import type { Classroom } from "./classroom.ts";
import { EXAMPLES } from "./library.ts";

function fileButton(classroom: Classroom, label: string) {
  const chosen = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) classroom.openFile(input.files[0]);
    input.value = "";
  };
  return html`<label class="button">${icon(FolderOpen)}${label}<input type="file" @change=${chosen} /></label>`;
}

export function frontPage(classroom: Classroom) {
  const card = (link: string, badge: unknown, title: string, summary: string) =>
    html`<li><a href=${link}><span class="badge" aria-hidden="true">${badge}</span><h3>${title}</h3><p>${summary}</p></a></li>`;
  const tool = (room: Room, node: IconNode, title: string, summary: string) =>
    card(fragmentOf({ room }), icon(node), title, summary);
  return html`<main class="front">
    <h1>The topology of solids</h1>
    <p class="motto"><i>v − e + (f − r) − (V − Vh + Vc) = C − Ch + Cc</i></p>
    <p class="quiet">One formula holds for every wire, sheet and solid. Each number that you will see is counted by the modeller's own engine.</p>
    <h2>Lessons</h2>
    <ol>
      ${classroom.catalogue.map(({ name, title, summary }, index) =>
        card(fragmentOf({ room: "lesson", subject: name }), index + 1, title, summary),
      )}
    </ol>
    <h2>Explore</h2>
    <ul>
      ${tool("topology", Sigma, "Topology of any model", "The formula with live numbers. Point at a term to see what it counts.")}
      ${tool("playground", Blocks, "Euler playground", "Build and take apart, one cell at a time, with the operators that fit.")}
    </ul>
    <h2>For teachers</h2>
    <p class="quiet">A lesson is one data file. Download any from its Share menu, change it, and open it here: each of its steps gets a link.</p>
    ${fileButton(classroom, "Open a lesson file")}
  </main>`;
}

function modelChooser(classroom: Classroom, room: Room) {
  const { subject, packed } = classroom.route;
  const options = EXAMPLES.map(({ name, title }) => [name, title]);
  if (room === "playground") options.unshift(["", "Nothing"]);
  const own = packed || (subject && !options.some(([name]) => name === subject));
  const current = own ? "?" : subject || options[0][0];
  if (own) options.unshift([current, subject || "Your model"]);
  const choose = ({ target }: Event) => {
    location.hash = fragmentOf({ room, subject: (target as HTMLSelectElement).value });
  };
  return html`<div class="chips">
    <select aria-label=${room === "playground" ? "Start from" : "Model"} @change=${choose}>
      ${options.map(([name, title]) => html`<option value=${name} .selected=${live(name === current)}>${title}</option>`)}
    </select>
    ${fileButton(classroom, "Open")}
  </div>`;
}

export function topologyPanel(classroom: Classroom) {
  const { bench } = classroom;
  const which = (merged: boolean, label: string) => html`<button
    class="chip"
    aria-pressed=${merged === bench.setup.merged}
    @click=${() => bench.alter(() => ({ merged }))}
  >${label}</button>`;
  return html`<div class="reading">
    <h1>Topology</h1>
    <p>Point at a term to light what it counts. Click an edge to see the faces of its radial cycle.</p>
    ${modelChooser(classroom, "topology")}
    <h2>Count</h2>
    <div class="chips">${which(false, "The result")}${which(true, "All primitives, merged")}</div>
    <h2>Primitives</h2>
    ${tools(bench)}${cellList(bench)}
    <p class="quiet">A curved surface is made of flat facets, and each is counted as a face.</p>
  </div>`;
}

export function playgroundPanel(classroom: Classroom) {
  const { bench } = classroom;
  const effects = bench.snapshot?.effects ?? [];
  return html`<div class="reading">
    <h1>Euler playground</h1>
    ${modelChooser(classroom, "playground")}
    ${tools(bench)}
    ${effects.length > 0 ? html`<h2>So far</h2>${effectList(effects)}` : nothing}
  </div>`;
}
