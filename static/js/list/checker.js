// Judges each item of a pasted list against this version. Knows nothing of the page.
"use strict";

nicepress.checker = (() => {
  const { text, match } = nicepress;
  const NEAREST = 3;

  // Stricter than search on purpose: only the very wording is official.
  const key = (wording, language) => text.verbatim(wording.replace(/ ?\*/g, ""), language).replace(/[.。]$/, "").replaceAll("œ", "oe");
  // Capitals lose what tells ß from ss, and in Greek the accents.
  const inCapitals = (wording, language) => key(wording, language).toLocaleUpperCase(language);

  const lookups = new WeakMap();

  function lookupOf(index, keyOf) {
    if (!lookups.has(index)) lookups.set(index, new Map());
    if (!lookups.get(index).has(keyOf)) {
      const byKey = new Map();
      const languages = new Set();
      for (const term of index.terms) {
        const language = term.language ?? nicepress.language;
        languages.add(language);
        for (const own of new Set(term.labels.map((label) => keyOf(label, language)))) byKey.set(own, [...(byKey.get(own) ?? []), term]);
      }
      lookups.get(index).set(keyOf, (wording) => [...new Set([...languages].flatMap((language) => byKey.get(keyOf(wording, language)) ?? []))]);
    }
    return lookups.get(index).get(keyOf);
  }

  /** The terms that have the wording; a class page's "a / b" counts where one term has them all. */
  function withWording(index, wording) {
    const find = lookupOf(index, /\p{Lu}/u.test(wording) && !/\p{Ll}/u.test(wording) ? inCapitals : key);
    const [first, ...others] = wording.split(" / ");
    return find(wording).length ? find(wording) : find(first).filter((term) => others.every((part) => find(part).includes(term)));
  }

  const offer = (term, wording = "") => ({ term, label: term.labels.find((label) => inCapitals(label, term.language) === inCapitals(wording, term.language)) ?? term.labels[0] });

  /** {verdict, offers: [{term, label}], fate?} */
  function judge({ wording, claimedClass, claimedNumber }, index, former) {
    const official = wording ? withWording(index, wording) : [index.byNumber.get(claimedNumber)].filter(Boolean);
    const inClass = official.filter((term) => !claimedClass || term.classNumber === claimedClass);
    const offers = (terms) => terms.map((term) => offer(term, wording));
    if (inClass.length) {
      const numbered = inClass.filter((term) => !claimedNumber || term.number === claimedNumber);
      if (numbered.length) return { verdict: "official", offers: offers(numbered) };
    }
    const earlier = wording ? withWording(former, wording) : former.terms.filter(({ number }) => number === claimedNumber);
    const wasClaimed = ({ number }) => (claimedNumber ? number === claimedNumber : nicepress.classOf(number) === claimedClass);
    const fate = earlier.findLast(wasClaimed) ?? (official.length ? null : earlier.at(-1));
    if (fate) {
      const today = index.byNumber.get(fate.now);
      const close = fate.successors.map(([number, label]) => offer(index.byNumber.get(number), label));
      return { verdict: fate.kind, fate, close, offers: today ? [offer(today, wording)] : [] };
    }
    if (official.length) return { verdict: inClass.length ? "wrong-number" : "wrong-class", offers: offers(official) };
    return { verdict: "unknown", offers: [] };
  }

  function nearest(wording, claimedClass, index) {
    const { hits, corrected, leftOut } = match(index.labels, wording);
    // With words both changed and dropped, what is found is no longer near.
    if (corrected && leftOut) return [];
    const inClass = hits.find(({ entry }) => entry.term.classNumber === claimedClass);
    const chosen = new Set([inClass, hits[0], ...hits.slice(1, NEAREST + 1)].filter(Boolean));
    return [...chosen].slice(0, NEAREST).map(({ entry }) => ({ term: entry.term, label: entry.label }));
  }

  return { key, withWording, judge, nearest };
})();
