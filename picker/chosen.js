// This module draws the chosen terms by class. Those that the text leaves out stand apart, with the reason.

import { BLANK } from "../engine/lists/formats.js";
import { button, element } from "./dom.js";
import { itemOf } from "./review.js";
import { root } from "./scripts.js";

/** @import { Review } from "./review.js" */
/** @import { Row, Translate, Volume } from "./types.js" */
/** @typedef {(row: Row, ...replacement: unknown[]) => void} Replace */

/**
 * Returns the best name that there is for an item, which may be anything that a program gave.
 * @param {Row} row
 */
export const nameOf = ({ item, line }) =>
  String(line?.label || line?.fate?.labels[0] || item?.label || item?.number || JSON.stringify(item));

/**
 * Returns a box in which the applicant fills the first blank of an office's term.
 * @param {Row} row
 * @param {Translate} t
 * @param {Replace} replace
 */
function blankOf(row, t, replace) {
  const blank = row.item.label.match(BLANK)[0].slice(1, -1);
  const input = element("input", { type: "text", dir: "auto", "aria-label": blank, placeholder: blank });
  const fill = () => {
    const words = input.value.replace(/[;{}]/g, ",").trim();
    if (words) replace(row, { ...row.item, label: row.item.label.replace(BLANK, () => words) });
    else input.focus();
  };
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    // The same key would otherwise press the button that gets the focus next.
    event.preventDefault();
    fill();
  });
  // What is typed is no part of the host's form until it is filled in.
  input.addEventListener("input", (event) => event.stopPropagation());
  return [input, button(t("picker_fill"), fill)];
}

/**
 * Returns what is wrong with a row, and a button for the term that can take its place.
 * @param {Row} row
 * @param {Volume} volume
 * @param {Replace} replace
 */
function problemOf(row, volume, replace) {
  const { t, index, data } = volume;
  const { item, line, problem } = row;
  if (problem === "blank") return blankOf(row, t, replace);
  const fate = line?.fate;
  // The wording of a deleted term may live on as the synonym of another.
  const heir = fate && index.terms.find(({ labels }) => labels.includes(nameOf(row)));
  const today = line?.term ?? index.byNumber.get(fate?.now ?? "") ?? heir;
  const label = today?.labels.find((each) => each === nameOf(row)) ?? today?.labels[0] ?? "";
  const place = today && `${label} (${t("class", { number: today.classNumber })}, ${today.number})`;
  const said = [
    problem === "unknown" && t("picker_unknown", { version: data.citation }),
    problem === "wrong-class" && `${t("claimed_class", { number: item.classNumber })} ${place}`,
    problem === "reworded" && `${t("kind_reworded")}.`,
    problem === "reworded" && item.label && t("was_worded", { term: item.label }),
    fate && `${t(`kind_${fate.kind}`)} ${fate.when}.`,
    fate && place && t("now", { term: place }),
  ];
  const accept = problem === "reworded" ? "picker_confirm" : "use_instead";
  return [
    element("small", {}, said.filter(Boolean).join(" ")),
    today && button(t(accept), () => replace(row, itemOf(today, label, volume))),
  ];
}

/**
 * @param {Row} row
 * @param {Volume} volume
 * @param {Replace} replace
 */
function drawnRow(row, volume, replace) {
  const { line, problem } = row;
  const name = nameOf(row);
  const list = line?.item.kind === "accepted" ? line.item.list : undefined;
  const number = line?.item.kind === "official" ? line.item.number : undefined;
  // A link that replaced the page would lose the form.
  const later = line?.term?.later?.map(([kind, text, address]) =>
    element("a", { "data-later": kind, href: root + address, target: "_blank", rel: "noreferrer" }, text),
  );
  const remove = { class: "remove", "aria-label": volume.t("picker_remove", { term: name }) };
  return element(
    "li",
    { "data-term": number, "data-accepted": list, "data-problem": problem },
    element(
      "div",
      {},
      element("bdi", { lang: line?.language }, name),
      list && element("small", { class: "office" }, `${volume.t("accepted_hits")} · ${list}`),
      line?.term &&
        line.language !== volume.language &&
        element("small", {}, volume.t("picker_untranslated")),
      later,
      problem && problemOf(row, volume, replace),
    ),
    element("span", { class: "number" }, number),
    button("×", () => replace(row), remove),
  );
}

/** @type {(title: string, rows: HTMLElement[]) => HTMLElement[]} */
const section = (title, rows) =>
  rows.length ? [element("p", { class: "title" }, title), element("ul", { "aria-label": title }, rows)] : [];

/**
 * Returns the chosen terms, in the order of the text for filing.
 * @param {Review} review
 * @param {Replace} replace
 */
export function drawnReview({ volume, rows, classes }, replace) {
  const drawn = (/** @type {Row} */ row) => drawnRow(row, volume, replace);
  return [
    ...section(volume.t("picker_left_out"), rows.filter(({ line }) => !line?.classNumber).map(drawn)),
    ...classes.flatMap(([number, lines]) =>
      section(
        volume.t("class", { number }),
        lines.map(({ at }) => drawn(rows[at])),
      ),
    ),
  ];
}

/**
 * Returns the items as they were given, to show that they are kept while the data cannot be loaded.
 * @param {unknown[]} items
 * @param {Translate} t
 */
export const drawnUnchecked = (items, t) =>
  section(
    t("chosen_terms"),
    items.map((item) => element("li", {}, typeof item === "string" ? item : nameOf({ item }))),
  );
