// This module audits a portfolio, in slices. Every item ends with a finding, and a clear one with its ground.

import { leaningOf } from "../check/drafting.js";
import { gravestFirst, isTouched } from "../history/fates.js";
import { ANY_VERSION } from "../history/history.js";
import { inSlices } from "../waiting.js";
import { MarkReader } from "./marks.js";

/** @import { Version, Versions } from "../compare/versions.js" */
/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { Portfolio } from "../tables/columns.js" */
/** @import { Language } from "../words/language.js" */
/** @import { Finding, Judge } from "./judge.js" */
/** @import { Entry, MarkOf } from "./marks.js" */

/**
 * @typedef {Entry & Finding & {classNumber?: number, follows?: boolean}} Audited An item that `follows` has
 *   the finding of goods on which it depends.
 * @typedef {MarkOf<Audited>} Mark
 */

/** A larger portfolio is refused. The limits are judgements; the benchmark audits 100,000 items. */
export const [MOST_CHARACTERS, MOST_ITEMS] = [20_000_000, 300_000];
/** Reading the rows takes about this share of the time. */
const READING = 0.4;

/**
 * Returns the marks of a portfolio with a finding for each item, or else why the audit did not finish.
 * @param {Portfolio} portfolio
 * @param {Version} chosen Rows without a filing date are judged from this version.
 * @param {{judge: Judge, lexicon: Lexicon, versions: Versions}} sources
 * @param {(share: number) => boolean} onProgress It is told the share done, and returns false to stop.
 * @returns {Promise<Mark[] | "too long" | "stopped">}
 */
export async function audit(portfolio, chosen, { judge, lexicon, versions }, onProgress) {
  const reader = new MarkReader(portfolio, { versions, chosen, lexicon });
  const isTooLong = () => reader.count > MOST_ITEMS;
  const isRead = await inSlices(
    portfolio.rows.slice(portfolio.start),
    (row) => isTooLong() || reader.read(row),
    (share) => !isTooLong() && onProgress(share * READING),
  );
  if (!isRead) return isTooLong() ? "too long" : "stopped";
  const { marks } = reader;
  const entries = marks.flatMap(({ items }) => items);

  /** A mark that is older than every version here may be touched by any change that the site knows. */
  const versionOf = (/** @type {Entry} */ { origin }) =>
    origin.doubt === "too_old" ? ANY_VERSION : origin.version.year;
  await judge.prepare(entries, versionOf);
  const judgeEntry = (/** @type {Entry} */ entry) =>
    Object.assign(entry, findingOf(entry, versionOf(entry), judge));
  const goesOn = (/** @type {number} */ share) => onProgress(READING + share * (1 - READING));
  if (!(await inSlices(entries, judgeEntry, goesOn))) return "stopped";
  const audited = /** @type {Mark[]} */ (marks);
  const conclude = (/** @type {Mark} */ mark) => {
    const items = mark.items.filter((item) => !item.column || isTouched(item));
    followTheirGoods(items, lexicon.language);
    mark.items = [...items, ...classesWithoutGoods(items, mark.listed)];
  };
  return (await inSlices(audited, conclude, () => onProgress(1))) ? audited : "stopped";
}

/**
 * Returns an entry's finding. Among several classes, a transfer from any of them is only possible.
 * @param {Entry} entry
 * @param {number} version
 * @param {Judge} judge
 * @returns {Finding & {classNumber?: number}}
 */
function findingOf({ wording, classes, isStruck, why, column }, version, judge) {
  const classNumber = classes.length === 1 ? classes[0] : undefined;
  if (isStruck) return { finding: "clear", ground: "struck", classNumber };
  const known = wording ? classes.filter(judge.isClass) : [];
  // A column that was not taken holds names and remarks, so only words that name lost goods count there.
  const ask = column ? judge.lostIn : judge.findingOf;
  const [found] = gravestFirst(
    known.map((number) => ({ classNumber: number, ...ask(wording, number, version) })),
  );
  if (found && isTouched(found))
    return classNumber || !found.newClass ? found : { ...found, finding: "possibly-transferred" };
  const doubt = classNumber && judge.isClass(classNumber) ? why : why && why !== "marker" ? why : "class";
  return doubt || !found ? { finding: "unread", why: doubt ?? "unnamed", classNumber } : found;
}

/**
 * Flags an item such as "parts for the aforesaid goods" where goods before it have left its class.
 * @param {Audited[]} items These are the items of one mark, and are changed in place.
 * @param {Language} language
 */
function followTheirGoods(items, language) {
  /** @type {Map<number | undefined, Audited>} */
  const moved = new Map();
  for (const item of items) {
    const leader = moved.get(item.classNumber);
    if (item.newClass) moved.set(item.classNumber, gravestFirst([item, leader ?? item])[0]);
    else if (
      leader &&
      item.finding === "clear" &&
      leaningOf(item.wording, undefined, language).role === "dependent"
    ) {
      const { newClass, former, term } = leader;
      const finding = leader.finding === "review" ? "review" : "possibly-transferred";
      Object.assign(item, { finding, newClass, former, term, follows: true, ground: undefined });
    }
  }
}

/**
 * Returns an unread item for each class that a mark lists and has no goods for. An item that could stand in
 * several classes counts for each of them.
 * @param {Audited[]} items These are the items of one mark.
 * @param {Entry[]} listed
 * @returns {Audited[]}
 */
function classesWithoutGoods(items, listed) {
  const goods = listed.length ? items.filter(({ column }) => !column) : [];
  const taken = new Set(goods.flatMap(({ classNumber, classes }) => classNumber ?? classes));
  return listed
    .filter(({ classes: [number] }) => !taken.has(number) && taken.add(number))
    .map((entry) => ({ ...entry, classNumber: entry.classes[0], finding: "unread", why: "missing" }));
}
