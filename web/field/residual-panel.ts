import { html, nothing } from "lit";
import { Drill, type IconNode, UnfoldHorizontal } from "lucide";
import { formatAmount, requirePositive, roundUpNicely } from "../document/numbers.ts";
import { WorkerLink } from "../engine/worker-link.ts";
import type { Panel } from "../extension/types.ts";
import { latest } from "../state/latest.ts";
import { facts } from "../ui/controls/facts.ts";
import type { Workspace } from "../workspace.ts";
import { roughly, sizeOf } from "./kinds.ts";
import { lengthRows } from "./length-rows.ts";
import { ResidualView } from "./residual-view.ts";

/** A question that a residual answers. */
interface Question {
  label: string;
  icon: IconNode;
  color: string;
  side: "convex" | "concave";
  /** The name of the length that the user sets, and the ball's radius as a part of it. */
  length: string;
  radiusPerLength: number;
  found(length: string): string;
  none(length: string): string;
}

export const THIN_WALLS: Question = {
  label: "Thin walls",
  icon: UnfoldHorizontal,
  color: "#e03a24",
  side: "convex",
  length: "Thickness",
  radiusPerLength: 0.5,
  found: (length) => `The red material is thinner than ${length}. So is the tip of any sharp edge.`,
  none: (length) => `Nothing is thinner than ${length}.`,
};

export const CUTTER_REACH: Question = {
  label: "Cutter reach",
  icon: Drill,
  color: "#8b3fd9",
  side: "concave",
  length: "Radius",
  radiusPerLength: 1,
  found: (length) => `A ball cutter of radius ${length} cannot reach the purple space.`,
  none: (length) => `A ball cutter of radius ${length} fits everywhere.`,
};

/** Shows a residual of the model: roughly at once, then refined. It has a worker of its own. */
export function residualPanel(
  { editor, notices, shell, viewport }: Workspace,
  question: Question,
): Panel {
  const view = new ResidualView(viewport, question.color);
  let link: WorkerLink | undefined;
  let { document, source } = editor;
  let length = 0;
  let turn = 0;
  let answer: { length: number; volume: number; rough: boolean } | undefined;
  let running: { rough: boolean; done: number } | undefined;

  const size = () => sizeOf(editor.measures.bounds);

  function stop(): void {
    link?.stop(new DOMException("The user stopped it.", "AbortError"));
  }

  async function ask(rough: boolean): Promise<void> {
    const asked = length;
    const radius = asked * question.radiusPerLength;
    const keys = { [question.side]: radius, ...(rough && roughly(radius, size())) };
    const onProgress = (done: number) => {
      running = { rough, done };
      shell.refresh();
    };
    if (!link?.alive) link = new WorkerLink();
    onProgress(0);
    try {
      const { mesh, volume } = await link.call("residual", { document, keys }, { onProgress });
      answer = { length: asked, volume, rough };
      view.show(mesh);
    } finally {
      running = undefined;
      shell.refresh();
    }
  }

  const work = latest(async ([mine, refine]: [number, boolean]) => {
    if (shell.isOpen(panel) && answer?.length !== length) await ask(true);
    if (shell.isOpen(panel) && refine && mine === turn) await ask(false);
  });

  function update(refine: boolean): void {
    if (running && !running.rough) stop();
    void notices.watch(() => work([++turn, refine]));
    shell.refresh();
  }

  function forget(): void {
    stop();
    answer = undefined;
    view.show(undefined);
  }

  function restart(): void {
    if (source !== editor.source) length = 0;
    ({ document, source } = editor);
    length ||= roundUpNicely((size() || 20) / 40);
    forget();
    update(true);
  }

  const setter = (refine: boolean) => (value: number) => {
    length = requirePositive(value, question.length);
    update(refine);
  };

  function findings() {
    if (!answer) return nothing;
    const { volume, rough } = answer;
    const text = (volume > 0 ? question.found : question.none)(`${answer.length} mm`);
    return html`<p role="status">${text}</p>
      ${volume > 0 ? facts({ Volume: `${rough ? "about " : ""}${formatAmount(volume)} mm³` }) : nothing}`;
  }

  const panel: Panel = {
    label: question.label,
    icon: question.icon,
    opened: restart,
    closed: forget,
    render: () => html`<section>
      ${lengthRows({ label: question.length, range: [0, 0.2], positive: true }, length, size(), { slide: setter(false), release: setter(true), type: setter(true) })}
      ${findings()}
      ${running ? html`<div class="line"><progress class="spacer" aria-label=${running.rough ? "Measuring" : "Refining"} value=${running.done}></progress><button class="outlined" @click=${stop}>Stop</button></div>` : nothing}
    </section>`,
  };
  editor.subscribe(() => shell.isOpen(panel) && document !== editor.document && restart());
  return panel;
}
