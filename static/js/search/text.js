// How words are compared: without case, accents, ligatures, punctuation or plural endings.
"use strict";

nicepress.text = (() => {
  const LETTERS = { œ: "oe", æ: "ae", ß: "ss", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i", ς: "σ", ʼ: "'" };
  const SPECIAL = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
  const WORD = /[\p{L}\p{N}\p{M}]+/gu;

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

  function fold(text) {
    const lower = text.toLowerCase();
    if (!/[^\0-\x7f]/.test(lower)) return lower;
    return lower.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").replace(SPECIAL, (letter) => LETTERS[letter]);
  }

  const words = (text) => fold(text).match(WORD) ?? [];

  /** The word, and what its singular or plural would be. Forms that are no word simply match nothing. */
  function forms(word, language) {
    const found = new Set([word]);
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
  const verbatim = (text) => text.normalize("NFC").toLowerCase().replace(/[’‘ʼ]/g, "'").replace(/\s+/g, " ").trim();

  return { fold, words, forms, distance, verbatim, isStopWord: (word) => STOP_WORDS.has(word) };
})();
