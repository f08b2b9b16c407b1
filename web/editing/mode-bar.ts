import { html, nothing } from "lit";
import type { Workspace } from "../workspace.ts";

/** A small mode's name, what to do, and the way out. `verb` finishes it, if anything is to be made. */
export function modeBar(
  { notices, shell }: Workspace,
  title: string,
  text: string,
  verb?: { label: string; enabled: boolean; run(): unknown },
) {
  return html`
    <p class="caption"><strong>${title}</strong> <span class="quiet">${text}</span></p>
    <button class="outlined" aria-keyshortcuts="Escape" @click=${() => shell.leave()}>${verb ? "Cancel" : "Done"}</button>
    ${verb ? html`<button class="primary" ?disabled=${!verb.enabled} @click=${() => notices.attempt(verb.run)}>${verb.label}</button>` : nothing}
  `;
}
