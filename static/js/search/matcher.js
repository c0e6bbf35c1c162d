// Ranks labels for a query. Knows nothing of the page.
"use strict";

nicepress.match = (() => {
  const { text, Labels } = nicepress;
  const RANK = { verbatim: 0, exact: 1, core: 2, plural: 3, whole: 4, prefix: 5, part: 6, near: 7 };
  const RANK_OF_QUALITY = [null, RANK.part, RANK.prefix, RANK.whole];
  const MOST_WORDS = 40;

  /** Each word's quality in each label, counting what it matches when joined to its neighbours. */
  function qualitiesOf(labels, words) {
    const own = words.map((word) => labels.qualities(word));
    const needles = [...words];
    for (let first = 0; first < words.length; first++) {
      for (let last = first + 1; last < Math.min(first + 3, words.length); last++) {
        const joined = words.slice(first, last + 1).join("");
        const found = labels.qualities(joined);
        if (!found) break;
        needles.push(joined);
        for (let index = first; index <= last; index++) {
          own[index] = own[index] ? best(own[index], found) : found;
        }
      }
    }
    return { qualities: own, needles };
  }

  // Each keystroke joins the earlier words again.
  const merged = new WeakMap();

  function best(first, second) {
    if (!merged.has(first)) merged.set(first, new WeakMap());
    if (merged.get(first).has(second)) return merged.get(first).get(second);
    const result = first.slice();
    for (let index = 0; index < result.length; index++) if (second[index] > result[index]) result[index] = second[index];
    merged.get(first).set(second, result);
    return result;
  }

  /** How nearly the words are the whole label; undefined where they are not. */
  function exactness(entry, words, joined, forms) {
    if (entry.words.join("") === joined) return RANK.exact;
    if (entry.core.join("") === joined) return RANK.core;
    const isInflected = (own) =>
      forms.joined.includes(own.join("")) || (own.length === words.length && own.every((word, i) => forms.each[i].includes(word)));
    return isInflected(entry.core) || isInflected(entry.words) ? RANK.plural : undefined;
  }

  function direct(labels, words, query) {
    const { qualities, needles } = qualitiesOf(labels, words);
    if (qualities.includes(null)) return [];
    const joined = words.join("");
    const verbatim = text.verbatim(query, labels.language);
    const forms = { joined: text.forms(joined, labels.language), each: words.map((word) => text.forms(word, labels.language)) };
    const isUnspaced = text.isUnspaced(joined);
    const hits = [];
    for (let index = 0; index < labels.entries.length; index++) {
      let worst = Labels.WHOLE;
      for (let word = 0; word < qualities.length && worst; word++) worst = Math.min(worst, qualities[word][index]);
      if (!worst) continue;
      const entry = labels.entries[index];
      let rank = RANK_OF_QUALITY[worst];
      if (entry.verbatim === verbatim) rank = RANK.verbatim;
      else if (worst === Labels.WHOLE || isUnspaced) rank = exactness(entry, words, joined, forms) ?? rank;
      // Without spaces, words that stand together are the likelier match.
      hits.push({ entry, rank, edits: isUnspaced && !entry.words.join("").includes(joined) ? 0.1 : 0, needles });
    }
    return hits;
  }

  /** Labels that have every word, given that some are mistyped. */
  function near(labels, words) {
    const { qualities } = qualitiesOf(labels, words);
    const choices = words.map((word) => {
      // A short word that the labels hold is far likelier meant than mistyped.
      const mayBeTypo = word.length >= (labels.vocabulary.has(word) ? 5 : 4) && !/\d/.test(word);
      return mayBeTypo ? labels.nearWords(word) : [];
    });
    const hits = [];
    // A hit has at least one correction, so few labels need a closer look.
    const candidates = new Set(choices.flat().flatMap(({ word }) => labels.places(word).map((at) => labels.owner[at])));
    candidates.forEach((index) => {
      const entry = labels.entries[index];
      let edits = 0;
      const corrected = [];
      for (let word = 0; word < words.length; word++) {
        if (qualities[word]?.[index]) {
          corrected.push(words[word]);
          continue;
        }
        const choice = choices[word].find((candidate) => entry.words.includes(candidate.word));
        if (!choice) return;
        edits += choice.edits + (labels.vocabulary.has(words[word]) ? 1 : 0);
        corrected.push(choice.word);
      }
      if (edits > 0 && edits <= Math.max(2, words.length)) hits.push({ entry, rank: RANK.near, edits, needles: corrected });
    });
    return hits;
  }

  /** `tshirts` and `ecigarettes`: an initial run together with the last word of a label. */
  function abbreviated(labels, [word, ...others]) {
    if (others.length || word.length < 5 || labels.vocabulary.has(word)) return [];
    const rests = text.forms(word.slice(1), labels.language);
    return labels.entries
      .filter(({ core }) => core.length === 2 && core[0][0] === word[0] && rests.includes(core[1]))
      .map((entry) => ({ entry, rank: RANK.near, edits: 0.5, needles: entry.core }));
  }

  /** The words that were not kept, as the reader typed them where that can be told. */
  function leftOut(query, kept) {
    let position = 0;
    return query.split(/\s+/).flatMap((typed) => {
      const own = text.words(typed);
      const dropped = own.filter(() => !kept.includes(position++));
      return dropped.length && dropped.length === own.length ? typed.replace(/[,;]$/, "") : dropped;
    });
  }

  /** The most words that one label holds together; of equal sets, one that is a label, then the last words. */
  function bestSubset(labels, words) {
    const { qualities } = qualitiesOf(labels, words);
    const counts = words.map((word) => word.length > 1 && !text.isStopWord(word));
    let chosen = { score: 0, kept: [] };
    const sought = [...words.keys()].filter((word) => counts[word] && qualities[word]);
    const least = words.map((word, at) => (word.length > 3 && at === words.length - 1 ? Labels.PREFIX : Labels.WHOLE));
    for (let index = 0; index < labels.entries.length; index++) {
      let kept;
      for (const word of sought) if (qualities[word][index] >= least[word]) (kept ??= []).push(word);
      const score = kept ? kept.length * 1000 + (labels.entries[index].core.length <= kept.length ? 100 : 0) + kept.at(-1) : 0;
      if (score > chosen.score) chosen = { score, kept };
    }
    return chosen.kept;
  }

  /** What was looked for, in the label's own spelling. */
  function spelt({ entry, needles }) {
    const own = text.spellings(entry.label);
    return needles.map((needle) => own.find((word) => text.fold(word) === needle) ?? needle).join(" ");
  }

  /** Best first, and of one term only its best label. */
  function ranked(hits) {
    hits.sort((a, b) => a.rank - b.rank || a.edits - b.edits || a.entry.wordiness - b.entry.wordiness || a.entry.start - b.entry.start);
    const seen = new Set();
    return hits.filter(({ entry }) => !seen.has(entry.term) && seen.add(entry.term));
  }

  /**
   * @returns {{hits, corrected?: string, leftOut?: string[]}} `corrected` and `leftOut` are set only
   * where no label matched the query as typed. With `asTyped`, neither is tried.
   */
  function match(labels, query, { asTyped = false } = {}) {
    const words = text.words(query).slice(0, MOST_WORDS);
    if (!words.length) return { hits: [] };
    const hits = direct(labels, words, query);
    if (asTyped || hits.some(({ rank }) => rank < RANK.part)) return { hits: ranked(hits) };
    const all = ranked([...hits, ...abbreviated(labels, words), ...near(labels, words)]);
    if (all.length) return { hits: all, corrected: hits.length ? undefined : spelt(all[0]) };

    const { qualities } = qualitiesOf(labels, words);
    const mended = words.map((word, index) => (!qualities[index] && word.length > 5 && labels.nearWords(word).find(({ edits }) => edits < 2)?.word) || word);
    const kept = bestSubset(labels, mended);
    if (!kept.length) return { hits: [] };
    const rest = kept.map((index) => mended[index]);
    const found = ranked(direct(labels, rest, rest.join(" ")));
    return {
      hits: found,
      corrected: kept.some((index) => mended[index] !== words[index]) && found.length ? spelt({ entry: found[0].entry, needles: rest }) : undefined,
      leftOut: leftOut(query, kept),
    };
  }

  return Object.assign(match, { RANK, spelt });
})();
