// This module sets aside what registers, certificates and footers put round a specification. It drops
// nothing.

import { perLanguage } from "../words/language.js";
import { fold, wordsOf } from "../words/text.js";

/** @import { Lexicon } from "./lexicon.js" */

// The USPTO's records have a layout of their own, which is no matter of language.
const FIELD_OVER_ITS_VALUE = [
  String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,
  "Class Status|Basis|First Use|Use in Commerce",
].join("|");
const FIELD_ALONE = new RegExp(String.raw`^[^\S\n]*(${FIELD_OVER_ITS_VALUE}):\s*\n\s*`, "gim");
const NAMED_CLASSES = String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`;
const US_CLASSES = String.raw`\b(?:Prior )?U\.?S\.?(?:${NAMED_CLASSES}|(?:[ ,]+\d{3}\b)+)`;
const DATE = String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`;
const INLINE = new RegExp(
  [
    String.raw`\(${US_CLASSES}\)\.?|${US_CLASSES}\.?`,
    String.raw`\bG ?& ?S:`,
    String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${DATE}[.;]?`,
    String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,
    String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
    // Each looks ahead first, since looking back from every blank of a long run would go over it many times.
    String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,
    String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`,
  ].join("|"),
  "gim",
);

const patternsOf = perLanguage(({ list }) => {
  const [goods, services, and, classWord, nice] = [
    list("registers.goods").letters,
    list("registers.services").letters,
    list("registers.and").letters,
    list("registers.class").letters,
    list("registers.nice").letters,
  ];
  const bothKinds = String.raw`${goods}-?\s*(?:${and}|/)\s*${services}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`;
  const oneKind = String.raw`(?:${goods}|${services})\s*(?:\(${nice} ${classWord}[^()]*\)\s*:?|:)$`;
  // WIPO's standard gives the list of goods the codes 510 and 511.
  const code = String.raw`\(51[01]\)\s*(?:${nice}\s?\([\d-]+\)\s*)?`;
  const ofAll = String.raw`\s*(?:${list("registers.page_of").letters}|/)\s*\d+`;
  const page = String.raw`${list("registers.page").letters}\s+\d+(?:${ofAll})?`;
  const listOf = `(?:${list("registers.list_of").letters} )?`;
  const name = `${list("registers.fields").words}|${list("registers.whole_fields").letters}$`;
  const sources = {
    caption: String.raw`^(?:${code}|${listOf}(?:${bothKinds}|${oneKind})|(?=\p{L}{4})${classWord}$)+`,
    footer: String.raw`^(?:${page}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${ofAll})$`,
    field: String.raw`^(?:${name}|\(\d{3}\))`,
    ofDates: list(
      "registers.fields",
      "registers.whole_fields",
      "columns.date",
      "columns.filing",
      "columns.other",
    ).words,
  };
  return Object.fromEntries(Object.entries(sources).map(([key, source]) => [key, new RegExp(source, "iu")]));
});

/** A line is no field if its name would have more characters than this. It is a judgement. */
const LONGEST_FIELD_NAME = 40;
const FIELD = new RegExp(String.raw`^(.{2,${LONGEST_FIELD_NAME}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`);

const MONTH_LANGUAGES = ["en", "fr", "es", "de", "it", "pt", "nl"];
const WORDED_DATE =
  /^(?:\d\d?(?:\p{Ll}{2}|\.)?[ -])?(?:\p{Ll}{2} )?(\p{L}+)\.?[ -](?:\d\d?, |\p{Ll}{2} )?(?:19|20)\d\d\.?$/u;
const FIGURED_DATE = /^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/;

/** @type {string[][] | undefined} */
let months;

/**
 * Returns the month whose name begins with the word, counted from 1, or else 0.
 * @param {string} word
 */
export function monthOf(word) {
  months ??= MONTH_LANGUAGES.map((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: "long" });
    return Array.from({ length: 12 }, (_, month) => fold(format(new Date(2000, month, 15))));
  });
  return months.map((names) => names.findIndex((name) => name.startsWith(fold(word))) + 1).find(Boolean) ?? 0;
}

