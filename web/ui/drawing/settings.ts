import type { LineKind } from "kumiki";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { parseNumber, requirePositive } from "../../document/numbers.ts";
import { choice } from "../controls/buttons.ts";
import { numberRow } from "../controls/number-row.ts";
import type { Line } from "./board.ts";
import type { Desk } from "./desk.ts";
import type { Study } from "./study.ts";

type Attempt = (action: () => unknown) => unknown;

const ANGLES = { first: { label: "First angle" }, third: { label: "Third angle" } };
const KINDS = {
  visible: { label: "Visible" },
  hidden: { label: "Hidden" },
  ignored: { label: "Ignored" },
};

const toThousandths = (length: number) => Number(length.toFixed(3));

/** Asks for a length where the scale is not known yet. */
function lengthPrompt(label: string, attempt: Attempt, set: (length: number) => unknown) {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const text = String(new FormData(event.target as HTMLFormElement).get("length"));
    attempt(() => set(requirePositive(parseNumber(text, label), label)));
  };
  return html`<form class="line" @submit=${submit}>
    <label class="line">${label}
      <input class="text" name="length" inputmode="decimal" autocomplete="off" size="8" required />
    </label>
    <span class="quiet">mm</span>
    <button class="primary">Set the scale</button>
  </form>`;
}

/** The angle of projection, the scale, and whether dashes count. */
export function settings(desk: Desk, { report, failure, options, input }: Study, attempt: Attempt) {
  const setLength = (length: typeof options.length) =>
    desk.correct({ length, millimetresPerUnit: undefined });
  if (failure?.code === "unknown-scale") {
    return html`<section>
      ${lengthPrompt("Longest side of the part", attempt, setLength)}
      <p class="quiet">Or click a line whose length you know.</p>
    </section>`;
  }
  const angle = choice(
    "Angle of projection",
    ANGLES,
    report?.projection ?? options.projection ?? ("" as never),
    (projection) => attempt(() => desk.correct({ projection, views: undefined })),
  );
  const size = desk.solution?.size;
  const resize = (value: number, axis: number) => {
    const length = requirePositive(value, "A size");
    return setLength([{ x: length }, { y: length }, { z: length }][axis]);
  };
  return html`<section>
    <div class="line wrapping">
      ${input.files.length === 1 ? angle : nothing}
      <label class="line">
        <input type="checkbox" .checked=${live(options.ignoreDashes ?? false)}
          @change=${() => attempt(() => desk.correct({ ignoreDashes: !options.ignoreDashes }))} />
        Ignore dashes
      </label>
      <span class="spacer"></span>
      ${
        Object.keys(options).length > 0
          ? html`<button class="outlined" @click=${() => attempt(() => desk.reset())}>Clear corrections</button>`
          : nothing
      }
    </div>
    ${
      size
        ? numberRow({
            label: "Part size",
            values: size.map(toThousandths),
            tags: ["X", "Y", "Z"],
            unit: "mm",
            set: resize,
          })
        : nothing
    }
  </section>`;
}

/** What can be said of one line: its kind, and its true length. */
export function lineSettings(desk: Desk, { report, failure }: Study, line: Line, attempt: Attempt) {
  const { points, file, kind } = line.source;
  const setKind = (chosen: LineKind) =>
    attempt(() => desk.correctLine({ points, file, kind: chosen }));
  const drawn = line.points[0].distanceTo(line.points[1]);
  const setLength = (length: number) =>
    desk.correct({
      millimetresPerUnit: requirePositive(length, "A length") / drawn,
      length: undefined,
    });
  const length = report
    ? numberRow({
        label: "Length",
        name: "Length of the line",
        values: [toThousandths(drawn * report.millimetresPerUnit)],
        unit: "mm",
        set: setLength,
      })
    : failure?.code === "unknown-scale" && lengthPrompt("Length", attempt, setLength);
  return html`<section class="card" role="group" aria-label="Selected line">
    ${
      line.layer === "assumed"
        ? html`<button class="outlined" @click=${() => setKind(kind)}>Add to the drawing</button>`
        : choice("Kind of line", KINDS, kind, setKind)
    }
    ${(points.length === 2 && length) || nothing}
  </section>`;
}
