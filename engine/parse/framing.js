// Finds the marks of classes in a pasted specification.
// Meanwhile, marks stand in the text between null characters: "9" opens class 9, and "<9" closes it.

import { fold } from "../words/text.js";
import { GOODS_TITLE, linesOfGoods, withoutBoilerplate } from "./boilerplate.js";

/** @import { Lexicon } from "./specification.js" */

/**
 * A run of text in one class.
 * @typedef {{classNumber: number | null, text: string}} Block
 */

const LAST_CLASS = 45;
const NO_CLASS = "\0-\0";
const NUMBER = String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`;
const CLASS_WORDS = [
  String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
  "t[řr]i?[íe]?da|razred|luokka|s[ıi]n[ıi]f|osztály|kelas|nhóm",
  "класс?|κλάση|الفئة|فئة|الصنف|סוג|จำพวก(?:ที่)?|वर्ग",
].join("|");
const IN = "in|en|dans la|de la|en la|in der|der";
const BEFORE_WORD = String.raw`(?:(?:${IN})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`;
const BLANK = String.raw`[^\S\n]`;
const AFTER_NUMBER = String.raw`${BLANK}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`;
const BULLET = String.raw`(?:[-–—•·*]${BLANK}*)?`;
const NUMBERS = String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`;
const SEVERAL_CLASSES = new RegExp(
  String.raw`^${BULLET}${BEFORE_WORD}(?:${CLASS_WORDS}|classification)[.:\s]*${NUMBERS}(?:\.?$|\s?:)` +
    String.raw`|^nice classification:?\s*\d+$`,
  "gimu",
);
// A cell that is a basic number, a short code or a bullet.
const CELL_OF_A_TERM = /\p{Nd}{6}$|^\S{0,12}\s?\p{Nd}+\S?$|^(?:[-–•·*]|\(?[a-z]\))$/mu;
const UNIT = /^(?:\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|piece|pack|in)(?!\p{L})/iu;

/** @param {string} written */
const valueOf = (written) => Number(fold(written));

/**
 * The site's own captions, and the words of other registers.
 * @param {string[]} captions
 */
function worded(captions) {
  const escaped = (/** @type {string} */ caption) =>
    caption
      .replace(/[.*+?^$()|[\]\\]/g, "\\$&")
      .replace("{number}", () => `\\s*${NUMBER}\\s*`)
      .replaceAll(" ", "\\s*");
  const own = captions.map(escaped);
  return [
    String.raw`${BEFORE_WORD}(?:${CLASS_WORDS})\.?(?:${BLANK}?:)?${BLANK}*(?:no?\.?\s*)?${NUMBER}`,
    String.raw`[第제]?\s*${NUMBER}\s*[类類류]`,
    String.raw`${NUMBER}\.\s*(?:${CLASS_WORDS})(?!\p{L})`,
    ...own,
  ].join("|");
}

/**
 * Without invisible signs and Markdown, and with tabs between the cells of any table.
 * @param {string} pasted
 */
function plain(pasted) {
  const text = pasted
    .normalize("NFC")
    .replace(/\r\n?|[\f\u2028\u2029]/g, "\n")
    .replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, "")
    .replace(/\u00ad(?=\n)/g, "-")
    .replaceAll("\u00ad", "")
    .replace(/\*\*(\S[^*\n]*)\*\*/g, "$1")
    .replace(/^#{1,6} /gm, "")
    .replace(/^\|.*\|[^\S\n]*$/gm, (row) =>
      /^[-|:\s]+$/.test(row) ? "" : row.replace(/\s*\|\s*/g, "\t").trim(),
    );
  const isCsv = text
    .trim()
    .split("\n")
    .every((line, at, all) => /^\d{1,3}[,;](?!\d)/.test(line) || (at === 0 && all.length > 1));
  return isCsv ? text.replace(/^(\d{1,3}|class)[,;]/gim, "$1\t") : text;
}

/**
 * Of a portfolio, with its marks, owners and dates, only the classes and the goods.
 * @param {string} text
 * @param {string[]} asides
 */
function withoutOtherColumns(text, asides) {
  const [titles, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  const isTitle = (/** @type {string} */ title) => title.length < 40 && !/\d/.test(title);
  const goods = titles.findLastIndex((title) => GOODS_TITLE.test(title));
  const isPortfolio =
    titles.every(isTitle) && titles.some((title) => /\b(?:trade ?)?mar(?:k|que|ca|ke)\b/i.test(title));
  if (goods < 0 || !isPortfolio || rows.some((cells) => cells.length > titles.length)) return text;
  const classes = titles.findIndex((title, at) => at !== goods && /[ck]las/i.test(title));
  asides.push(titles.join(" "));
  return rows
    .map((cells) => {
      if (cells.length <= goods) return cells.join("\t");
      const isOneClass = /^\d\d?$/.test(cells[classes]?.trim() ?? "");
      asides.push(cells.filter((_, at) => at !== goods && !(isOneClass && at === classes)).join(" "));
      return `${isOneClass ? `\0${Number(cells[classes])}\0` : NO_CLASS}${cells[goods]}`;
    })
    .join("\n");
}

/**
 * A row of a spreadsheet as text with its class marked.
 * @param {string} line
 * @param {boolean} hasClasses
 * @param {string[]} asides
 */
function withoutCells(line, hasClasses, asides) {
  const cells = line
    .split("\t")
    .map((cell) => cell.trim())
    .filter(Boolean);
  const at = cells.findIndex((cell) => /^\p{Nd}{1,3}$/u.test(cell) && valueOf(cell) <= LAST_CLASS);
  const isHeader =
    cells.length > 1 &&
    at < 0 &&
    hasClasses &&
    !CELL_OF_A_TERM.test(cells.join("\n").replace(/\p{Nd}{7,}/gu, "x"));
  if (isHeader) {
    asides.push(line);
    return "\n";
  }
  if (cells.length < 2 || at < 0) return cells.join(" ");
  const number = cells.find((cell) => /^\d{5,6}$/.test(cell))?.padStart(6, "0");
  const [text = "", ...others] = cells
    .filter((cell) => /\p{L}/u.test(cell))
    .sort((a, b) => Number(b.length > 3) - Number(a.length > 3));
  asides.push(...others);
  return `\0${valueOf(cells[at])}\0${text}${number ? ` (${number})` : ""}\n`;
}

/**
 * Marks "25 Hats" and "9. Sunglasses", but not "35 mm film" or the numbers of a list that counts from 1.
 * Where classes are named in words, "3 ring binders" is wording.
 * @param {string[]} lines
 * @param {boolean} namesClasses
 * @param {(wording: string) => boolean} isOfficial
 */
function withBareNumbers(lines, namesClasses, isOfficial) {
  const found = lines.map((line) =>
    line.match(/^(\p{Nd}{1,3})(?:([.)])\s+|\s+([-–—])\s+|\s+(?=\p{L}|\(\d+\) )|$)(.*)/su),
  );
  const leading = found.filter((each) => each !== null);
  const counts =
    leading.length > 0 &&
    leading.every(
      (each, at) =>
        each[2] && (valueOf(each[1]) === 1 || valueOf(each[1]) === valueOf(leading[at - 1]?.[1] ?? "-1") + 1),
    );
  return lines.map((line, at) => {
    const [, number, mark, dash, rest] = found[at] ?? [];
    if (!number || isOfficial(line.replace(/[;.].*/su, ""))) return line;
    if (counts) return `\n${rest}`;
    if (namesClasses && !mark && !dash && number[0] !== "0") return line;
    const isMeasure = !mark && UNIT.test(rest) && !/^\p{Lo}/u.test(rest);
    const isPlain =
      mark ||
      dash ||
      number[0] === "0" ||
      !/^\p{Ll}/u.test(rest) ||
      leading.length > 1 ||
      isOfficial(rest.replace(/[;.].*/su, ""));
    return valueOf(number) <= LAST_CLASS && isPlain && !isMeasure ? `\0${valueOf(number)}\0${rest}` : line;
  });
}

/**
 * The USPTO's status pages name the class on the line after its goods.
 * @param {string} text
 */
function withClassBeforeGoods(text) {
  const first = text.match(/^(?:For|International Class\(es\)):/im)?.[0];
  return first?.length === 4
    ? text.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim, "$2\n$1")
    : text;
}

