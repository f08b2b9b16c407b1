import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { X } from "lucide";
import { iconButton } from "./buttons.ts";

function showOnceAttached(element?: Element): void {
  queueMicrotask(() => element?.isConnected && (element as HTMLDialogElement).showModal());
}

/** A modal dialog, open for as long as it is rendered. `closed` must stop its being rendered. */
export function dialog(title: string, body: unknown, closed: () => unknown): TemplateResult {
  const onClick = ({ target, currentTarget }: Event) => target === currentTarget && closed();
  return html`<dialog class="card" aria-label=${title} ${ref(showOnceAttached)} @close=${closed} @click=${onClick}>
    <div class="line heading">
      <h2 class="spacer">${title}</h2>
      ${iconButton("Close", X, closed)}
    </div>
    ${body}
  </dialog>`;
}
