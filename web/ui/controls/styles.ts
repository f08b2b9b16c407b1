import { css } from "lit";

/** The look of buttons, fields and headings. The colours are in theme.css. */
export const controlStyles = css`
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
  h1, h2, h3, p, ul { margin: 0; padding: 0; }
  h2 { font-size: 13px; font-weight: 600; }
  h3 { font-size: 12px; font-weight: 600; }
  ul { list-style: none; }
  svg.icon { flex: none; width: 16px; height: 16px; stroke-width: 1.75; }
  .quiet { color: var(--quiet); }
  .spacer { flex: 1; }
  .line { display: flex; align-items: center; gap: 6px; }
  .clipped { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .card {
    border: 1px solid var(--line); border-radius: 10px;
    background: var(--panel); box-shadow: var(--shadow);
  }

  button, input, select { color: inherit; font: inherit; accent-color: var(--accent); }
  button {
    display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 6px;
    min-width: 28px; height: 28px; padding: 0 9px;
    border: 1px solid transparent; border-radius: 6px; background: none;
    white-space: nowrap; cursor: pointer;
  }
  button.bare { padding: 0; }
  button:hover:enabled { background: var(--hover); }
  button:disabled { opacity: 0.4; cursor: default; }
  button.outlined { border-color: var(--line); }
  button.primary, button.primary:hover:enabled {
    background: var(--accent); color: var(--on-accent); font-weight: 600;
  }
  button.primary:focus-visible { outline-offset: 1px; }
  button[aria-pressed="true"], button[aria-pressed="true"]:hover:enabled {
    background: var(--accent-wash); color: var(--accent);
  }
  hr { align-self: stretch; margin: 5px 4px; border: 0; border-left: 1px solid var(--line); }
  select, input.text {
    min-width: 0; height: 28px; padding: 0 7px;
    border: 1px solid var(--line); border-radius: 6px; background: var(--field);
  }
`;

/** The sections and rows of a side panel. */
export const panelStyles = css`
  section { display: grid; gap: 6px; padding: 10px 14px; }
  section > * { min-width: 0; }
  section + section { border-top: 1px solid var(--line); }
  .row { display: grid; grid-template-columns: 76px minmax(0, 1fr); align-items: center; gap: 4px; }
  .row > :first-child { color: var(--quiet); }
  .choice {
    display: flex; padding: 1px; border: 1px solid var(--line); border-radius: 7px;
    background: var(--field);
  }
  .choice button { flex: 1; height: 24px; padding: 0 4px; border-radius: 5px; font-size: 12px; }
`;
