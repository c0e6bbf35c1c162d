// This script shows how the pasted text was divided into classes and items, in its own order.
"use strict";

/**
 * Returns a closed section, which is filled when the reader first opens it. It has the classes as they were
 * read, before any change by the reader.
 * @param {CheckedItem[]} results
 */
nicepress.division = (results) => {
  const { element, t } = nicepress;
  const readClass = (/** @type {CheckedItem} */ { item }) =>
    item.readClass === undefined ? item.claimedClass : item.readClass;

  function draw() {
    results.forEach((result, at) => {
      const number = readClass(result);
      if (at === 0 || number !== readClass(results[at - 1])) {
        const title = number === null ? t("no_class_given") : t("class", { number });
        whole.append(element("p", {}, element("strong", {}, title)));
      }
      const { wording, claimedNumber, isStruck } = result.item;
      const words = element(isStruck ? "s" : "span", {}, wording || claimedNumber);
      const piece = element("bdi", {}, element("span", { class: "number" }, result.position), " ", words);
      whole.lastElementChild?.append(" ", piece);
    });
  }

  const whole = element("details", { class: "division" }, element("summary", {}, t("draft_division")));
  whole.addEventListener("toggle", draw, { once: true });
  return whole;
};
