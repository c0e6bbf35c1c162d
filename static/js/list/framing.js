// Finds, in a pasted specification, the marks of classes and the boilerplate of registers. Knows nothing of the page.
"use strict";

/**
 * A run of text in one class.
 * @typedef {{classNumber: number | null, text: string}} Block
 */

nicepress.framing = (() => {
  const LAST_CLASS = 45;
  const NUMBER = String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`;
  const CLASS_WORDS = "class(?:es|\\(es\\))?|clas[ae]|classe|klas{1,2}[aeė]?|cl|kl|ic|t[řr]i?[íe]?da|razred|luokka|s[ıi]n[ıi]f|osztály|kelas|nhóm|класс?|κλάση|الفئة|فئة|الصنف|סוג|จำพวก(?:ที่)?|वर्ग";
  const BEFORE_WORD = String.raw`(?:(?:in|en|dans la|de la|en la|in der|der)\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`;
  const AFTER_NUMBER = String.raw`[^\S\n]*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`;
  const BULLET = String.raw`(?:[-–—•·*][^\S\n]*)?`;
  const FIELD = /^(?:word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis|published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder|attorney of|representative|type of mark|live\/dead|(?:class )?status|basis$|disclaimer|priority|renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi|assignment rec|international regi|abandonment|cancellation|(?:\(\d{3}\)))/i;
  const CAPTION = /^(?:\(511\)\s*)?(?:(?:list|specification|identification|description|liste|lista|verzeichnis) (?:of|des|de|der) )?(?:goods|produits|productos|waren)-?\s*(?:and|&|\/|and\/or|et|y|und)\s*(?:services|servicios|dienstleistung(?:en|sverzeichnis))\s*(?:[:\t]\s*|$)/iu;
  const BOILERPLATE = [
    String.raw`\bU\.?S\.?(?: Class(?:\(es\)|es)?:?)?(?:[ ,]+\d{3})+\.?`,
    String.raw`\bG ?& ?S:`,
    String.raw`\bFIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?:? *(?:\d[\d/-]+|[A-Z][a-z]{2,8}\.? \d+, \d{4})[.;]?`,
    String.raw`\bIN COMMERCE:? *\d[\d/-]+\.?`,
    String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
    String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,
    String.raw`(?<=^\s*)For:`,
  ];
  const INLINE = new RegExp(BOILERPLATE.join("|"), "gim");

  /** @param {string} written */
  const valueOf = (written) => Number(nicepress.text.fold(written));

  /** The site's own captions, and the words of other registers. */
  function worded() {
    const escaped = (/** @type {string} */ caption) => caption.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace("{number}", () => `\\s*${NUMBER}\\s*`).replaceAll(" ", "\\s*");
    const own = Object.values(nicepress.volume.languages).map((language) => escaped(language.class));
    return [String.raw`${BEFORE_WORD}(?:${CLASS_WORDS})[.:]?[^\S\n]*(?:no?\.?\s*)?${NUMBER}`, String.raw`[第제]?\s*${NUMBER}\s*[类類류]`, String.raw`${NUMBER}\.\s*(?:${CLASS_WORDS})(?!\p{L})`, ...own].join("|");
  }

  /**
   * A line that is a register's field, or a row of a spreadsheet, as text with its class marked.
   * @param {string} line
   * @param {boolean} hasClasses
   * @param {string[]} asides
   */
  function withoutFields(line, hasClasses, asides) {
    const caption = line.trim().match(CAPTION)?.[0];
    if (caption) asides.push(caption.trim());
    const rest = line.trim().slice(caption?.length ?? 0);
    const cells = rest.split("\t").map((cell) => cell.trim()).filter(Boolean);
    const field = rest.match(/^(.{2,40}?)(?:\t|: )|^\(\d{3}\)/);
    const isField = field && FIELD.test(field[1] ?? rest);
    const at = cells.findIndex((cell) => /^\p{Nd}{1,3}$/u.test(cell) && valueOf(cell) <= LAST_CLASS);
    const isHeader = cells.length > 1 && at < 0 && hasClasses && !/\p{Nd}{6}$|^\S{0,12}\s?\p{Nd}+\S?$|^[-–•·*]$/mu.test(cells.join("\n").replace(/\p{Nd}{7,}/gu, "x"));
    if (isField || isHeader) {
      asides.push(rest);
      return "\n";
    }
    if (cells.length < 2 || at < 0) return cells.join(" ");
    const number = cells.find((cell) => /^\d{5,6}$/.test(cell))?.padStart(6, "0");
    const [text = "", ...others] = cells.filter((cell) => /\p{L}/u.test(cell)).sort((a, b) => Number(b.length > 3) - Number(a.length > 3));
    asides.push(...others);
    return `\0${valueOf(cells[at])}\0${text}${number ? ` (${number})` : ""}\n`;
  }

  /**
   * Marks "25 Hats" and "9. Sunglasses", but not "35 mm film" or the numbers of a list that counts from 1.
   * @param {string[]} lines
   * @param {(wording: string) => boolean} isOfficial
   */
  function withBareNumbers(lines, isOfficial) {
    const found = lines.map((line) => line.match(/^(\p{Nd}{1,3})(?:([.)])\s+|\s+[-–—]\s+|\s+(?=\p{L})|$)(.*)/su));
    const leading = found.filter((each) => each !== null);
    const counts = leading.length > 0 && leading.every((each, at) => each[2] && (valueOf(each[1]) === 1 || valueOf(each[1]) === valueOf(leading[at - 1]?.[1] ?? "-1") + 1));
    return lines.map((line, at) => {
      const [, number, mark, rest] = found[at] ?? [];
      if (!number || isOfficial(line.replace(/[;.].*/su, ""))) return line;
      if (counts) return `\n${rest}`;
      const isMeasure = !mark && /^(?:\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|piece|pack|in)(?!\p{L})/iu.test(rest) && !/^\p{Lo}/u.test(rest);
      const isPlain = mark || number[0] === "0" || !/^\p{Ll}/u.test(rest) || leading.length > 1 || isOfficial(rest.replace(/[;.].*/su, ""));
      return valueOf(number) <= LAST_CLASS && isPlain && !isMeasure ? `\0${valueOf(number)}\0${rest}` : line;
    });
  }

  /**
   * @param {string} pasted
   * @param {(wording: string) => boolean} isOfficial
   * @returns {{blocks: Block[], asides: string[]}}
   */
  function read(pasted, isOfficial) {
    /** @type {string[]} */
    const asides = [];
    const words = worded();
    const plain = pasted.normalize("NFC").replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, "").replace(/\u00ad(?=[\r\n])/g, "-").replaceAll("\u00ad", "");
    const hasClasses = new RegExp(`${words}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`, "imu").test(plain);
    const lines = plain.split(/\r\n?|[\n\f\u2028\u2029]/).map((line) => withoutFields(line, hasClasses, asides));
    const mark = (/** @type {string} */ sign) => (/** @type {string} */ _, /** @type {unknown[]} */ ...groups) => `\0${sign}${valueOf(String(groups.find((group) => typeof group === "string")))}\0`;
    const opening = String.raw`(?:^|(?<=[.;:。；؛’»”)][^\S\n]{0,3}))[^\S\n]*${BULLET}(?:(?:${words})(?![a-z])${AFTER_NUMBER}|\[${NUMBER}\]|${NUMBER}[^\S\n]?[:：](?!\p{Nd}))|\s(?:${words})\s?[:：]`;
    const closing = String.raw`(?<=\S)(?:,?[^\S\n]+(?=in |en )(?:${words})|[^\S\n]*[([](?:${words})[)\]])(?=[^\S\n]*(?:[.;]|$))`;
    const text = withBareNumbers(lines, isOfficial).join("\n").replace(new RegExp(opening, "gimu"), mark("")).replace(new RegExp(closing, "gimu"), mark("<"));

    const [first, ...marked] = text.replace(INLINE, (found) => (asides.push(found), " ;")).split(/\0(<?\d+)\0/);
    /** @type {Block[]} */
    const blocks = [{ classNumber: null, text: marked.length ? withoutOpening(first, asides) : first }];
    for (let at = 0; at < marked.length; at += 2) {
      const last = blocks[blocks.length - 1];
      const classNumber = Number(marked[at].replace("<", ""));
      if (marked[at][0] !== "<") blocks.push({ classNumber, text: marked[at + 1] });
      else {
        // Within a class that was named before, it holds for the last item alone.
        const start = last.classNumber ? last.text.search(/[^;\n]*$/) : 0;
        blocks.push({ classNumber, text: last.text.slice(start) }, { classNumber: last.classNumber, text: marked[at + 1] });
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

  return { read };
})();
