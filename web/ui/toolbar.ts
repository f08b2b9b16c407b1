import { html, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { ScanSearch, Shapes, WandSparkles } from "lucide";
import { addShape } from "../commands/primitives.ts";
import { type StarterName, starters } from "../document/starters.ts";
import { carryShape } from "../editing/carrying.ts";
import type { Command } from "../extension/types.ts";
import type { Workspace } from "../workspace.ts";
import { commandButton, commandButtons } from "./controls/buttons.ts";
import { commandMenu } from "./controls/menu.ts";
import { controlStyles, panelStyles } from "./controls/styles.ts";
import { kindOf } from "./model/kinds.ts";
import styles from "./toolbar.css?inline";
import { WorkspaceElement } from "./workspace-element.ts";

/** The shapes that have a button of their own. The others are in a menu. */
const COMMON: StarterName[] = ["box", "cylinder", "sphere", "cone"];

/** What makes, changes and inspects the model; or the tools of the mode that is on. */
@customElement("kumiki-toolbar")
export class Toolbar extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  protected override watches({ editor, shell }: Workspace) {
    return [editor, shell];
  }

  override render() {
    const own = this.workspace.shell.mode?.toolbar?.();
    return html`<nav class=${own ? "mode" : "modelling"} aria-label="Tools">${own ?? this.#modelling()}</nav>`;
  }

  #modelling() {
    const { workspace } = this;
    const { editor, shell } = workspace;
    const rare = (Object.keys(starters) as StarterName[]).filter((name) => !COMMON.includes(name));
    const note =
      editor.selection.length === 0
        ? "Select a primitive first: click one of its faces."
        : undefined;
    return html`
      ${commandButtons("create", workspace)}
      <hr />
      ${COMMON.map((name) => this.#shapeButton(name))}
      ${commandMenu({ label: "More shapes", icon: Shapes, bare: true }, [...rare.map((name) => this.#adding(name)), ...shell.commandsAt("shapes")], workspace)}
      ${commandButtons("cut", workspace)}
      <hr />
      ${commandMenu({ label: "Modify", icon: WandSparkles, note }, shell.commandsAt("modify"), workspace)}
      ${commandMenu({ label: "Inspect", icon: ScanSearch }, shell.commandsAt("inspect"), workspace)}
      <span class="spacer"></span>
      <span class="line far">${commandButtons("workspace", workspace)}</span>
    `;
  }

  #adding(name: StarterName): Command {
    const { icon } = kindOf(name, this.workspace.shell);
    return {
      label: `Add ${name}`,
      icon,
      place: "shapes",
      run: (workspace) => addShape(workspace, name),
    };
  }

  #shapeButton(name: StarterName) {
    const { workspace } = this;
    const command = {
      ...this.#adding(name),
      description: "Click, or drag it onto a face or the grid.",
    };
    return html`<span class="shape" @pointerdown=${(event: PointerEvent) => carryShape(workspace, name, event)}>
      ${commandButton(command, workspace, { bare: true })}
    </span>`;
  }
}
