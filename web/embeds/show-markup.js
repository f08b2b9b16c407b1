// Puts each example's own markup beneath it.
for (const example of document.querySelectorAll("kumiki-viewer, iframe")) {
  const attributes = [...example.attributes].map(({ name, value }) =>
    value ? `${name}="${value}"` : name,
  );
  const opening = `<${example.localName} ${attributes.join("\n  ")}>`;
  const code = document.createElement("code");
  code.textContent = `${opening}${example.innerHTML}</${example.localName}>`;
  const listing = Object.assign(document.createElement("pre"), { tabIndex: 0 });
  listing.append(code);
  example.after(listing);
}
