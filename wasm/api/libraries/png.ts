export { decode } from "fast-png";
export { Unzlib, unzlibSync, zlibSync } from "fflate";
