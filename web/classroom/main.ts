import { restoreTheme } from "../help/theme.ts";
import { Classroom } from "./page/classroom.ts";
import { showPage } from "./page/page.ts";

restoreTheme();
try {
  showPage(new Classroom());
} catch (error) {
  document.body.textContent = `The classroom could not start. It needs WebGL 2. ${error}`;
}
