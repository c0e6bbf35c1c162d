// Answers a query from the term indexes: by class, by number or by words.
"use strict";

nicepress.query = (() => {
  const { text, match, indexes } = nicepress;

  function withoutClassWord(query) {
    const runs = (words) => text.fold(words).match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
    const captions = Object.values(nicepress.volume.languages).map((language) => language.class);
    const classWords = ["class", "classe", "clase", "cl", "no", ...captions.flatMap((caption) => runs(caption.replace("{number}", " ")))];
    return runs(query).filter((word) => !classWords.includes(word));
  }

  const wholeHit = (term) => ({ entry: { label: term.labels[0], term }, rank: 0, needles: [] });

  function byNumber(digits, index, former) {
    const [first, second] = digits;
    if (digits.length === 1 && first.length <= 2) {
      return { hits: [], classNumber: index.classes[Number(first)] && Number(first) };
    }
    const number = second ? first.padStart(2, "0") + second.padStart(4, "0") : first.length === 5 ? `0${first}` : first;
    const term = index.byNumber.get(number);
    return {
      hits: term ? [wholeHit(term)] : [],
      former: former.terms.filter((each) => each.number === number && each.kind !== "reworded").map(wholeHit),
    };
  }

  function answer(query, index, former) {
    const digits = withoutClassWord(query);
    if ([1, 2].includes(digits.length) && digits.every((word) => /^\d+$/.test(word))) {
      return { former: [], isNumber: true, ...byNumber(digits, index, former) };
    }
    const result = match(index.labels, query);
    const isGuess = result.corrected || result.leftOut || !result.hits.length;
    let formerHits = match(former.labels, query, { asTyped: true }).hits;
    if (!formerHits.length && isGuess) {
      const guess = match(former.labels, query);
      formerHits = guess.leftOut ? [] : guess.hits;
    }
    // An earlier wording of a term that is found anyway adds nothing, unless it is what was typed.
    const found = new Set(result.hits.map(({ entry }) => entry.term.number));
    const isNews = ({ entry: { term }, rank }) => term.kind !== "reworded" || term.successors.length > 0 || isGuess || rank === 0 || !found.has(term.now);
    return { ...result, former: formerHits.filter(isNews), isGuess };
  }

  /** Hits, as typed, in the other languages of this version. */
  async function inOtherLanguages(query) {
    const others = Object.keys(nicepress.volume.languages).filter((code) => code !== nicepress.language);
    const loaded = await Promise.all(others.map((code) => indexes.terms(code)));
    return loaded
      .map((index) => ({ index, hits: match(index.labels, query, { asTyped: true }).hits }))
      .filter(({ hits }) => hits.length);
  }

  return { answer, inOtherLanguages };
})();
