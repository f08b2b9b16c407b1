export { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
