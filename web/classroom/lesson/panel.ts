import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { ArrowLeft, ArrowRight, Check, X } from "lucide";
import { icon } from "../../ui/controls/icon.ts";
import type { Bench } from "../bench/bench.ts";
import { effectLine, tools } from "../bench/tools.ts";
import type { Effect } from "../setup.ts";
import { prose } from "./text.ts";
import type { Lesson, Task } from "./types.ts";

/** A lesson, and the step that is on the bench. */
export interface Reading {
  lesson: Lesson;
  index: number;
  /** The fragment of a step's link. */
  linkTo(index: number): string;
  /** Where the last step leads. */
  onward: { label: string; link: string };
}

export function lessonPanel(bench: Bench, { lesson, index, linkTo, onward }: Reading) {
  const { steps } = lesson;
  const { title, text, task, setup, room } = steps[index];
  const earlier = steps[index - 1]?.room === room ? steps[index - 1].setup.moves.length : 0;
  const effects = task ? [] : (bench.snapshot?.effects?.slice(earlier, setup.moves.length) ?? []);
  const stop = (step: Lesson["steps"][number], at: number) => html`<li>
    <a href=${linkTo(at)} aria-label="Step ${at + 1}: ${step.title}" aria-current=${at === index ? "step" : "false"}></a>
  </li>`;
  const last = index === steps.length - 1;
  return html`
    <div class="reading">
      <p class="kicker">${lesson.title} <span>${index + 1} of ${steps.length}</span></p>
      <h1 aria-live="polite">${title}</h1>
      ${text.map((paragraph) => html`<p>${prose(paragraph, bench)}</p>`)}
      ${effectList(effects)}
      ${task ? html`<p class="task"><strong>Task</strong> ${prose(task.prompt, bench)}</p>` : nothing}
      ${tools(bench)}
    </div>
    ${task ? answerForm(bench, task) : nothing}
    <nav class="steps" aria-label="Steps">
      <ol>${steps.map(stop)}</ol>
      <a class="button" role="link" aria-disabled=${index === 0} href=${index > 0 ? linkTo(index - 1) : nothing}>${icon(ArrowLeft)}Back</a>
      <a class="button ${task && !bench.solved ? "" : "primary"} ${last ? "onward" : ""}" href=${last ? onward.link : linkTo(index + 1)}>
        ${last ? onward.label : "Next"}${icon(ArrowRight)}
      </a>
    </nav>
  `;
}

/** Runs of one operator stand once, with their number. */
export function effectList(effects: Effect[]) {
  const runs: { effect: Effect; times: number }[] = [];
  for (const effect of effects) {
    const run = runs.at(-1);
    const [name] = effect.move;
    const alike =
      run?.effect.move[0] === name &&
      `${Object.entries(run.effect.change)}` === `${Object.entries(effect.change)}`;
    if (alike) run.times++;
    else runs.push({ effect, times: 1 });
  }
  const item = ({ effect, times }: (typeof runs)[number]) =>
    html`<li class="effect">${effectLine(effect, times > 1 ? `, ${times} times` : "")}</li>`;
  return runs.length > 0
    ? html`<ol class="effects" aria-label="Applied">${runs.map(item)}</ol>`
    : nothing;
}

function answerForm(bench: Bench, { count, hint, done }: Task) {
  const submit = (event: Event) => {
    event.preventDefault();
    bench.check();
  };
  const typed = (event: Event) =>
    bench.update({ number: (event.target as HTMLInputElement).value, faults: undefined });
  const field = html`<input aria-label="Your answer" inputmode="numeric" .value=${live(bench.number)} @input=${typed} />`;
  const verdict = bench.solved
    ? html`<p class="good">${icon(Check)}<strong>Right.</strong> ${prose(done ?? "", bench)}</p>`
    : html`<p class="bad">${icon(X)}<strong>Not yet.</strong> ${bench.faults?.join(" ")} ${prose(hint ?? "", bench)}</p>`;
  return html`<form class="answer" @submit=${submit}>
    <div role="status" aria-label="Verdict">${bench.faults ? verdict : nothing}</div>
    ${bench.solved ? nothing : html`<div class="chips">${count ? field : nothing}<button class="primary">Check</button></div>`}
  </form>`;
}
