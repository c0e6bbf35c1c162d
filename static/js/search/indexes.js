// Loads a volume's term index and its index of former terms. Every path holds the page's own year.
"use strict";

nicepress.indexes = (() => {
  const cache = new Map();

  function cached(name, language, decode) {
    const key = `${name} ${language}`;
    if (!cache.has(key)) {
      cache.set(key, nicepress.volumeData(name, language).then(decode));
      cache.get(key).catch(() => cache.delete(key));
    }
    return cache.get(key);
  }

  /** Side-by-side pages need only the terms, so the labels are prepared on first use. */
  function searchable(terms, language) {
    let labels;
    return {
      terms,
      get labels() {
        labels ??= new nicepress.Labels(terms.flatMap((term) => term.labels.map((label) => ({ label, term }))), language);
        return labels;
      },
    };
  }

  function terms(language = nicepress.language) {
    return cached("terms", language, (data) => {
      let previous = 0;
      const all = data.terms.map(([step, ...labels]) => {
        const number = String((previous += step)).padStart(6, "0");
        return { number, labels, classNumber: nicepress.classOf(number), language: data.fallbacks[number] ?? language };
      });
      const byNumber = new Map(all.map((term) => [term.number, term]));
      return Object.assign(searchable(all, language), { language, classes: data.classes, byNumber });
    });
  }

  /** `now` is the number that a former term has in this version, or "" where it was deleted. */
  function former(language = nicepress.language) {
    return cached("former", language, (data) => searchable(data, language));
  }

  return { terms, former };
})();
