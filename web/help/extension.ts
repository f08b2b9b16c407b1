import { html, nothing } from "lit";
import { Keyboard, Moon } from "lucide";
import type { Extension } from "../extension/types.ts";
import { dialog } from "../ui/controls/dialog.ts";
import { keyCap } from "../ui/controls/key-cap.ts";
import type { Workspace } from "../workspace.ts";
import { isDark, restoreTheme, switchTheme } from "./theme.ts";

/** What no command stands for. */
const GESTURES = {
  Orbit: "Drag, one finger, or ←→↑↓",
  Pan: "Right-drag, or two fingers",
  Zoom: "Wheel, pinch, or + −",
  "Select more": "Shift+click",
  "Drag without snapping": "Alt",
  "Nudge by 1 mm": "Shift+←→↑↓, Shift+PageUp/Down",
};

const OTHER_KEYS = { Rename: "F2", Copy: "Control+C", Cut: "Control+X", Paste: "Control+V" };

function keyList({ shell }: Workspace) {
  const bound = shell.commands.flatMap(({ label, keys }) =>
    keys && !label.startsWith("Nudge") ? [[label, keys[0]]] : [],
  );
  const line = (name: string, how: unknown) =>
    html`<div class="line"><dt class="spacer">${name}</dt><dd>${how}</dd></div>`;
  return html`
    <section><dl>${Object.entries(GESTURES).map(([name, how]) => line(name, html`<span class="quiet">${how}</span>`))}</dl></section>
    <section><dl class="columns">${[...bound, ...Object.entries(OTHER_KEYS)].map(([name, chord]) => line(name, keyCap(chord)))}</dl></section>
  `;
}

/** The list of keys, and the choice of theme. */
export function helpExtension(workspace: Workspace): Extension {
  let open = false;
  const show = (shown: boolean) => {
    open = shown;
    workspace.shell.refresh();
  };
  restoreTheme();
  return {
    commands: [
      {
        label: "Keys and gestures",
        icon: Keyboard,
        place: "help",
        keys: ["?"],
        run: () => show(true),
      },
      {
        label: "Dark theme",
        icon: Moon,
        place: "help",
        pressed: isDark,
        run({ shell }) {
          switchTheme();
          shell.refresh();
        },
      },
    ],
    overlay: () =>
      open ? dialog("Keys and gestures", keyList(workspace), () => show(false)) : nothing,
  };
}
