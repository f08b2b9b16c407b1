import { html, nothing, render } from "lit";
import { Presentation, SquareArrowOutUpRight, X } from "lucide";
import logo from "../../logo.svg";
import { icon } from "../../ui/controls/icon.ts";
import { display } from "../bench/display.ts";
import { lessonPanel } from "../lesson/panel.ts";
import { fragmentOf } from "../links.ts";
import { Board } from "../view/board.ts";
import type { Classroom } from "./classroom.ts";
import { frontPage, playgroundPanel, topologyPanel } from "./rooms.ts";
import { pageAddress, shareMenu } from "./share.ts";

/** A presenter's clicker sends the page keys. */
const STEP_KEYS = new Map([
  ["PageDown", 1],
  ["ArrowRight", 1],
  ["PageUp", -1],
  ["ArrowLeft", -1],
]);

const modes = document.documentElement.classList;

/** Renders the classroom into the body, and keeps it in step with the address and the keys. */
export function showPage(classroom: Classroom): void {
  const asked = new URLSearchParams(location.search);
  for (const mode of ["embed", "present"]) modes.toggle(mode, asked.has(mode));
  const board = new Board(classroom.bench, !asked.has("embed"));

  let due = false;
  let shown: unknown;
  const draw = () => {
    due = false;
    const { open, index, bench } = classroom;
    document.title = open
      ? `${open.lesson.steps[index].title} · ${open.lesson.title}`
      : "Kumiki classroom";
    render(page(classroom, board, present), document.body);
    if (shown !== bench.scene) document.querySelector(".reading")?.scrollTo(0, 0);
    shown = bench.scene;
    board.refresh();
  };
  const redraw = () => {
    if (!due) queueMicrotask(draw);
    due = true;
  };
  const present = (on = !modes.contains("present")) => {
    modes.toggle("present", on);
    // Where full screen is refused, the mode still serves in the window.
    if (on) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    redraw();
  };

  classroom.subscribe(redraw);
  addEventListener("resize", redraw);
  addEventListener("hashchange", () => classroom.follow(location.hash));
  addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files[0]) classroom.openFile(event.dataTransfer.files[0]);
  });
  addEventListener("keydown", (event) => {
    if (answerKey(classroom, event, present)) event.preventDefault();
  });
  classroom.follow(location.hash);
}

function answerKey(classroom: Classroom, event: KeyboardEvent, present: (on?: boolean) => void) {
  const { bench, open } = classroom;
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const typing = (event.target as Element).matches("input:not([type=checkbox]), select");
  if (altKey || (typing && !key.startsWith("Page"))) return false;
  const steps = STEP_KEYS.get(key);
  if (ctrlKey || metaKey) {
    if (key.toLowerCase() !== "z" || !bench.scene.play) return false;
    shiftKey ? bench.redo() : bench.undo();
  } else if (steps && open) classroom.stepBy(steps);
  else if (key.toLowerCase() === "p") present();
  else if (key === "Escape" && (bench.picked.cells.length > 0 || bench.picked.point))
    bench.pick({ cells: [] });
  else if (key === "Escape" && modes.contains("present")) present(false);
  else return false;
  return true;
}

function page(classroom: Classroom, board: Board, present: () => void) {
  const { route, bench, failure, remark, loading } = classroom;
  const dismiss = () => classroom.update({ remark: undefined });
  const link = (label: string, room?: "topology" | "playground") =>
    html`<a href=${fragmentOf({ room })} aria-current=${room === route.room ? "page" : "false"}>${label}</a>`;
  const content = failure
    ? html`<main class="front"><h1>This cannot be opened</h1><p role="alert">${failure}</p><a class="button" href="#">All lessons</a></main>`
    : route.room
      ? html`<main class="room" aria-busy=${loading || bench.busy}><div class="panel">${panel(classroom)}</div>${display(bench, board.element)}</main>`
      : loading
        ? html`<main class="front" aria-busy="true"><p class="quiet">Loading…</p></main>`
        : frontPage(classroom);
  return html`
    <header>
      <a class="brand" href="#"><img src=${logo} alt="" />Kumiki <span>classroom</span></a>
      <nav aria-label="Classroom">
        ${link("Lessons")}${link("Topology", "topology")}${link("Playground", "playground")}
        <a href="../index.html">Modeller</a><a href="../embeds/index.html">Embeds</a>
      </nav>
      ${route.room ? shareMenu(classroom) : nothing}
      <a class="button outside" href=${pageAddress() + location.hash} target="_blank" aria-label="Open in the classroom">${icon(SquareArrowOutUpRight)}</a>
      <button class="presenter" aria-label="Present" aria-keyshortcuts="P" aria-pressed=${modes.contains("present")} @click=${() => present()}>
        ${icon(modes.contains("present") ? X : Presentation)}<span>Present</span>
      </button>
    </header>
    ${content}
    <div class="remark" role="status">
      ${remark ? html`<p>${remark}</p><button aria-label="Dismiss" @click=${dismiss}>${icon(X)}</button>` : nothing}
    </div>
  `;
}

function panel(classroom: Classroom) {
  const { route, open, index, bench, catalogue, linkTo } = classroom;
  if (!open)
    return route.room === "topology" ? topologyPanel(classroom) : playgroundPanel(classroom);
  const place = catalogue.findIndex(({ name }) => name === route.subject);
  const next = place < 0 ? undefined : catalogue[place + 1];
  const onward = next
    ? { label: "Next lesson", link: fragmentOf({ room: "lesson", subject: next.name }) }
    : { label: "All lessons", link: "#" };
  return lessonPanel(bench, { lesson: open.lesson, index, linkTo, onward });
}