/**
 * "[Class 5] vaccines", and "hats (25)" in a text that ends so and names its classes in no other way.
 * @param {string} text
 * @param {string} words
 */
function withBracketedClasses(text, words) {
  if (!/[([][^()[\]\n]{0,30}\p{Nd}[^()[\]\n]{0,12}[)\]]/u.test(text)) return text;
  const bracketed = String.raw`[([]${BLANK}*(?:${words})${BLANK}*[)\]]`;
  const endsInOne = new RegExp(String.raw`${bracketed}\W*$`, "iu").test(text);
  const opening = new RegExp(String.raw`^${BLANK}*${bracketed}${AFTER_NUMBER}`, "gimu");
  const opened = endsInOne ? text : text.replace(opening, (_, ...groups) => markOf("", groups));
  const isNamed = opened.includes("\0") || new RegExp(words, "iu").test(opened);
  if (isNamed || !/\(\d\d?\)[\s.]*$/.test(opened)) return opened;
  return opened.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm, (_, ...groups) => markOf("<", groups));
}

/**
 * Whether an item has what may have been meant as a class. "goods in Class 25" is wording.
 * @param {Lexicon} lexicon
 * @returns {(wording: string) => boolean}
 */
export function markFinder({ isOfficial, classCaptions = [] }) {
  const words = worded(classCaptions);
  const named = new RegExp(
    String.raw`(?<!\p{L}|\b(?:${IN}|of|de|du|and|et|y) )(?!(?:${IN})\s)(?:${words})`,
    "iu",
  );
  return (wording) => {
    if (!/\p{Nd}/u.test(wording)) return false;
    const [, first, rest, last] = wording.match(/^(\d\d?) (\p{L}.*)|[([](\d\d?)[)\]]$/u) ?? [];
    const isBare = Number(first ?? last) <= LAST_CLASS && !UNIT.test(rest ?? "");
    return (isBare || named.test(wording)) && !isOfficial(wording);
  };
}

