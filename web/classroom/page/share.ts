import { html, nothing } from "lit";
import { Share2 } from "lucide";
import { download } from "../../commands/download.ts";
import { icon } from "../../ui/controls/icon.ts";
import { attribute } from "../app/embed-code.ts";
import { fragmentOf, pack } from "../links.ts";
import type { Classroom } from "./classroom.ts";

export const pageAddress = () => `${location.origin}${location.pathname}`;

export function shareMenu(classroom: Classroom) {
  const { open, bench, route } = classroom;
  const item = (label: string, work: () => unknown) => {
    const run = async ({ target }: Event) => {
      (target as Element).closest<HTMLElement>("[popover]")?.hidePopover();
      await work();
    };
    return html`<button @click=${run}>${label}</button>`;
  };
  const copy = (text: string) =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => classroom.update({ remark: "Copied." }),
        () => classroom.update({ remark: `Copy this: ${text}` }),
      );
  const frame = () => {
    const source = attribute("src", `${pageAddress()}?embed${location.hash}`);
    return `<iframe ${source} ${attribute("title", document.title)} width="100%" height="600" loading="lazy" allow="fullscreen"></iframe>`;
  };
  const saveLesson = ({ name, bytes } = open?.file ?? builtLesson(classroom)) =>
    download(new Uint8Array(bytes), name, "application/json");
  const copyBuilt = async () => {
    const packed = await pack(lessonOf(classroom));
    await copy(`${pageAddress()}${fragmentOf({ room: "lesson", subject: BUILT_NAME, packed })}`);
  };
  const built = route.room === "playground" && bench.setup.moves.length > 0;
  return html`<button popovertarget="share">${icon(Share2)}Share</button>
    <div id="share" popover>
      ${item(open ? "Copy link to this step" : "Copy link", () => copy(pageAddress() + location.hash))}
      ${item("Copy embed code", () => copy(frame()))}
      ${built ? item("Copy link to what you built", copyBuilt) : nothing}
      ${open || built ? item("Download the lesson file", () => saveLesson()) : nothing}
    </div>`;
}

const BUILT_NAME = "playground.lesson.json";

/** The playground's moves as a lesson with a step for each, from which a teacher can start. */
function lessonOf({ bench: { setup, scene } }: Classroom) {
  const start = setup.document && { model: "start" };
  const steps = setup.moves.map((move, index) => ({
    title: move[0],
    text: "Now there are {v} vertices, {e} edges and {f} faces.",
    ...(index === 0 && start),
    operators: [move],
    ...(index === setup.moves.length - 1 && { play: true, points: scene.points }),
  }));
  const models = setup.document && { start: setup.document };
  return { kumikiLesson: 1, title: "From the playground", models, steps };
}

function builtLesson(classroom: Classroom) {
  const text = JSON.stringify(lessonOf(classroom), null, 2);
  return { name: BUILT_NAME, bytes: new TextEncoder().encode(text) };
}
