// This script lets the reader give checked items another class. A report may have thousands of rows, so the
// menu of 45 classes is made only when its button is pressed.
"use strict";

/**
 * Returns a button that opens a menu of classes, and passes the reader's choice to `onClass`.
 * @param {CheckedItem[]} results These are one item, or all that stand under one class.
 * @param {TermIndex} index
 * @param {(results: CheckedItem[], classNumber: number) => void} onClass
 */
nicepress.classChoice = (results, index, onClass) => {
  const { element, t } = nicepress;
  const [{ item }] = results;
  const number = item.claimedClass;
  const isAll = results.length > 1;
  const shown = isAll
    ? t("draft_move_all")
    : number === null
      ? t("choose_class")
      : t("class_short", { number });
  const name = isAll ? shown : `${shown}: ${t("draft_move", { term: item.wording })}`;

  function open() {
    const classes = Object.keys(index.classes).map(Number);
    const option = (/** @type {number} */ each) =>
      element("option", { value: each, selected: each === number ? "" : null }, t("class", { number: each }));
    const select = element(
      "select",
      { "aria-label": t("choose_class") },
      !classes.includes(number ?? 0) && element("option", { value: "" }, t("choose_class")),
      classes.map(option),
    );
    // Arrow keys change a closed select at each step, so the choice is confirmed.
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (select.value && Number(select.value) !== number) return onClass(results, Number(select.value));
      form.replaceWith(button);
      button.focus();
    };
    const confirm = element("button", { class: "small" }, t("check"));
    const form = element("form", { class: "class-choice", onsubmit }, select, " ", confirm);
    button.replaceWith(form);
    select.focus();
  }

  const button = element(
    "button",
    { type: "button", class: "class-choice", "aria-label": name, onclick: open },
    shown,
  );
  return button;
};
