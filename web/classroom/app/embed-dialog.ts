import { html } from "lit";
import { ref } from "lit/directives/ref.js";
import { MathUtils } from "three";
import { checkbox } from "../../ui/controls/buttons.ts";
import { dialog } from "../../ui/controls/dialog.ts";
import type { Workspace } from "../../workspace.ts";
import { embedCode } from "./embed-code.ts";

const CONTROLS = {
  primitives: "Switch primitives off and on",
  section: "Cut a section",
  explode: "Explode the cells",
  download: "Download the part",
  open: "Open it in the modeller",
};

/** The address of a server on the author's own machine is of no use to readers. */
const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

/** Copies the code that embeds the open model, and shows it with its choices. */
export class EmbedDialog {
  readonly #workspace: Workspace;
  readonly #controls = new Set(Object.keys(CONTROLS));
  #shown?: { code: string; copied: boolean };

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  async copy(): Promise<void> {
    const { editor, viewport, shell } = this.#workspace;
    const { azimuth, tilt } = viewport.rig.pose;
    const angles = [MathUtils.radToDeg(azimuth), 90 - MathUtils.radToDeg(tilt)].map(Math.round);
    const code = embedCode(editor.document, {
      script: new URL("kumiki-viewer.js", document.baseURI).href,
      attributes: {
        alt: editor.document.name ?? editor.source.name,
        camera: angles.join(" "),
        controls: Object.keys(CONTROLS)
          .filter((name) => this.#controls.has(name))
          .join(" "),
      },
    });
    // A page that is not served securely has no clipboard.
    const copied = await navigator.clipboard?.writeText(code).then(
      () => true,
      () => false,
    );
    this.#shown = { code, copied };
    shell.refresh();
  }

  render() {
    if (!this.#shown) return undefined;
    const { code, copied } = this.#shown;
    const flip = (name: string) => {
      if (!this.#controls.delete(name)) this.#controls.add(name);
      this.copy();
    };
    const box = ([name, label]: [string, string]) =>
      checkbox(label, this.#controls.has(name), () => flip(name));
    const advice = LOCAL_HOSTS.includes(location.hostname)
      ? "The script's address is on this machine. Copy kumiki-viewer.js and the folder kumiki-viewer to your site, and change it."
      : "The model and this view of it are in the code. To serve other sites, this one must allow CORS.";
    const body = html`<section>
        <p role="status">${copied ? "Copied. Paste it into any web page." : "Copy this, and paste it into any web page."}</p>
        <textarea aria-label="Embed code" readonly rows="7" wrap="off" .value=${code} ${ref(asListing)}></textarea>
        <p class="quiet">${advice}</p>
      </section>
      <section><h3>Readers can</h3>${Object.entries(CONTROLS).map(box)}</section>`;
    return dialog("Embed this model", body, () => {
      this.#shown = undefined;
      this.#workspace.shell.refresh();
    });
  }
}

function asListing(area?: Element): void {
  const look = { font: "12px / 1.4 monospace", resize: "none", padding: "6px" };
  if (area instanceof HTMLElement) Object.assign(area.style, look);
}
