import { property } from "lit/decorators.js";
import { WorkspaceElement } from "../workspace-element.ts";

/** An element that shows one sketch. For another sketch, another element must be made. */
export abstract class SessionElement<Session> extends WorkspaceElement {
  @property({ attribute: false }) session!: Session;

  /** Hands the keyboard back to the tools. */
  protected focusView(): void {
    this.workspace.viewport.canvas.focus({ focusVisible: false } as FocusOptions);
  }
}
