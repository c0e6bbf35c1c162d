// This module finds the marks of classes in a pasted specification.
// While it works, its marks stand in the text between null characters: "9" opens class 9, and "<9" closes it.

import { LAST_CLASS } from "../indexes.js";
import { remembered } from "../maps.js";
import { perLanguage } from "../words/language.js";
import { fold, withoutEnd } from "../words/text.js";
import { linesOfGoods, withoutBoilerplate } from "./boilerplate.js";
import { NO_CLASS, withoutCells, withoutOtherColumns } from "./cells.js";

/** @import { Lexicon } from "./lexicon.js" */

/**
 * A block is a run of text in one class.
 * @typedef {{classNumber: number | null, text: string}} Block
 */

const NUMBER = String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`;
const BLANK = String.raw`[^\S\n]`;
const AFTER_NUMBER = String.raw`${BLANK}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`;
/** No layout means more by a longer run of spaces, and many patterns would go over it again and again. */
const LONG_BLANK = /([^\S\n\t]{80})[^\S\n\t]+/g;
const BULLET = String.raw`(?:[-–—•·*]${BLANK}*)?`;

/** @param {string} written */
const valueOf = (written) => Number(fold(written));

/** @typedef {ReturnType<typeof makeMarkers>} Markers */

/**
 * Makes the patterns that find a class, of the site's own captions and of every language's words for one.
 * @param {Lexicon} lexicon
 */
function makeMarkers({ language: { list }, classCaptions = [] }) {
  const own = classCaptions.map((caption) =>
    caption
      .replace(/[.*+?^$()|[\]\\]/g, "\\$&")
      .replace("{number}", () => `\\s*${NUMBER}\\s*`)
      .replaceAll(" ", "\\s*"),
  );
  const [into, and, nice] = [
    list("registers.in").letters,
    list("registers.and").letters,
    list("registers.nice").letters,
  ];
  // The USPTO writes "Class(es)".
  const classWord = String.raw`${list("registers.class").letters}(?:\(es\))?`;
  const classification = list("registers.classification").letters;
  const before = String.raw`(?:${into}\s+)?(?:${nice}[-.\s]*)?`;
  const numbers = String.raw`\d{1,3}(?:(?:,| ${and})+ ?\d{1,3})+`;
  // Abbreviations such as "IC" also stand in wordings.
  const spelt = list("registers.class").phrases.filter((word) => /^\p{Ll}{4,}$/u.test(word));
  const words = [
    String.raw`${before}${classWord}\.?(?:${BLANK}?:)?${BLANK}*` +
      String.raw`(?:${list("registers.number").letters}\.?\s*)?${NUMBER}`,
    String.raw`${list("registers.ordinal").letters}?\s*${NUMBER}\s*${list("registers.class_after").letters}`,
    String.raw`${NUMBER}\.\s*${classWord}(?!\p{L})`,
    // A line's heading may build on the word, as in "Warenklasse 25:" and "Klasse(n) Nizza 25:".
    String.raw`(?<![^\n])\p{L}{0,20}(?:${spelt.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${NUMBER}(?=\s?:)`,
    ...own,
  ].join("|");
  const linking = list("registers.in", "registers.of", "registers.and").words;
  const capitalised = spelt.flatMap((word) => [word[0].toUpperCase() + word.slice(1), word.toUpperCase()]);
  return {
    words,
    into,
    and,
    several: new RegExp(
      String.raw`^${BULLET}${before}(?:${classWord}|${classification})[.:\s]*${numbers}(?:\.?$|\s?:)` +
        String.raw`|^${nice} ${classification}:?\s*\d+$`,
      "gimu",
    ),
    named: new RegExp(String.raw`(?<!\p{L}|${linking} )(?!${into}\s)(?:${words})`, "iu"),
    runOn: new RegExp(String.raw`(?<!${linking})\s(?:${capitalised.join("|")}) ${NUMBER} (?=\p{Lu})`, "gu"),
    isMeasure: (/** @type {string} */ rest) =>
      /^\p{L}(?!\p{L})/u.test(rest) || list("registers.units").findIn(rest)?.index === 0,
  };
}

const madeMarkers = perLanguage(() => /** @type {Map<string, Markers>} */ (new Map()));

/** @param {Lexicon} lexicon */
const markersOf = (lexicon) =>
  remembered(madeMarkers(lexicon.language), String(lexicon.classCaptions), () => makeMarkers(lexicon));

/**
 * Returns the text without invisible signs and Markdown, whose tables get tabs between their cells.
 * @param {string} pasted
 */
function plain(pasted) {
  return pasted
    .normalize("NFC")
    .replace(/\r\n?|[\f\u2028\u2029]/g, "\n")
    .replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, "")
    .replace(/\u00ad(?=\n)/g, "-")
    .replaceAll("\u00ad", "")
    .replace(LONG_BLANK, "$1")
    .replace(/\*\*(\S[^*\n]*)\*\*/g, "$1")
    .replace(/^#{1,6} /gm, "")
    .replace(/^\|.*\|[^\S\n]*$/gm, (row) =>
      /^[-|:\s]+$/.test(row) ? "" : row.replace(/\s*\|\s*/g, "\t").trim(),
    );
}

/**
 * Marks "25 Hats" and "9. Sunglasses", but not "35 mm film" or the numbers of a list that counts from 1.
 * Where classes are named in words, "3 ring binders" is wording.
 * @param {string[]} lines
 * @param {boolean} namesClasses
 * @param {Lexicon} lexicon
 */
function withBareNumbers(lines, namesClasses, lexicon) {
  const { isOfficial } = lexicon;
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
    const isMeasure = !mark && markersOf(lexicon).isMeasure(rest) && !/^\p{Lo}/u.test(rest);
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
 * Moves each class before its goods, since the USPTO's status pages name it on the line after them.
 * @param {string} text
 */
function withClassBeforeGoods(text) {
  const first = text.match(/^(?:For|International Class\(es\)):/im)?.[0];
  return first?.length === 4
    ? text.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim, "$2\n$1")
    : text;
}

/**
 * Marks "[Class 5] vaccines", and "hats (25)" in a text that ends so and names its classes in no other way.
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
 * Returns a test of whether an item has what may have been meant as a class. "goods in Class 25" is wording.
 * @param {Lexicon} lexicon
 * @returns {(wording: string) => boolean}
 */
export function markFinder(lexicon) {
  const { named, isMeasure } = markersOf(lexicon);
  return (wording) => {
    if (!/\p{Nd}/u.test(wording)) return false;
    const [, first, rest, last] = wording.match(/^(\d\d?) (\p{L}.*)|[([](\d\d?)[)\]]$/u) ?? [];
    const isBare = Number(first ?? last) <= LAST_CLASS && !isMeasure(rest ?? "");
    return (isBare || named.test(wording)) && !lexicon.isOfficial(wording);
  };
}

/**
 * Returns the mark for the class number that a pattern captured. The sign is "<" for a closing mark.
 * @param {string} sign
 * @param {unknown[]} groups
 */
const markOf = (sign, groups) =>
  `\0${sign}${valueOf(String(groups.find((group) => typeof group === "string")))}\0`;

/**
 * Marks "Class 9: hats". Where other classes have a colon, "Class 8 trucks" within a line names goods.
 * @param {string} text
 * @param {Markers} markers
 */
function withOpenings(text, { words, into, runOn }) {
  const afterStop = String.raw`(?<=[.;:。；؛)]${BLANK}{0,3})|(?<=[’»”]${BLANK}{0,3})(?!\s*${into}\s)`;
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
  return marked === text || hasColons ? marked : marked.replace(runOn, (_, ...groups) => markOf("", groups));
}

/**
 * Marks "hats, in Class 25". Within a class that was named before, "retail of goods in Class 25" is wording.
 * @param {string} text
 * @param {Markers} markers
 */
function withClosings(text, { words, into, and }) {
  const isNamed = /\0\d/.test(text.replaceAll(NO_CLASS, ""));
  const end = String.raw`(?=${BLANK}*(?:[.;]|$))${isNamed ? "" : String.raw`|,(?: ${and}\b)?| ${and}\b`}`;
  const afterIn = `${isNamed ? "," : ",?"}${BLANK}+(?=${into} )(?:${words})`;
  const closing = String.raw`(?<=\S)(?:${afterIn}|${BLANK}*[([](?:${words})[)\]])(?:${end})(?!\s*\d)`;
  return text.replace(new RegExp(closing, "gimu"), (_, ...groups) => markOf("<", groups));
}

/**
 * Returns the text in runs of one class, and what was set aside as no goods or services.
 * @param {string} pasted
 * @param {Lexicon} lexicon
 * @returns {{blocks: Block[], asides: string[]}}
 */
export function blocksOf(pasted, lexicon) {
  /** @type {string[]} */
  const asides = [];
  const markers = markersOf(lexicon);
  const { words } = markers;
  const given = withWordingsWhole(withoutOtherColumns(plain(pasted), asides, lexicon), words, lexicon);
  const opensLine = new RegExp(`^[\\s[]*(?:${words})`, "iu");
  const namesClasses = given.split("\n").some((line) => opensLine.test(line));
  const whole = withClassBeforeGoods(linesOfGoods(given, opensLine, asides, lexicon).join("\n"));
  const hasClasses = new RegExp(`${words}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`, "imu").test(whole);
  // Which item is in which of several classes cannot be told.
  const lines = whole
    .replace(markers.several, (found) => (asides.push(found), NO_CLASS))
    .split("\n")
    .map((line) => withoutCells(line, hasClasses, asides));
  // Boilerplate goes before the marks are sought, as it has classes of its own, and again after them.
  const numbered = withBracketedClasses(withBareNumbers(lines, namesClasses, lexicon).join("\n"), words);
  const text = withClosings(withOpenings(withoutBoilerplate(numbered, asides), markers), markers);

  const [first, ...marked] = withoutBoilerplate(text, asides).split(/\0(<?\d+|-)\0/);
  /** @type {Block[]} */
  const blocks = [{ classNumber: null, text: marked.length ? withoutOpening(first, asides) : first }];
  for (let at = 0; at < marked.length; at += 2) {
    const last = blocks[blocks.length - 1];
    const classNumber = marked[at] === "-" ? null : Number(marked[at].replace("<", ""));
    if (marked[at][0] !== "<") blocks.push({ classNumber, text: marked[at + 1] });
    else {
      // Within a class that was named before, it holds for the last item alone.
      const start = last.classNumber !== null ? withoutEnd(last.text, /[^;\n]/).length : 0;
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
 * Cuts one typed line into runs of one class. Only a class that opens an item and is closed by a sign counts,
 * so "class 2 lasers" is wording.
 * @param {string} typed
 * @param {Lexicon} lexicon
 * @returns {Block[]}
 */
export function typedBlocksOf(typed, lexicon) {
  const { words } = markersOf(lexicon);
  const opening = String.raw`(?<=(?:^|[;；؛.。])\s*)(?:${words})\s*(?:[:：]|[.)–—-](?!\S)|$)`;
  const [first, ...marked] = plain(typed)
    .replace(new RegExp(opening, "giu"), (_, ...groups) => markOf("", groups))
    .split(/\0(\d+)\0/);
  const named = marked.flatMap((text, at) => (at % 2 ? { classNumber: Number(marked[at - 1]), text } : []));
  return [{ classNumber: null, text: first }, ...named];
}

/**
 * Sets aside the text before the first class if it ends in a colon, since it then only introduces the list.
 * @param {string} text
 * @param {string[]} asides
 */
function withoutOpening(text, asides) {
  if (!/[:：]\s*$/.test(text)) return text;
  asides.push(text.trim());
  return "";
}

/**
 * Joins "retail of goods in" to a next line that begins "Class 9", which would else open that class. A class
 * with a colon opens one all the same.
 * @param {string} text
 * @param {string} words
 * @param {Lexicon} lexicon
 */
function withWordingsWhole(text, words, { language: { list } }) {
  const link = list("registers.in", "registers.of", "phrases.prepositions", "phrases.articles");
  const broken = new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${words})(?!\s?[:：]))`, "giu");
  return text.replace(broken, (found, word) => (link.has(word) ? " " : found));
}
