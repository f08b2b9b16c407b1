export { Color } from "three/src/math/Color.js";
