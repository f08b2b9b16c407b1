import { KumikiViewer } from "./element.ts";

// A page may get the script twice, as from a theme and from an article.
if (!customElements.get("kumiki-viewer")) customElements.define("kumiki-viewer", KumikiViewer);
