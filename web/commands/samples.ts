/** A file of examples/, which the build copies beside the page. */
export interface Sample {
  title: string;
  fileName: string;
  url: string;
}

/** The example that the app opens on. */
const FIRST_EXAMPLE = "bearing-block.kumiki.json";

function listSamples(urls: Record<string, string>): Sample[] {
  return Object.entries(urls).map(([path, url]) => {
    const fileName = path.slice(path.lastIndexOf("/") + 1);
    const words = fileName.split(".")[0].replaceAll("-", " ");
    return { title: words[0].toUpperCase() + words.slice(1), fileName, url };
  });
}

export const examples = listSamples(
  import.meta.glob("../../examples/*.kumiki.json", {
    query: "?url",
    import: "default",
    eager: true,
  }),
).sort((a, b) => Number(b.fileName === FIRST_EXAMPLE) - Number(a.fileName === FIRST_EXAMPLE));

export const sampleDrawings = listSamples(
  import.meta.glob("../../examples/drawings/*.dxf", {
    query: "?url",
    import: "default",
    eager: true,
  }),
);
