/** How near the window's edge something that floats may come, in pixels. */
const MARGIN = 8;

/** Puts a fixed element below a rectangle, or above it if there is no room, and within the window. */
export function floatBeside(
  element: HTMLElement,
  anchor: DOMRect,
  align: "start" | "centre",
  gap = 6,
): void {
  Object.assign(element.style, { left: "0", top: "0" });
  const { offsetWidth: width, offsetHeight: height } = element;
  const left = align === "start" ? anchor.left : anchor.left + (anchor.width - width) / 2;
  const fitsBelow = anchor.bottom + gap + height <= innerHeight - MARGIN;
  const top = fitsBelow ? anchor.bottom + gap : anchor.top - gap - height;
  element.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - MARGIN - width))}px`;
  element.style.top = `${Math.max(MARGIN, top)}px`;
}

/** The focused element, in whichever shadow tree it lies. */
export function focusedElement(): Element | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return (element !== document.body && element) || undefined;
}