/**
 * Tells whether a line is nothing but a date, in figures or with three or more letters of its month.
 * @param {string} line
 */
function isDate(line) {
  const word = line.match(WORDED_DATE)?.[1];
  return word && word.length > 2 ? monthOf(word) > 0 : FIGURED_DATE.test(line);
}

/**
 * Tells whether a line above a date is the name of its field, though it has no colon. The last item of a
 * class may stand above a date too, so among goods the words must be a register's.
 * @param {string} line
 * @param {boolean} mayBeGoods
 * @param {Lexicon} lexicon
 */
function namesDate(line, mayBeGoods, { language, isOfficial }) {
  if (line.length > LONGEST_FIELD_NAME || /[\d;；؛,\t]/.test(line) || isOfficial(line)) return false;
  const { list, isStopWord } = language;
  const others = wordsOf(line.split(patternsOf(language).ofDates).join(" ")).filter(
    (word) => !isStopWord(word) && !list("registers.of_the_record", "columns.whole_reference").has(word),
  );
  return !mayBeGoods || !others.length || list("columns.bare_date").findIn(line) !== null;
}

/**
 * Returns the lines, without those that are a field, a date or a footer, and without the list's caption.
 * @param {string} text
 * @param {RegExp} opensClass It finds a line that begins by naming a class in words.
 * @param {string[]} asides What is taken out is added to these.
 * @param {Lexicon} lexicon
 */
export function linesOfGoods(text, opensClass, asides, lexicon) {
  const patterns = patternsOf(lexicon.language);
  const namesClasses = text.split("\n").some((line) => opensClass.test(line));
  const lines = text
    .replace(FIELD_ALONE, "$1: ")
    .split("\n")
    .map((whole) => {
      const line = whole.trim();
      const caption = line.match(patterns.caption)?.[0] ?? "";
      const rest = line.slice(caption.length);
      const field = rest.match(FIELD);
      const isNamed = field !== null && patterns.field.test(field[1] ?? rest);
      return { caption, rest, isNamed, mayBeRow: /\t[^\S\t]*0?\d\d?(?:\t|$)/.test(rest) };
    });
  // "Vienna sausages" with a class after a tab is a row of goods, unless it stands among a register's fields.
  const isRecord = lines.some(({ isNamed, mayBeRow }) => isNamed && !mayBeRow);
  const filled = lines.filter(({ rest }) => rest);
  const firstClass = filled.findIndex(({ rest }) => opensClass.test(rest));
  const dates = filled.map(({ rest }) => isDate(rest));
  /** @type {Set<(typeof lines)[number]>} These lines are dates, or their names. */
  const dated = new Set();
  // No goods are expected before the first class, or directly after a date that had a name.
  const mayBeGoods = (/** @type {number} */ at) =>
    at >= firstClass && !(dates[at - 1] && dated.has(filled[at - 2]));
  for (const [at, line] of filled.entries())
    if (dates[at] || (dates[at + 1] && namesDate(line.rest, mayBeGoods(at), lexicon))) dated.add(line);
  return lines.flatMap((line) => {
    const { caption, rest, isNamed } = line;
    const isField = (isNamed && isRecord) || dated.has(line);
    // Where classes are named in words, a number alone is a page's.
    const isFooter = patterns.footer.test(rest) || (namesClasses && /^\d{1,3}$/.test(rest));
    asides.push(...[caption.trim(), isField || isFooter ? rest : ""].filter(Boolean));
    // An item may run on over a footer, but not over a field.
    return isFooter ? [] : isField ? "" : rest;
  });
}

/**
 * Takes a register's remarks out of its lines. Each piece that is taken out ends an item.
 * @param {string} text
 * @param {string[]} asides
 */
export const withoutBoilerplate = (text, asides) =>
  text.replace(INLINE, (found) => (asides.push(found), " ;"));
