// Expand all, collapse all, and opening the branches above the target of a link.
"use strict";

(() => {
  const groups = document.querySelectorAll("details.group");

  for (const button of document.querySelectorAll("[data-open]")) {
    button.addEventListener("click", () => {
      for (const group of groups) group.open = button.dataset.open === "true";
    });
  }

  function reveal(id) {
    const target = document.getElementById(id);
    for (const group of groups) if (group.contains(target)) group.open = true;
    target?.scrollIntoView();
  }

  let closed = [];
  addEventListener("beforeprint", () => {
    closed = [...groups].filter((group) => !group.open);
    for (const group of closed) group.open = true;
  });
  addEventListener("afterprint", () => {
    for (const group of closed) group.open = false;
  });

  addEventListener("hashchange", () => reveal(location.hash.slice(1)));
  // A link to the address already shown fires no hashchange.
  addEventListener("click", (event) => event.target.closest("a")?.href === location.href && reveal(location.hash.slice(1)));
  reveal(location.hash.slice(1));
})();