/**
 * @param {string} sign
 * @param {unknown[]} groups
 */
const markOf = (sign, groups) =>
  `\0${sign}${valueOf(String(groups.find((group) => typeof group === "string")))}\0`;

/**
 * "Class 9: hats". Where other classes have a colon, "Class 8 trucks" within a line names goods.
 * @param {string} text
 * @param {string} words
 */
function withOpenings(text, words) {
  const afterStop = String.raw`(?<=[.;:。；؛)]${BLANK}{0,3})|(?<=[’»”]${BLANK}{0,3})(?!\s*(?:${IN})\s)`;
  const named = String.raw`(?:${words})(?![a-z])${AFTER_NUMBER}`;
  const bare = String.raw`\[${NUMBER}\]|${NUMBER}${BLANK}?[:：](?!\p{Nd})`;
  const opening = String.raw`(?:^|${afterStop})${BLANK}*${BULLET}(?:${named}|${bare})|\s(?:${words})\s?[:：]`;
  const hasColons = new RegExp(String.raw`(?:${words})\s?[:：]`, "iu").test(text);
  const marked = text.replace(new RegExp(opening, "gimu"), (found, ...groups) => {
    const start = groups.at(-2);
    const isWording =
      hasColons &&
      /\d\s*$/.test(found) &&
      start > 0 &&
      text[start - 1] !== "\n" &&
      /^ ?\p{Ll}/u.test(text.slice(start + found.length, start + found.length + 2));
    return isWording ? found : markOf("", groups);
  });
  // Where the line breaks were lost, capitals are all that is left: "… headphones Class 25 Hats".
  const runOn = new RegExp(
    String.raw`(?<!\b(?:${IN}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${NUMBER} (?=\p{Lu})`,
    "gu",
  );
  return marked === text || hasColons ? marked : marked.replace(runOn, (_, ...groups) => markOf("", groups));
}

