import type { ModelDocument, Vec3 } from "kumiki";
import { Store } from "../../state/store.ts";
import { stemOf } from "../../viewer/source.ts";
import { BARE_SCENE, Bench } from "../bench/bench.ts";
import { isLesson, parseJson, suppressedIn } from "../lesson/read.ts";
import type { Scene } from "../lesson/types.ts";
import { fragmentOf, pack, type Route, routeOf } from "../links.ts";
import {
  EXAMPLES,
  type Listed,
  listLessons,
  modelFile,
  type OpenLesson,
  openLesson,
} from "./library.ts";

const STEPS = [0, 10, 20];
const LATTICE = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z): Vec3 => [x, y, z])));

/** Longer links are refused by browsers, so a larger model stays in the page. */
const LONGEST_LINK = 1e6;

const indexOf = ({ step }: Route, steps: Scene[]) => Math.max(0, Math.min(step, steps.length) - 1);

/** What the page shows. The address's fragment decides it, so each state has a link. */
export class Classroom extends Store {
  readonly bench = new Bench();
  route: Route = routeOf("");
  catalogue: Listed[] = [];
  open?: OpenLesson;
  /** The step that is on the bench. */
  index = 0;
  failure?: string;
  /** A passing word to the user. */
  remark?: string;
  loading = true;

  #visit = 0;
  #openKey = "";
  #tooLarge?: ModelDocument;

  constructor() {
    super();
    this.bench.subscribe(() => this.changed());
    listLessons().then(
      (catalogue) => this.update({ catalogue }),
      (error: Error) => this.update({ remark: error.message }),
    );
  }

  update(values: Partial<Classroom>): void {
    Object.assign(this, values);
    this.changed();
  }

  async follow(fragment: string): Promise<void> {
    const visit = ++this.#visit;
    const route = routeOf(fragment);
    this.update({ loading: true });
    try {
      const { scene, ...place } = await this.#resolve(route);
      if (visit !== this.#visit) return;
      if (scene) await this.bench.load(scene);
      if (visit !== this.#visit) return;
      this.update({ remark: undefined, ...place, route, failure: undefined, loading: false });
    } catch (error) {
      const failure = (error as Error).message;
      if (visit === this.#visit) this.update({ route, open: undefined, failure, loading: false });
    }
  }

  /** The fragment of a step of the open lesson. */
  linkTo = (index: number) => fragmentOf({ ...this.route, step: index + 1 });

  stepBy(steps: number): void {
    const all = this.open?.lesson.steps ?? [];
    const index = indexOf(routeOf(location.hash), all) + steps;
    if (all[index]) location.hash = this.linkTo(index);
  }

  /** A lesson, a model, a mesh or a drawing. It goes into the link, which can then be shared. */
  async openFile(file: File): Promise<void> {
    try {
      const source = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
      if (isLesson(source)) {
        const packed = await pack(parseJson(source).value);
        return this.#go({ room: "lesson", subject: file.name, packed });
      }
      const { document, caveat } = await this.bench.call("classroomRead", source);
      const packed = await pack(document);
      this.#tooLarge = packed.length > LONGEST_LINK ? document : undefined;
      const room = this.route.room === "playground" ? "playground" : "topology";
      await this.#go({
        room,
        subject: stemOf(file.name),
        packed: this.#tooLarge ? "kept" : packed,
      });
      this.update({ remark: caveat });
    } catch (error) {
      this.update({ remark: (error as Error).message });
    }
  }

  #go(route: Partial<Route>): Promise<void> {
    history.pushState(null, "", fragmentOf(route));
    return this.follow(location.hash);
  }

  async #resolve(route: Route): Promise<Partial<Classroom> & { scene?: Scene }> {
    const { room, subject, packed } = route;
    if (!room) return { open: undefined };
    if (room === "lesson") {
      const key = `${subject} ${packed}`;
      const open = this.open && key === this.#openKey ? this.open : await openLesson(route);
      const index = indexOf(route, open.lesson.steps);
      this.#openKey = key;
      return { open, index, scene: open.lesson.steps[index] };
    }
    const play = room === "playground";
    if (play && !subject && !packed) {
      return {
        open: undefined,
        scene: { ...BARE_SCENE, play, points: LATTICE, camera: { azimuth: 24, elevation: 20 } },
      };
    }
    const document = await this.#model({ ...route, subject: subject || EXAMPLES[0].name });
    const setup = { ...BARE_SCENE.setup, document, off: suppressedIn(document) };
    const switches = play ? [] : document.primitives.map(({ id }) => id);
    return { open: undefined, scene: { ...BARE_SCENE, setup, switches, play } };
  }

  async #model(route: Route): Promise<ModelDocument> {
    if (route.packed !== "kept") {
      return (await this.bench.call("classroomRead", await modelFile(route))).document;
    }
    if (this.#tooLarge) return this.#tooLarge;
    throw new Error("This model was too large for a link. Open its file again.");
  }
}
