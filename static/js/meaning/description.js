// This script draws the answer to a reader's description of a business.
"use strict";

/**
 * Returns each part of the description with its class. On the search page a part also has wordings to tick,
 * and one button puts the ticked ones on the reader's list.
 * @param {DescribedPart[]} parts
 * @param {TermIndex} index
 * @param {boolean} isPage The header's drop-down has room for the classes alone.
 * @returns {Node[]}
 */
nicepress.description = (parts, index, isPage) => {
  const { element, t, cards, list } = nicepress;
  /** @type {Map<HTMLInputElement, ListItem>} */
  const choices = new Map();

  /** @param {DescribedPart["proposals"][number]} proposal */
  function choice({ item, classNumber, isChosen, isForOwnBrand }) {
    const box = element("input", { type: "checkbox", checked: isChosen ? "" : null });
    choices.set(box, item);
    const whose = item.kind === "official" ? item.number : t("describe_not_official");
    const note = [isForOwnBrand && t("describe_own_brand"), t("class_short", { number: classNumber }), whose];
    const label = element("bdi", { lang: item.language }, item.label);
    const later = item.kind === "official" && index.byNumber.get(item.number);
    return element(
      "li",
      { "data-proposed": item.kind === "official" ? item.number : "own" },
      element("label", {}, box, " ", label, " ", element("span", { class: "muted" }, note.filter(Boolean).join(" · "))),
      later && nicepress.hits.later?.(later),
    );
  }

  /** @param {DescribedPart} part */
  const block = ({ text, classes, proposals }) =>
    element(
      "div",
      { class: "part", "data-part": text },
      element("h3", {}, element("q", { dir: "auto" }, text)),
      classes.length ? cards.card(classes[0], index, {}) : element("p", { class: "notice" }, t("describe_unknown")),
      isPage && element("ul", {}, proposals.map(choice)),
    );

  function onclick() {
    const chosen = [...choices].flatMap(([box, item]) => (box.checked ? item : []));
    list.add(chosen);
    const address = `${nicepress.root}${nicepress.folder()}list.html`;
    status.replaceChildren(t("describe_added", { count: chosen.length }), " ", element("a", { href: address }, t("show_own_list")));
  }

  const blocks = parts.map(block);
  const status = element("span", { role: "status" });
  const add = element("button", { type: "button", id: "add-described", class: "primary", onclick }, t("describe_add"));
  const controls = choices.size > 0 && element("div", { class: "controls" }, add, status);
  return [element("h2", { class: "eyebrow" }, t("suggested_classes")), element("div", {}, blocks, controls)];
};
