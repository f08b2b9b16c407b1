import { Store } from "../state/store.ts";
import type { Command, Extension, Mode, Opener, Panel, Place } from "./types.ts";

/** What is plugged into the screen: the extensions, the mode that is on, and the open panels. */
export class Shell extends Store {
  readonly extensions: Extension[] = [];
  #mode?: Mode;
  #panels: Panel[] = [];

  get mode(): Mode | undefined {
    return this.#mode;
  }

  get panels(): readonly Panel[] {
    return this.#panels;
  }

  get commands(): Command[] {
    return this.extensions.flatMap(({ commands = [] }) => commands);
  }

  get openers(): Opener[] {
    const always = this.extensions.flatMap(({ openers = [] }) => openers);
    return this.#mode?.opener ? [this.#mode.opener, ...always] : always;
  }

  commandsAt(place: Place): Command[] {
    return this.commands.filter((command) => command.place === place);
  }

  /** Ends the mode that is on, if it is another. */
  enter(mode: Mode): void {
    if (mode !== this.#mode) this.leave();
    this.#mode = mode;
    this.changed();
  }

  leave(): void {
    const mode = this.#mode;
    if (!mode) return;
    this.#mode = undefined;
    mode.left?.();
    this.changed();
  }

  isOpen(panel: Panel): boolean {
    return this.#panels.includes(panel);
  }

  toggle(panel: Panel, open = !this.isOpen(panel)): void {
    if (open === this.isOpen(panel)) return;
    this.#panels = open ? [...this.#panels, panel] : this.#panels.filter((it) => it !== panel);
    if (open) panel.opened?.();
    else panel.closed?.();
    this.changed();
  }

  /** Renders again all that extensions, the mode and the panels give. */
  refresh(): void {
    this.changed();
  }
}
