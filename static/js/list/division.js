// The pasted text in its own order, as it was divided into classes and items. It is drawn when it is opened.
"use strict";

/** @param {CheckedItem[]} results */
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
