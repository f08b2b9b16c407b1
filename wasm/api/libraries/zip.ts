export { Unzip, UnzipInflate, zipSync } from "fflate";
