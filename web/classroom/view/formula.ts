import { html, LitElement, nothing, unsafeCSS } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Topology } from "../setup.ts";
import { type Light, numeral, sidesOf, signed, type Tally, TERMS, type Term } from "../terms.ts";
import styles from "./formula.css?inline";

export interface Lamp {
  /** Lights a term while it is pointed at. */
  point(light?: Light): void;
  /** Keeps it lit, or lets it go. */
  pin(light: Light): void;
}

const plural = (count: number, one: string, many: string) =>
  `${numeral(count)} ${count === 1 ? one : many}`;

/** The Euler-Poincaré formula with a shape's numbers, and the special case that applies. */
@customElement("kumiki-formula")
export class Formula extends LitElement {
  static override styles = unsafeCSS(styles);

  @property({ attribute: false }) topology!: Topology;
  @property({ attribute: false }) change: Partial<Tally> = {};
  @property({ attribute: false }) lit?: Light;
  @property({ attribute: false }) lamp!: Lamp;

  override render() {
    const term = (symbol: Term) => this.#term(symbol);
    const sign = (text: string) => html`<span class="sign">${text}</span>`;
    const { left, right } = sidesOf(this.topology.tally);
    // The type shrinks for long numbers, so that the formula keeps to one line.
    const lengths = Object.values(this.topology.tally).map((count) => numeral(count).length);
    const extra = lengths.reduce((sum, length) => sum + Math.max(0, length - 2.5), 0);
    this.style.setProperty("--extra-digits", String(extra));
    return html`<div class="formula" role="group" aria-label="The Euler-Poincaré formula">
        <div>${term("v")}${sign("−")}${term("e")}</div>
        <div>${sign("+ (")}${term("f")}${sign("−")}${term("r")}${sign(")")}</div>
        <div>${sign("− (")}${term("V")}${sign("−")}${term("Vh")}${sign("+")}${term("Vc")}${sign(")")}</div>
        <div>${sign("=")}${term("C")}${sign("−")}${term("Ch")}${sign("+")}${term("Cc")}</div>
      </div>
      <p class="remarks">
        <span class="sides">Both sides: <b>${numeral(left)} ${left === right ? "=" : "≠"} ${numeral(right)}</b></span>
        ${this.#specialCase()}${this.#places()}
      </p>`;
  }

  #pointer(light: Light, kind: string, label: string, content: unknown) {
    const [point, leave] = [() => this.lamp.point(light), () => this.lamp.point()];
    return html`<button
      class=${kind}
      aria-label=${label}
      aria-pressed=${light === this.lit}
      @pointerenter=${point}
      @pointerleave=${leave}
      @click=${() => this.lamp.pin(light)}
    >${content}</button>`;
  }

  #term(symbol: Term) {
    const count = numeral(this.topology.tally[symbol]);
    const change = this.change[symbol];
    const content = html`<i>${symbol}</i><b>${count}</b><small>${TERMS[symbol]}</small>
      ${change ? html`<mark>${signed(change)}</mark>` : nothing}`;
    const label = `${count} ${TERMS[symbol]}${change ? `, changed by ${signed(change)}` : ""}`;
    return this.#pointer(symbol, "term", label, content);
  }

  #specialCase() {
    const { tally, anatomy } = this.topology;
    const [v, e, f, r] = [tally.v, tally.e, tally.f, tally.r].map(numeral);
    const [s, h] = [anatomy.shells, anatomy.holes].map(numeral);
    const surface = `${v} − ${e} + ${f} − ${r}`;
    const cases = {
      wireframe: ["Wireframe", "v − e = s − c", `${v} − ${e} = ${s} − ${h}`],
      sheet: ["Sheet", "v − e + f − r = s − h", `${surface} = ${s} − ${h}`],
      manifold: ["2-manifold", "v − e + f − r = 2(s − h)", `${surface} = 2(${s} − ${h})`],
    };
    if (anatomy.form === "general" || anatomy.form === "empty") return nothing;
    const [name, symbols, numbers] = cases[anatomy.form];
    const key = anatomy.form === "wireframe" ? "s: parts, c: cycles" : "s: shells, h: holes";
    return html`<span class="case" title=${key}><strong>${name}</strong> <i>${symbols}</i> <b>${numbers}</b></span>`;
  }

  #places() {
    const { anatomy, tally } = this.topology;
    const { branchingEdges: edges, pinchedVertices: vertices } = anatomy;
    const place = (light: Light, count: number, text: string) =>
      count > 0 ? this.#pointer(light, "place", text, text) : nothing;
    return [
      place(
        "branching",
        edges.length,
        plural(edges.length, "non-manifold edge", "non-manifold edges"),
      ),
      place("radial", tally.f, "Radial cycle"),
      place(
        "pinched",
        vertices.length,
        plural(vertices.length, "pinched vertex", "pinched vertices"),
      ),
    ];
  }
}
