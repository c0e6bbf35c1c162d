// This module says what the items are in one volume, and makes the text for filing as the site's list does.
// A program may give anything, so every item gets a row, and any doubt about it is the row's problem.

import { BLANK, identityOf, listFrom } from "../engine/lists/formats.js";

/** @import { AcceptedTerm, ListItem, Term } from "../engine/types.js" */
/** @import { Row, Volume } from "./types.js" */

/**
 * Returns the item for one label of WIPO's term, or of an office's.
 * @param {Term | AcceptedTerm} term
 * @param {string} label
 * @param {Volume} volume
 * @returns {ListItem}
 */
export function itemOf(term, label, { year: version }) {
  const common = { label, language: term.language, version, classNumber: term.classNumber };
  return "list" in term
    ? { kind: "accepted", list: term.list, code: term.code, ...common }
    : { kind: "official", number: term.number, ...common };
}

/**
 * Returns what tells a row from others as they stand in the text, or nothing if it is left out of that.
 * @param {Row} row
 */
export const filedAs = ({ line }) => line?.classNumber && identityOf({ ...line.item, label: line.label });

/**
 * Tells whether a wording is an office's term, with any of its blanks filled in. A semicolon would begin
 * another item, so it fills none.
 * @param {string} wording
 * @param {string} term
 */
function fills(wording, term) {
  if (!BLANK.test(term)) return wording === term;
  const fixed = term.split(BLANK).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return wording === term || new RegExp(`^${fixed.join("[^;]+")}$`).test(wording);
}

/**
 * @param {any} given
 * @param {Volume} volume
 * @returns {Promise<Row>}
 */
async function rowOf(given, volume) {
  const { engine, index, former, language, year, data } = volume;
  const whole = typeof given === "string" ? { number: given } : given;
  const list = listFrom({ items: [whole] }, { language, year, volume: data });
  const [item] = list.items;
  if (!item || item.kind === "own") return { item: given, problem: "unknown" };
  const [line] = engine.draft.lines(list, index, former.terms);
  if (item.kind === "accepted") {
    const isIt = (/** @type {AcceptedTerm} */ { classNumber, labels, list }) =>
      classNumber === item.classNumber && fills(item.label, labels[0]) && list === (item.list || list);
    const term = (await engine.indexes.accepted()).flat().find(isIt);
    if (!term) return { item: given, problem: "unknown" };
    const known = itemOf(term, item.label, volume);
    if (BLANK.test(item.label))
      return { item: known, line: { ...line, item: known, classNumber: null }, problem: "blank" };
    return { item: known, line: { ...line, item: known } };
  }
  const { term, fate } = line;
  if (!term) return { item: given, line, problem: fate ? (fate.now ? "transferred" : "deleted") : "unknown" };
  if (Number(whole.classNumber ?? term.classNumber) !== term.classNumber)
    return { item: given, line: { ...line, classNumber: null }, problem: "wrong-class" };
  // A narrowing may show only in the language in which the term was chosen.
  const isFromElsewhere = item.version !== year || item.language !== term.language;
  const [touched] = isFromElsewhere ? await engine.draft.touched(list, language) : [];
  // In another language too, the applicant must agree to any wording but the one that they chose.
  if (line.isReworded || touched || (item.label && item.label !== line.label))
    return { item: given, line, problem: "reworded" };
  // An item keeps the label and version that it was chosen with, to be compared with later versions.
  const kept = item.label ? { ...item, classNumber: term.classNumber } : itemOf(term, line.label, volume);
  return { item: kept, line };
}

/**
 * Returns a row for each item, the rows that are filed by their class, and the text.
 * @param {unknown[]} items
 * @param {Volume} volume
 */
export async function reviewed(items, volume) {
  const { engine, language } = volume;
  const rows = await Promise.all(items.map((item) => rowOf(item, volume)));
  const lines = rows.flatMap(({ line }, at) => (line ? { ...line, at } : []));
  const classes = engine.draft.byClass(lines, "alphabetical", language);
  return { volume, rows, classes, text: engine.draft.asText(classes, language, false) };
}

/** @typedef {Awaited<ReturnType<reviewed>>} Review */
