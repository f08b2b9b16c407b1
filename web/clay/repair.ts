import { html, nothing } from "lit";
import { Bandage } from "lucide";
import { readFile, replaceModel } from "../commands/open.ts";
import { formatAmount } from "../document/numbers.ts";
import type { Result } from "../engine/protocol.ts";
import { callAside, Refusal } from "../engine/worker-link.ts";
import type { Command, Template } from "../extension/types.ts";
import { failureText } from "../state/notices.ts";
import { choice } from "../ui/controls/buttons.ts";
import { dialog } from "../ui/controls/dialog.ts";
import { facts } from "../ui/controls/facts.ts";
import type { Workspace } from "../workspace.ts";

const RESOLUTIONS = Object.fromEntries([128, 256, 512, 1024].map((it) => [it, { label: `${it}` }]));

interface Offer {
  files: File[];
  resolution: number;
  /** Of the work that is under way. */
  stopper: AbortController;
  result?: Result<"repair">;
  failure?: string;
}

function isAboutOpenMesh(error: unknown): boolean {
  if (!(error instanceof Refusal)) return false;
  // A model file's reader has one code for all that is not a shape.
  const ofMesh = error.code === "invalid-shape" && /mesh is open|inside out/.test(error.message);
  return ofMesh || error.code === "open-mesh";
}

/** Offers to rebuild a refused mesh from voxels, and says what that costs before it is taken. */
export class Repair {
  readonly #workspace: Workspace;
  #offer?: Offer;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  remedies(error: unknown, files: File[]): Command[] {
    if (files.length === 0 || !isAboutOpenMesh(error)) return [];
    const description = "Closes it by way of voxels. You see the precision before you take it.";
    return [{ label: "Repair", icon: Bandage, description, run: () => this.#try(files, 512) }];
  }

  overlay(): Template {
    const offer = this.#offer;
    if (!offer) return nothing;
    const { files, resolution, result, failure } = offer;
    const waiting = failure ? "–" : "measuring…";
    const body = html`<section class="prose" aria-busy=${!result && !failure}>
      <p>
        The mesh is filled with voxels, and a closed one is laid over them. Cracks are joined, holes
        are capped, and flipped triangles are turned. Sharp edges come out slightly rounded, and
        what is thinner than a voxel may be lost.
      </p>
      <div class="row">
        <span>Resolution</span>
        ${choice("Resolution", RESOLUTIONS, `${resolution}`, (to) => this.#try(files, Number(to)))}
      </div>
      <div role="status" aria-label="Cost">
        ${facts({
          Voxel: result ? `${formatAmount(result.voxelSize)} mm` : waiting,
          Precision: result ? `The surface moves by up to ${result.precision} mm.` : waiting,
          Triangles: result ? formatAmount(result.triangles) : waiting,
        })}
      </div>
      ${failure ? html`<p role="alert">${failure}</p>` : nothing}
      <div class="line">
        <span class="spacer"></span>
        <button class="outlined" @click=${() => this.#show(undefined)}>Cancel</button>
        <button class="primary" ?disabled=${!result} @click=${() => this.#accept(offer)}>
          Open repaired
        </button>
      </div>
    </section>`;
    const names = files.map(({ name }) => name).join(", ");
    return dialog(`Repair ${names}`, body, () => this.#show(undefined));
  }

  #show(offer: Offer | undefined): void {
    this.#offer?.stopper.abort();
    this.#offer = offer;
    this.#workspace.shell.refresh();
  }

  async #try(chosen: File[], resolution: number): Promise<void> {
    const offer: Offer = { files: chosen, resolution, stopper: new AbortController() };
    this.#show(offer);
    try {
      const files = await Promise.all(chosen.map(readFile));
      offer.result = await callAside("repair", { files, resolution }, offer.stopper);
    } catch (error) {
      offer.failure = failureText(error);
    }
    this.#workspace.shell.refresh();
  }

  #accept({ files, result }: Offer): Promise<void> | undefined {
    if (!result) return undefined;
    const { notices } = this.#workspace;
    const name = `${files[0].name.replace(/(\.kumiki)?\.\w+$/i, "")}-repaired`;
    this.#show(undefined);
    return notices.attempt(async () => {
      await replaceModel(this.#workspace, `Opening ${name}`, async () => ({
        load: { kind: "load", document: result.document },
        source: { name },
      }));
      const text = `Repaired. The surface has moved by up to ${result.precision} mm.`;
      notices.show({ kind: "note", text });
    });
  }
}
