import { html, type TemplateResult } from "lit";

const MAC = navigator.userAgent.includes("Mac");

const CAPS: Record<string, string> = {
  Control: MAC ? "⌘" : "Ctrl",
  Alt: MAC ? "⌥" : "Alt",
  Escape: "Esc",
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
};

/** A shortcut as the keyboard's own keys name it. */
export function keyText(chord: string): string {
  return chord.replace(/\w{2,}/g, (key) => CAPS[key] ?? key);
}

export function keyCap(chord: string): TemplateResult {
  return html`<kbd>${keyText(chord)}</kbd>`;
}
