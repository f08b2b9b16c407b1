export { decode } from "fast-png";
export { unzlibSync, zlibSync } from "fflate";
