// Finds words in labels. All labels are one string without spaces, so that `sun glasses` and `teeshirts`
// need no special case; a table beside it marks where words begin.
"use strict";

nicepress.Labels = class {
  static WHOLE = 3;
  static PREFIX = 2;
  static PART = 1;

  /** @param {{label: string}[]} entries */
  constructor(entries, language) {
    const { words, verbatim } = nicepress.text;
    this.entries = entries;
    this.language = language;
    this.vocabulary = new Map();
    this.cache = new Map();
    this.knownPlaces = new Map();
    const starts = [];
    const squashed = [];
    let length = 0;
    for (const entry of entries) {
      entry.words = words(entry.label);
      entry.core = entry.label.includes("[") ? words(entry.label.replace(/\[.*?\]/g, " ")) : entry.words;
      entry.verbatim = verbatim(entry.label, language);
      entry.start = length;
      // Shorter labels are the more general ones: fewer words, then fewer letters.
      entry.wordiness = entry.words.length * 10000 + entry.label.length;
      for (const word of entry.words) {
        starts.push(length);
        length += word.length;
        this.vocabulary.set(word, (this.vocabulary.get(word) ?? 0) + 1);
      }
      starts.push(length++);
      squashed.push(entry.words.join(""));
    }
    this.text = `${squashed.join("\n")}\n`;
    this.isBoundary = new Uint8Array(length + 1);
    for (const start of starts) this.isBoundary[start] = 1;
    this.owner = new Uint32Array(length);
    entries.forEach((entry, index) => this.owner.fill(index, entry.start, entries[index + 1]?.start ?? length));
  }

  placesBetween(form, from, to) {
    const text = this.text.slice(from, to);
    const places = [];
    for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1)) places.push(from + at);
    return places;
  }

  /** A word that is being typed, and its plural, can only stand where its beginning does. */
  places(form) {
    if (this.knownPlaces.size > 400) this.knownPlaces.clear();
    let known;
    for (let length = form.length; length > 1 && !known; length--) known = this.knownPlaces.get(form.slice(0, length));
    const places = known?.filter((at) => this.text.startsWith(form, at)) ?? this.placesBetween(form, 0, this.text.length);
    if (form.length > 1) this.knownPlaces.set(form, places);
    return places;
  }

  /** Calls back with the position and the quality of each occurrence of the word, from `from` up to `to`. */
  scan(word, visit, from = 0, to = this.text.length) {
    const { WHOLE, PREFIX, PART } = this.constructor;
    const isEverywhere = from === 0 && to === this.text.length;
    // Where a script has no spaces, a dictionary's idea of a word is only one of several.
    const isUnspaced = nicepress.text.isUnspaced(word);
    const mayBePart = word.length > 2 || isUnspaced || /[^\0-\u2e7f]/.test(word);
    const respelt = nicepress.text.respelt(word, this.language);
    for (const form of nicepress.text.forms(word, this.language)) {
      for (const at of isEverywhere ? this.places(form) : this.placesBetween(form, from, to)) {
        const end = at + form.length;
        const begins = this.isBoundary[at];
        const ends = this.isBoundary[end];
        let crosses = false;
        for (let inner = at + 1; inner < end && !crosses; inner++) crosses = this.isBoundary[inner];
        if (begins && ends) visit(at, end, WHOLE);
        else if (crosses && !isUnspaced) begins && form === word && visit(at, end, 0);
        else if (begins) (form === word || form === respelt) && visit(at, end, PREFIX);
        else if (mayBePart && (form === word || (ends && (form.length > 3 || form === respelt)))) visit(at, end, PART);
      }
    }
  }

  /** For each label, how well the word matches it; null where it matches none. */
  qualities(word) {
    if (!this.cache.has(word)) {
      if (this.cache.size > 400) this.cache.clear();
      const qualities = new Uint8Array(this.entries.length);
      const acrossWords = [];
      let isFound = false;
      this.scan(word, (at, _, quality) => {
        const owner = this.owner[at];
        if (quality === 0) acrossWords.push(owner);
        else if (quality > qualities[owner]) qualities[owner] = quality;
        isFound ||= quality > 0;
      });
      // `teesh` is on its way to tee-shirts, but `form` is not on its way to "for medical".
      if (!isFound) for (const owner of acrossWords) qualities[owner] = this.constructor.PREFIX;
      this.cache.set(word, isFound || acrossWords.length ? qualities : null);
    }
    return this.cache.get(word);
  }

  /** A bit for each letter of the word. Some letters share one. */
  static letterBits(word) {
    let bits = 0;
    for (let at = 0; at < word.length; at++) bits |= 1 << word.charCodeAt(at) % 30;
    return bits;
  }

  /** Words of the labels that the word may be a mistyping of, likeliest first. */
  nearWords(word) {
    const key = `~${word}`;
    if (!this.cache.has(key)) {
      const { distance, forms } = nicepress.text;
      const most = word.length >= 9 ? 2 : 1;
      const own = forms(word, this.language);
      const near = [];
      const letters = this.constructor.letterBits(word);
      this.spellings ??= [...this.vocabulary].map(([candidate, uses]) => ({ candidate, uses, bits: this.constructor.letterBits(candidate) }));
      for (const { candidate, uses, bits } of this.spellings) {
        // An edit takes away at most one letter, so most words need no closer look.
        let lacking = letters & ~bits;
        for (let edit = 0; edit < most; edit++) lacking &= lacking - 1;
        if (lacking) continue;
        let edits = distance(word, candidate, most);
        // A mistyped singular of a word that the labels hold only in the plural.
        if (edits > 1 && word.length > 4 && candidate.endsWith("s") && distance(word, candidate.slice(0, -1), 1) === 1) edits = 1.5;
        if (edits <= Math.max(most, 1.5) && !own.includes(candidate)) near.push({ word: candidate, edits, uses });
      }
      this.cache.set(key, near.sort((a, b) => a.edits - b.edits || b.uses - a.uses).slice(0, 12));
    }
    return this.cache.get(key);
  }

  /** The label as [text, is matched] pieces. */
  highlighted(entry, words) {
    const { WHOLE } = this.constructor;
    const end = entry.start + entry.words.join("").length;
    const isMatched = new Set();
    for (const word of words) {
      const found = [];
      this.scan(word, (from, to, quality) => found.push({ from, to, quality }), entry.start, end);
      const best = Math.max(...found.map(({ quality }) => quality));
      const chosen = found.filter(({ quality }) => quality === best);
      for (const { from, to } of best === WHOLE ? chosen : chosen.slice(0, 1)) {
        for (let at = from; at < to; at++) isMatched.add(at);
      }
    }
    const pieces = [];
    let at = entry.start;
    for (const character of entry.label) {
      const size = nicepress.text.words(character).join("").length;
      const matches = size > 0 && isMatched.has(at);
      if (pieces.at(-1)?.[1] === matches) pieces.at(-1)[0] += character;
      else pieces.push([character, matches]);
      at += size;
    }
    return pieces;
  }
};
