import { Failure } from "../failure.ts";
import { type Channel, openChannel } from "./channel.ts";
import type { Answer, Calls, Opened, Source } from "./protocol.ts";

type Argument<Method extends keyof Calls> = Parameters<Calls[Method]>[0];
type Result<Method extends keyof Calls> = Awaited<ReturnType<Calls[Method]>>;

/** After these failures the engine's memory cannot be trusted. */
const FATAL_CODES = ["internal", "out-of-memory"];

/** The code with which calls end that were waiting when another's call brought the engine down. */
const INTERRUPTED = "interrupted";

class Engine {
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  readonly #channel: Promise<Channel> = openChannel({
    answered: (answer) => this.#receive(answer),
    crashed: (failure) => this.stop(failure),
  });
  #nextId = 0;
  alive = true;

  constructor() {
    this.#channel.catch((error) => this.stop(Failure.of(error)));
  }

  async call(session: number, method: keyof Calls, argument: unknown): Promise<unknown> {
    const id = this.#nextId++;
    const answer = await new Promise<Answer>((resolve) => {
      this.#waiting.set(id, resolve);
      this.#use((channel) => channel.send({ id, session, method, argument }));
    });
    if ("code" in answer) throw new Failure(answer.code, answer.message);
    return answer.result;
  }

  stop({ code, message } = new Failure(INTERRUPTED, "the engine was stopped")): void {
    this.alive = false;
    this.#use((channel) => channel.close());
    for (const [id, resolve] of this.#waiting) resolve({ id, code, message });
    this.#waiting.clear();
  }

  #use(work: (channel: Channel) => void): void {
    this.#channel.then(work, () => {});
  }

  #receive(answer: Answer): void {
    this.#waiting.get(answer.id)?.(answer);
    this.#waiting.delete(answer.id);
    if ("code" in answer && FATAL_CODES.includes(answer.code)) this.stop();
  }
}

/** All viewers of the page share it. It starts with the first session and stops with the last. */
let engine: Engine | undefined;
const sessions = new Set<Session>();
let nextSession = 0;

function liveEngine(): Engine {
  if (!engine?.alive) engine = new Engine();
  return engine;
}

/** One viewer's model in the shared engine. If that fails, the next call opens the model anew. */
export class Session {
  readonly #id = nextSession++;
  readonly #source: Promise<Source>;
  #held?: { engine: Engine; opened: Promise<Opened> };
  /** How many times the model has been opened. The chunks of an earlier time are void. */
  generation = 0;

  /** The engine loads while the source does. */
  constructor(source: Promise<Source>) {
    this.#source = source;
    sessions.add(this);
    liveEngine();
  }

  open(): Promise<Opened> {
    return this.#withModel((_, opened) => opened);
  }

  call<Method extends keyof Calls>(method: Method, argument: Argument<Method>) {
    return this.#withModel(
      (holder) => holder.call(this.#id, method, argument) as Promise<Result<Method>>,
    );
  }

  close(): void {
    if (!sessions.delete(this)) return;
    const held = this.#held;
    const free = () => held?.engine.alive && held.engine.call(this.#id, "close", null);
    held?.opened.then(free, free).catch(() => {});
    // A viewer that changes its source closes one session just before it starts the next.
    setTimeout(() => {
      if (sessions.size > 0) return;
      engine?.stop();
      engine = undefined;
    });
  }

  async #withModel<Value>(work: (holder: Engine, opened: Opened) => Value | Promise<Value>) {
    const source = await this.#source;
    while (sessions.has(this)) {
      const holder = liveEngine();
      if (this.#held?.engine !== holder) {
        const opened = holder.call(this.#id, "open", source) as Promise<Opened>;
        this.#held = { engine: holder, opened };
        this.generation++;
      }
      try {
        const opened = await this.#held.opened;
        if (holder.alive && sessions.has(this)) return await work(holder, opened);
      } catch (error) {
        if (Failure.of(error).code !== INTERRUPTED) throw error;
      }
    }
    throw new Failure("disposed", "the viewer has no model");
  }
}
