import type { Command } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { commands, isEnabled, runCommand } from "./commands.ts";

/** Runs the command that a key stands for, unless the key belongs to the focused control. */
export function runShortcut(event: KeyboardEvent, workspace: Workspace): void {
  const inDialog = event.composedPath().some((it) => it instanceof HTMLDialogElement);
  if (event.defaultPrevented || event.isComposing || inDialog) return;
  const chord = chordOf(event);
  const [target] = event.composedPath();
  if (!isTextField(target) && workspace.shell.mode?.key?.(event)) {
    event.preventDefault();
    return;
  }
  const { shell } = workspace;
  const bound = [...(shell.mode?.commands ?? []), ...shell.commands].filter(({ keys }) =>
    keys?.includes(chord),
  );
  const command = bound.find((it) => isEnabled(it, workspace)) ?? bound[0];
  if (!command || keepsKey(target, chord, command)) return;

  event.preventDefault();
  // Leaving a field commits what was typed in it, so that saving includes it.
  if (isBeingTyped(target)) target.blur();
  if (isEnabled(command, workspace)) void runCommand(command, workspace);
}

function chordOf({ key: typed, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // On a layout of other letters, a shortcut goes by the key's place.
  const key = /^(?!\p{Script=Latin})\p{L}$/u.test(typed) ? code.replace("Key", "") : typed;
  const name = key.length === 1 ? key.toUpperCase() : key;
  // Whether a digit or a sign needs Shift depends on the layout.
  const shift = shiftKey && !/^[\d?]$/.test(key);
  return [(ctrlKey || metaKey) && "Control", altKey && "Alt", shift && "Shift", name]
    .filter(Boolean)
    .join("+");
}

function isTextField(target: EventTarget): target is HTMLInputElement {
  return (
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLInputElement && ["text", "number", "search"].includes(target.type))
  );
}

function isSlider(target: EventTarget): boolean {
  return target instanceof HTMLInputElement && target.type === "range";
}

function isBeingTyped(target: EventTarget): target is HTMLInputElement {
  return isTextField(target) && target.value !== target.defaultValue;
}

function keepsKey(target: EventTarget, chord: string, command: Command): boolean {
  if (command === commands.undo || command === commands.redo) return isBeingTyped(target);
  if (chord === "Enter" && target instanceof HTMLButtonElement) return true;
  if (command === commands.selectAll) return isTextField(target);
  if (/^Shift\+(Arrow|Page)/.test(chord) && isSlider(target)) return true;
  if (command === commands.back || chord.startsWith("Control+")) return false;
  return isTextField(target) || target instanceof HTMLSelectElement;
}
