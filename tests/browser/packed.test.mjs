// These share one process, so that the package is packed and installed once.
import "./packed/viewer.mjs";
import "./packed/classroom.mjs";
import "./packed/static-build.mjs";