/**
 * "hats, in Class 25". Within a class that was named before, "retail of goods in Class 25" is wording.
 * @param {string} text
 * @param {string} words
 */
function withClosings(text, words) {
  const isNamed = /\0\d/.test(text.replaceAll(NO_CLASS, ""));
  const end = String.raw`(?=${BLANK}*(?:[.;]|$))${isNamed ? "" : String.raw`|,(?: and\b)?| and\b`}`;
  const afterIn = `${isNamed ? "," : ",?"}${BLANK}+(?=in |en )(?:${words})`;
  const closing = String.raw`(?<=\S)(?:${afterIn}|${BLANK}*[([](?:${words})[)\]])(?:${end})(?!\s*\d)`;
  return text.replace(new RegExp(closing, "gimu"), (_, ...groups) => markOf("<", groups));
}

/**
 * The text in runs of one class, and what was set aside as no goods or services.
 * @param {string} pasted
 * @param {Lexicon} lexicon
 * @returns {{blocks: Block[], asides: string[]}}
 */
export function blocksOf(pasted, { isOfficial, classCaptions = [] }) {
  /** @type {string[]} */
  const asides = [];
  const words = worded(classCaptions);
  const given = withoutOtherColumns(plain(pasted), asides);
  const opensLine = new RegExp(`^[\\s[]*(?:${words})`, "iu");
  const namesClasses = given.split("\n").some((line) => opensLine.test(line));
  const whole = withClassBeforeGoods(linesOfGoods(given, namesClasses, asides).join("\n"));
  const hasClasses = new RegExp(`${words}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`, "imu").test(whole);
  // Which item is in which of several classes cannot be told.
  const lines = whole
    .replace(SEVERAL_CLASSES, (found) => (asides.push(found), NO_CLASS))
    .split("\n")
    .map((line) => withoutCells(line, hasClasses, asides));
  // Boilerplate goes before the marks are sought, as it has classes of its own, and again after them.
  const numbered = withBracketedClasses(withBareNumbers(lines, namesClasses, isOfficial).join("\n"), words);
  const text = withClosings(withOpenings(withoutBoilerplate(numbered, asides), words), words);

  const [first, ...marked] = withoutBoilerplate(text, asides).split(/\0(<?\d+|-)\0/);
  /** @type {Block[]} */
  const blocks = [{ classNumber: null, text: marked.length ? withoutOpening(first, asides) : first }];
  for (let at = 0; at < marked.length; at += 2) {
    const last = blocks[blocks.length - 1];
    const classNumber = marked[at] === "-" ? null : Number(marked[at].replace("<", ""));
    if (marked[at][0] !== "<") blocks.push({ classNumber, text: marked[at + 1] });
    else {
      // Within a class that was named before, it holds for the last item alone.
      const start = last.classNumber !== null ? last.text.search(/[^;\n]*$/) : 0;
      blocks.push(
        { classNumber, text: last.text.slice(start) },
        { classNumber: last.classNumber, text: marked[at + 1] },
      );
      last.text = last.text.slice(0, start);
    }
  }
  return { blocks, asides };
}

/**
 * Before the first class, what ends in a colon introduces the list.
 * @param {string} text
 * @param {string[]} asides
 */
function withoutOpening(text, asides) {
  if (!/[:：]\s*$/.test(text)) return text;
  asides.push(text.trim());
  return "";
}
