import type { ReactiveController, ReactiveControllerHost } from "lit";

type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** Listens to the window for as long as an element is on the page. */
export class WindowEvents implements ReactiveController {
  readonly #listeners: [string, EventListener][];
  readonly #options: EventListenerOptions;

  constructor(
    host: ReactiveControllerHost,
    listeners: Listeners,
    options: EventListenerOptions = {},
  ) {
    this.#options = options;
    this.#listeners = Object.entries(listeners) as [string, EventListener][];
    host.addController(this);
  }

  hostConnected(): void {
    for (const [type, listener] of this.#listeners)
      window.addEventListener(type, listener, this.#options);
  }

  hostDisconnected(): void {
    for (const [type, listener] of this.#listeners)
      window.removeEventListener(type, listener, this.#options);
  }
}
