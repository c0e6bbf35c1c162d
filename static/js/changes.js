// What CSS cannot do for a change page's filter and views: restore the old order, and hide what is left empty.
"use strict";

(() => {
  const form = document.querySelector(".change-controls");
  const lists = [...document.querySelectorAll(".lines")].map((list) => ({ list, lines: [...list.children] }));

  function update() {
    const isOld = form.elements.view.value === "old";
    for (const { list, lines } of lists.filter(({ lines }) => lines.length > 1)) {
      list.append(...(isOld ? lines.toSorted((a, b) => a.dataset.old - b.dataset.old) : lines));
    }
    const isShown = (node) => getComputedStyle(node).display !== "none";
    for (const item of document.querySelectorAll(".lines ol > li")) {
      item.hidden = ![...item.childNodes].some((node) => node.nodeType === Node.TEXT_NODE || isShown(node));
    }
    for (const topic of document.querySelectorAll(".topic")) {
      topic.hidden = ![...topic.querySelectorAll("[data-change]")].some(isShown);
    }
  }

  form.addEventListener("change", update);
  // Back restores the controls without a change event.
  addEventListener("pageshow", () => form.querySelector('[type="checkbox"]:not(:checked), [value="marked"]:not(:checked)') && update());
})();
