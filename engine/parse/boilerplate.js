// What registers, certificates and page footers put round a specification. It is set aside, never dropped.

import { fold } from "../words/text.js";

const FIELD_NAMES = [
  String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
  String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,
  String.raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,
  String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
  String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`,
];
const FIELD = new RegExp(`^(?:${FIELD_NAMES.join("|")})`, "i");
const FIELD_OVER_ITS_VALUE = [
  String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,
  "Class Status|Basis|First Use|Use in Commerce",
].join("|");
const FIELD_ALONE = new RegExp(String.raw`^[^\S\n]*(${FIELD_OVER_ITS_VALUE}):\s*\n\s*`, "gim");
const GOODS = "goods|produits|productos|waren";
const SERVICES = "services|servicios|dienstleistung(?:en|sverzeichnis)";
/** The title of a column of goods and services. */
export const GOODS_TITLE = new RegExp(
  String.raw`\b(?:${GOODS}|${SERVICES}|products?|specifications?|spec|description|identification|items?|` +
    String.raw`terms?|wording|libelles?|g ?[&/] ?s)\b|verzeichnis|商品|상품`,
  "i",
);
const LIST_OF = "(?:list|specification|identification|description|liste|lista|verzeichnis) (?:of|des|de|der)";
const AND = "and|&|/|and/or|et|y|und";
const CAPTION_END = String.raw`\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`;
const BOTH_KINDS = String.raw`(?:${GOODS})-?\s*(?:${AND})\s*(?:${SERVICES})${CAPTION_END}`;
const ONE_KIND = String.raw`(?:${GOODS}|${SERVICES})\s*(?:\(nice class[^()]*\)\s*:?|:)$`;
const INID_CODE = String.raw`\(51[01]\)\s*(?:NCL\s?\([\d-]+\)\s*)?`;
const CAPTION = new RegExp(`^(?:${INID_CODE}|(?:${LIST_OF} )?(?:${BOTH_KINDS}|${ONE_KIND})|class$)+`, "iu");
const PAGE = String.raw`(?:page|seite|página|pagina)\s+\d+(?:\s*(?:of|/|sur|von|de|di)\s*\d+)?`;
const FOOTER = new RegExp(String.raw`^(?:${PAGE}|[-–—]\s*\d+\s*[-–—]|\d+ of \d+)$`, "i");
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
    String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,
    String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`,
  ].join("|"),
  "gim",
);

const MONTH_LANGUAGES = ["en", "fr", "es", "de", "it", "pt", "nl"];
const WORDED_DATE =
  /^(?:\d\d?(?:st|nd|rd|th|er|\.)?[ -])?(?:de )?(\p{L}+)\.?[ -](?:\d\d?, |de )?(?:19|20)\d\d\.?$/u;
const FIGURED_DATE = /^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/;

/** @type {string[][] | undefined} */
let months;

/**
 * From 1; 0 for a word that begins no month's name.
 * @param {string} word
 */
export function monthOf(word) {
  months ??= MONTH_LANGUAGES.map((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: "long" });
    return Array.from({ length: 12 }, (_, month) => fold(format(new Date(2000, month, 15))));
  });
  return months.map((names) => names.findIndex((name) => name.startsWith(fold(word))) + 1).find(Boolean) ?? 0;
}

/** @param {string} line */
function isDate(line) {
  const word = line.match(WORDED_DATE)?.[1];
  return word && word.length > 2 ? monthOf(word) > 0 : FIGURED_DATE.test(line);
}

/**
 * The lines, without those that are a field, a date or a footer, and without the list's caption.
 * @param {string} text
 * @param {boolean} namesClasses Where classes are named in words, a number alone is a page's.
 * @param {string[]} asides
 */
export function linesOfGoods(text, namesClasses, asides) {
  return text
    .replace(FIELD_ALONE, "$1: ")
    .split("\n")
    .flatMap((whole) => {
      const line = whole.trim();
      const caption = line.match(CAPTION)?.[0] ?? "";
      const rest = line.slice(caption.length);
      const field = rest.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/);
      const isField = (field !== null && FIELD.test(field[1] ?? rest)) || isDate(rest);
      const isFooter = FOOTER.test(rest) || (namesClasses && /^\d{1,3}$/.test(rest));
      asides.push(...[caption.trim(), isField || isFooter ? rest : ""].filter(Boolean));
      // An item may run on over a footer, but not over a field.
      return isFooter ? [] : isField ? "" : rest;
    });
}

/**
 * Without a register's remarks inside its lines. Each piece that is taken out ends an item.
 * @param {string} text
 * @param {string[]} asides
 */
export const withoutBoilerplate = (text, asides) =>
  text.replace(INLINE, (found) => (asides.push(found), " ;"));
