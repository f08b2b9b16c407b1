import type { ModelDocument } from "kumiki";

/** `name="value"`, with nothing in the value that could end it. */
export function attribute(name: string, value: string): string {
  return `${name}="${value.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
}

export interface Embedding {
  /** The address of kumiki-viewer.js. */
  script: string;
  /** The element's attributes. Empty ones are left out. */
  attributes: Record<string, string>;
}

/** HTML that shows a model, which it holds. A primitive takes one line, and no line is blank. */
export function embedCode({ primitives, ...rest }: ModelDocument, embedding: Embedding): string {
  const list = primitives.map((primitive) => `    ${JSON.stringify(primitive)}`).join(",\n");
  // In a script only "<" can end the text early, and JSON has another way to write it.
  const model = `${JSON.stringify(rest).slice(0, -1)},"primitives":[\n${list}]}`.replaceAll(
    "<",
    "\\u003c",
  );
  const attributes = Object.entries(embedding.attributes)
    .filter(([, value]) => value)
    .map(([name, value]) => attribute(name, value));
  return `<script type="module" ${attribute("src", embedding.script)}></script>
<kumiki-viewer ${attributes.join(" ")}>
  <script type="application/json">${model}</script>
</kumiki-viewer>
`;
}
