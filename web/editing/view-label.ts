import { css, html } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Vector3 } from "three";
import { WorkspaceElement } from "../ui/workspace-element.ts";
import type { Workspace } from "../workspace.ts";

export function viewLabel(workspace: Workspace, at: Vector3, text: string) {
  return html`<kumiki-view-label .workspace=${workspace} .at=${at}>${text}</kumiki-view-label>`;
}

/** Text that stays beside a point of the model as the view moves. */
@customElement("kumiki-view-label")
export class ViewLabel extends WorkspaceElement {
  static override styles = css`
    :host {
      position: absolute;
      padding: 2px 8px;
      border-radius: 6px;
      background: var(--text);
      color: var(--panel);
      font-weight: 600;
      white-space: nowrap;
      translate: -50% calc(-100% - 10px);
    }
  `;

  @property({ attribute: false }) at!: Vector3;

  protected override watches({ viewport }: Workspace) {
    return [viewport];
  }

  override render() {
    const [x, y] = this.workspace.viewport.rig.project(this.at);
    Object.assign(this.style, { left: `${x}px`, top: `${y}px` });
    return html`<slot></slot>`;
  }
}
