// Open CASCADE, through replicad: the independent program that builds and projects the test parts.
import { fileURLToPath } from "node:url";
import { setOC } from "replicad";
import start from "replicad-opencascadejs";

const binary = fileURLToPath(import.meta.resolve("replicad-opencascadejs")).replace(/js$/, "wasm");

export const oc = await start({ locateFile: () => binary });
setOC(oc);
