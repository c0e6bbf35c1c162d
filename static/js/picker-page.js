// This script shows what the form on picker.html would send, and sends nothing.
"use strict";

(() => {
  const form = /** @type {HTMLFormElement} */ (document.getElementById("example"));
  const output = /** @type {HTMLOutputElement} */ (document.getElementById("sent"));
  const lines = /** @type {HTMLElement} */ (document.getElementById("lines"));
  const unknownAddress = lines.querySelector("var");

  // A site that was built without a base_url learns its address only now.
  if (unknownAddress && location.protocol.startsWith("http")) unknownAddress.replaceWith(nicepress.root);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    output.textContent = String(new FormData(form).get("goods"));
  });
  for (const type of ["change", "reset"]) form.addEventListener(type, () => output.replaceChildren());
  document.getElementById("copy-lines")?.addEventListener("click", () => nicepress.copy(lines.innerText));
})();
