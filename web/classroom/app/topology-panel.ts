import { html, nothing } from "lit";
import { Sigma } from "lucide";
import type { Ray } from "../../engine/protocol.ts";
import type { Panel, Pointer } from "../../extension/types.ts";
import { latest } from "../../state/latest.ts";
import { choice } from "../../ui/controls/buttons.ts";
import { Highlight } from "../../viewport/highlight.ts";
import type { Workspace } from "../../workspace.ts";
import { fragmentOf, pack } from "../links.ts";
import type { Topology } from "../setup.ts";
import { captionOf, changeBetween, LIT_COLOR, type Light, type Tally } from "../terms.ts";
import type { Lamp } from "../view/formula.ts";
import "../view/formula.ts";

const COMPLEXES = { result: { label: "Result" }, merged: { label: "Merged" } };

/** The formula for the app's open model. It counts only while it is open. */
export function topologyPanel({ editor, notices, shell, viewport }: Workspace) {
  const highlight = new Highlight(viewport, { color: LIT_COLOR, width: 4 });
  let which: keyof typeof COMPLEXES = "result";
  let topology: Topology | undefined;
  let change: Partial<Tally> = {};
  let pointed: Light | undefined;
  let pinned: Light | undefined;
  let ray: Ray | undefined;
  let note = "";
  let counted: unknown;
  let unsubscribe: (() => void) | undefined;

  const count = latest(async () => {
    if (!unsubscribe) return;
    const edited = editor.document !== counted;
    counted = editor.document;
    const light = pointed ?? pinned;
    const question = { merged: which === "merged", light, ray };
    const answer = await editor.peek("topologyOfModel", question);
    if (!unsubscribe) return;
    if (edited) change = topology ? changeBetween(topology.tally, answer.topology.tally) : {};
    topology = answer.topology;
    note = light ? captionOf(light, answer.count, topology.tally) : "";
    highlight.show(answer.marks);
    shell.refresh();
  });
  const recount = () => notices.watch(() => count(undefined));

  const lamp: Lamp = {
    point(light) {
      pointed = light;
      recount();
    },
    pin(light) {
      pinned = light === pinned ? undefined : light;
      recount();
    },
  };
  const choose = (value: typeof which) => {
    [which, change] = [value, {}];
    recount();
  };
  const study = async () => {
    const route = { subject: editor.source.name, packed: await pack(editor.document) };
    open(`classroom/index.html${fragmentOf({ room: "topology", ...route })}`, "_blank", "noopener");
  };

  const hover = (pointer?: Pointer) => {
    if (!pointer || pinned !== "radial") return;
    ray = pointer.ray;
    recount();
  };

  const panel: Panel = {
    label: "Topology",
    icon: Sigma,
    render: () => html`<section>
      ${choice("Complex", COMPLEXES, which, choose)}
      ${topology ? html`<kumiki-formula .topology=${topology} .change=${change} .lit=${pointed ?? pinned} .lamp=${lamp}></kumiki-formula>` : nothing}
      <p class="quiet" role="status" aria-label="Lit">${note || "Point at a term to light what it counts. Each facet is a face."}</p>
      ${pinned === "radial" ? html`<p class="quiet">Point at the model to choose the edge.</p>` : nothing}
      <button class="outlined" @click=${() => notices.attempt(study)}>Study it in the classroom</button>
    </section>`,
    opened() {
      unsubscribe = editor.subscribe(() => editor.document === counted || recount());
      recount();
    },
    closed() {
      unsubscribe?.();
      unsubscribe = topology = pointed = pinned = ray = counted = undefined;
      highlight.show();
      notices.watch(() => editor.peek("topologyForget", null));
    },
  };
  return { panel, hover };
}
