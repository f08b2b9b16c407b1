/** Light or dark. The page follows the system until the user chooses the other. */

const KEY = "kumiki-theme";

const { style } = document.documentElement;
const systemIsDark = () => matchMedia("(prefers-color-scheme: dark)").matches;

export function isDark(): boolean {
  return style.colorScheme ? style.colorScheme === "dark" : systemIsDark();
}

export function restoreTheme(): void {
  try {
    style.colorScheme = localStorage.getItem(KEY) ?? "";
  } catch {
    // Without storage there is no earlier choice.
  }
}

export function switchTheme(): void {
  const dark = !isDark();
  style.colorScheme = dark === systemIsDark() ? "" : dark ? "dark" : "light";
  try {
    localStorage.setItem(KEY, style.colorScheme);
  } catch {
    // The choice then lasts as long as the page.
  }
}
