// How words are compared: without case, accents, ligatures, punctuation or endings. generator/language/words.py
// does the same in the build.
"use strict";

nicepress.text = (() => {
  const LETTERS = { œ: "oe", æ: "ae", ß: "ss", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i", ς: "σ", ʼ: "'" };
  const SPECIAL = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
  const WORD = /[\p{L}\p{N}\p{M}]+/gu;
  // Marks that a writer may leave out. Those of Thai, of Indic scripts and of kana are letters in all but name.
  const OPTIONAL_MARKS = /[\u0300-\u036f\u0640]|(?=\p{Mn})[\p{scx=Arabic}\p{scx=Hebrew}]/gu;
  const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u;
  const KATAKANA = /[ァ-ヶ]/g;
  const segmenter = Intl.Segmenter && new Intl.Segmenter(undefined, { granularity: "word" });

  // [singular ending, plural ending]; "^" marks a whole word.
  const ENDINGS = {
    en: [
      ["", "s"], ["s", "ses"], ["x", "xes"], ["z", "zes"], ["ch", "ches"], ["sh", "shes"], ["o", "oes"], ["y", "ies"],
      ["fe", "ves"], ["lf", "lves"], ["af", "aves"], ["rf", "rves"], ["oof", "ooves"], ["man", "men"], ["child", "children"],
      ["foot", "feet"], ["tooth", "teeth"], ["^mouse", "^mice"], ["^goose", "^geese"], ["ysis", "yses"], ["esis", "eses"],
      ["^medium", "^media"], ["^cactus", "^cacti"], ["^fungus", "^fungi"], ["^antenna", "^antennae"],
    ],
    fr: [["", "s"], ["u", "ux"], ["al", "aux"], ["ail", "aux"], ["^oeil", "^yeux"]],
    es: [["", "s"], ["", "es"], ["z", "ces"]],
  };
  const STOP_WORDS = new Set(
    "a an and by for from in not of on or other than the to with au aux d de des du en et l la le les non ou pour un une con del el las los o para y".split(" "),
  );

  // Only these letters differ by language, and asking by language is slow.
  const lowered = (text, language) => (/[IİJĮÌÍĨ]/.test(text) ? text.toLocaleLowerCase(language) : text.toLowerCase());

  function fold(text) {
    const lower = text.toLowerCase();
    if (!/[^\0-\x7f]/.test(lower)) return lower;
    return lower.normalize("NFKD").toLowerCase().replace(OPTIONAL_MARKS, "").replace(SPECIAL, (letter) => LETTERS[letter])
      .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60)).replace(/(?![0-9])\p{Nd}/gu, digitValue);
  }

  /** Unicode keeps each script's digits together, from 0 to 9. */
  function digitValue(digit) {
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0) - before - 1))) before++;
    return String(before % 10);
  }

  /** The words as they are spelt. Scripts without spaces are divided by the browser's dictionary. */
  function spellings(text) {
    const runs = text.normalize("NFC").match(WORD) ?? [];
    return runs.flatMap((run) => (segmenter && UNSPACED.test(run) ? Array.from(segmenter.segment(run), ({ segment }) => segment) : run));
  }

  const words = (text) => (UNSPACED.test(text) ? spellings(text).flatMap((word) => fold(word).match(WORD) ?? []) : fold(text).match(WORD) ?? []);

  const digraphs = new Map();

  /** Pairs such as ["oe", "o"], where the language's collation takes the first for an accented second. */
  function digraphsOf(language) {
    if (!digraphs.has(language)) {
      const { compare } = new Intl.Collator(language, { usage: "search", sensitivity: "base" });
      const letters = Array.from({ length: 32 }, (_, at) => String.fromCharCode(0xe0 + at)).filter((letter) => /^[a-z]$/.test(fold(letter)));
      digraphs.set(language, letters.flatMap((letter) => [`${fold(letter)}e`, fold(letter).repeat(2)].filter((pair) => compare(pair, letter) === 0).map((pair) => [pair, fold(letter)])));
    }
    return digraphs.get(language);
  }

  const respelt = (word, language) => digraphsOf(language).reduce((plain, [pair, letter]) => plain.replaceAll(pair, letter), word);

  /** The word with each of the endings and articles that the build knows of its language. */
  function inflected(word, language) {
    const { endings = [], prefixes = [] } = nicepress.volume.languages[language] ?? {};
    const spelt = [word, respelt(word, language)];
    const bare = spelt.flatMap((each) => ["", ...prefixes].filter((prefix) => each.startsWith(prefix)).map((prefix) => each.slice(prefix.length)));
    const stems = bare.flatMap((each) => ["", ...endings].filter((ending) => each.endsWith(ending)).map((ending) => each.slice(0, each.length - ending.length)));
    const whole = [...new Set(stems)].filter((stem) => stem.length > 2).flatMap((stem) => ["", ...endings].map((ending) => stem + ending));
    return [...spelt, ...whole.flatMap((each) => ["", ...prefixes].map((prefix) => prefix + each))];
  }

  /** What a word's singular and plural share. It need not be a word. */
  function singular(word, language) {
    if (word.length < 4) return word;
    if (language.startsWith("en")) return word.replace(/(?:ves|fe?)$/, "f").replace(/men$/, "man").replace(/ies?$/, "y").replace(/(?:(?<=[sxzo])|(?<=[cs]h))es?$|(?<!s)s$/, "");
    const { endings = [] } = nicepress.volume.languages[language] ?? {};
    const ending = endings.find((each) => word.endsWith(each) && word.length - each.length > 3);
    return endings.length ? word.slice(0, word.length - (ending?.length ?? 0)) : word.replace(/(?<!s)[sx]$/, "").replace(/(?<=[lnrdz])e$/, language.startsWith("es") ? "" : "e");
  }

  /** The word, and what its singular or plural would be. Forms that are no word simply match nothing. */
  function forms(word, language) {
    const found = new Set(ENDINGS[language.split("-")[0]] ? [word] : [word, ...inflected(word, language)]);
    for (const pair of ENDINGS[language.split("-")[0]] ?? [["", "s"]]) {
      for (const [from, to] of [pair, pair.toReversed()]) {
        if (!`^${word}`.endsWith(from)) continue;
        const form = (`^${word}`.slice(0, word.length + 1 - from.length) + to).slice(1);
        const isDoubleS = (form.length > word.length ? form : word).endsWith("ss");
        if (form.length > 2 && word.length > 2 && !isDoubleS) found.add(form);
      }
    }
    return [...found];
  }

  /** Edits between two words, a swap of neighbours counting as one; above `most`, any larger number. */
  function distance(a, b, most) {
    if (Math.abs(a.length - b.length) > most) return most + 1;
    let start = 0;
    while (start < a.length && a[start] === b[start]) start++;
    if (start === a.length || start === b.length) return Math.abs(a.length - b.length);
    if (most === 0) return 1;
    const rest = (skipA, skipB) => distance(a.slice(start + skipA), b.slice(start + skipB), most - 1);
    const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
    return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), isSwap ? rest(2, 2) : most);
  }

  /** The wording as it stands: only case, spacing and the style of apostrophes are passed over. */
  const verbatim = (text, language = nicepress.language) => lowered(text.normalize("NFC"), language).replace(/[’‘ʼ]/g, "'").replace(/\s+/g, " ").trim();

  return { fold, words, spellings, respelt, singular, isUnspaced: (text) => UNSPACED.test(text), forms, distance, verbatim, isStopWord: (word) => STOP_WORDS.has(word) };
})();
