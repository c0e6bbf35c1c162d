// This script draws the form in which a writer adds own wording to a list, or edits it.
"use strict";

/**
 * Returns the form. `onDone` gets the items that were typed, or null if the writer gave up.
 * @param {TermIndex} index
 * @param {(items: ListItem[] | null) => void} onDone
 * @param {ListItem & {kind: "own"}} [edited]
 */
nicepress.wordingForm = (index, onDone, edited) => {
  const { element, t, edits, language, year } = nicepress;
  const caption = t(edited ? "draft_wording" : "draft_add_wording");
  const field = element("input", {
    type: "text",
    required: "",
    dir: "auto",
    "aria-label": caption,
    placeholder: caption,
  });
  const chooser = element(
    "select",
    { required: edited ? null : "", "aria-label": t("choose_class") },
    element("option", { value: "" }, t("choose_class")),
    Object.keys(index.classes).map((number) => element("option", { value: number }, t("class", { number }))),
  );
  field.value = edited?.label ?? "";
  chooser.value = edited?.classNumber && index.classes[edited.classNumber] ? String(edited.classNumber) : "";

  const wordings = () =>
    field.value === edited?.label
      ? [{ label: edited.label, classNumber: null }]
      : edits.wordingsIn(field.value);
  // The menu must not show another class than the one that was typed.
  field.addEventListener("input", () => {
    const typedClass = wordings()[0]?.classNumber;
    if (typedClass) chooser.value = String(typedClass);
  });

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const typed = wordings();
    if (!typed.length) return;
    if (!edited) field.value = "";
    onDone(
      typed.map(({ label, classNumber }) => ({
        kind: "own",
        classNumber: classNumber ?? (Number(chooser.value) || null),
        label,
        language: edited?.language ?? language,
        version: year,
      })),
    );
  }

  const onkeydown = (/** @type {KeyboardEvent} */ event) => edited && event.key === "Escape" && onDone(null);
  return element(
    "form",
    { class: "wording-form", id: edited ? "edit-wording" : "add-wording", onsubmit, onkeydown },
    field,
    chooser,
    element("button", {}, t(edited ? "draft_save" : "draft_add")),
    edited && element("button", { type: "button", onclick: () => onDone(null) }, t("draft_cancel")),
  );
};
