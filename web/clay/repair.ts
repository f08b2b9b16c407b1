import { html, nothing } from "lit";
import { Bandage } from "lucide";
import { readFile, replaceModel } from "../commands/open.ts";
import { formatAmount } from "../document/numbers.ts";
import { freeId } from "../document/tree.ts";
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

  remedies(error: unknown, chosen: File[]): Command[] {
    const files = chosen.filter(({ name }) => !/\.mtl$/i.test(name));
    if (files.length === 0 || !isAboutOpenMesh(error)) return [];
    const description = "Closes it by way of voxels. You see the precision before you take it.";
    return [{ label: "Repair", icon: Bandage, description, run: () => this.#try(files, 512) }];
  }

  overlay(): Template {
    const offer = this.#offer;
    if (!offer) return nothing;
    const { files, resolution, result, failure } = offer;
    const ofModelFile = /\.json$/i.test(files[0].name);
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
        <button class="outlined" ?hidden=${ofModelFile} ?disabled=${!result} @click=${() => this.#accept(offer, true)}>
          Add to the model
        </button>
        <button class="primary" ?disabled=${!result} @click=${() => this.#accept(offer, false)}>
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

  #accept({ files, result }: Offer, adding: boolean): Promise<void> | undefined {
    if (!result) return undefined;
    const { editor, notices, shell, viewport } = this.#workspace;
    const { document, precision } = result;
    const name = `${files[0].name.replace(/(\.kumiki)?\.\w+$/i, "")}-repaired`;
    this.#show(undefined);
    return notices.attempt(async () => {
      if (adding) {
        for (const mesh of document.primitives) {
          await editor.edit((now) => ({
            kind: "add",
            primitive: { ...mesh, id: freeId(now, "repaired") },
          }));
        }
        shell.leave();
        viewport.reveal();
      } else {
        const opened = { load: { kind: "load", document }, source: { name } } as const;
        await replaceModel(this.#workspace, `Opening ${name}`, async () => opened);
      }
      notices.show({
        kind: "note",
        text: `Repaired. The surface has moved by up to ${precision} mm.`,
      });
    });
  }
}
