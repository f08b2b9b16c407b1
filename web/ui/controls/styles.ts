import { unsafeCSS } from "lit";
import controls from "./controls.css?inline";
import panel from "./panel.css?inline";

/** The look of buttons, fields and headings. The colours are in theme.css. */
export const controlStyles = unsafeCSS(controls);

/** The sections and rows of a side panel. */
export const panelStyles = unsafeCSS(panel);
