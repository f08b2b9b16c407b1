import { Vector3 } from "three";
import type { Edit } from "../../document/edits.ts";
import { failureText } from "../../state/notices.ts";
import { Store } from "../../state/store.ts";
import type { ProfileSession, Site } from "./session.ts";

/** The view is square on to the plane while the cosine between them is above this. */
const SQUARE_ON = 0.999;

/** The edit that leaves out the primitive whose sketch is open. */
export function withoutOwn({ id }: Site): Edit | undefined {
  return id === undefined ? undefined : { kind: "update", id, changes: { suppressed: true } };
}

/** Shows the solid that a sketch would make. Seen square on it would only hide the grid, so it is left out. */
export class SweepPreview extends Store {
  readonly #session: ProfileSession;
  #basis: unknown[] = [];
  #failure?: string;

  constructor(session: ProfileSession) {
    super();
    this.#session = session;
  }

  /** Why the profile makes no solid, if that is known. */
  get failure(): string | undefined {
    return this.#failure;
  }

  get squareOn(): boolean {
    const { frame, workspace } = this.#session;
    return (
      Math.abs(workspace.viewport.rig.direction.dot(new Vector3(...frame.plane.normal))) > SQUARE_ON
    );
  }

  /** Turns the view so that the solid's depth shows. */
  reveal(): void {
    const { settled, workspace } = this.#session;
    if (!this.squareOn || settled.profile.length === 0) return;
    const { rig } = workspace.viewport;
    const { tilt, azimuth, zoom } = rig.pose;
    workspace.viewport.nudge(() => ({}));
    rig.glideTo({
      ...rig.pose,
      zoom: zoom * 0.85,
      azimuth: azimuth + 0.5,
      tilt: tilt + (tilt < 1 ? 0.85 : -0.45),
    });
  }

  async update(): Promise<void> {
    const session = this.#session;
    const { editor } = session.workspace;
    const basis = [session.settled, session.sweep, this.squareOn];
    if (basis.every((part, at) => part === this.#basis[at])) return;
    this.#basis = basis;
    const { profile, conflict } = session.settled;
    let failure: string | undefined;
    try {
      const edit = profile.length > 0 && conflict.length === 0 ? session.edit() : undefined;
      await editor.preview((!this.squareOn && edit) || withoutOwn(session.site));
    } catch (error) {
      failure = failureText(error);
      if (basis === this.#basis) editor.preview(withoutOwn(session.site)).catch(() => undefined);
    }
    if (basis !== this.#basis) return;
    this.#failure = failure;
    this.changed();
  }

  end(): void {
    this.#basis = [];
    this.#session.workspace.editor.preview(undefined).catch(() => undefined);
  }
}
