// An office's accepted terms: their index, which loads after the official results are shown, and their rows.
"use strict";

nicepress.accepted = (() => {
  const { element, meaning, text, match } = nicepress;

  const index = meaning.once(async () => {
    const names = Array.from({ length: nicepress.volume.acceptedParts }, (_, part) => `accepted-${part}`);
    /** @type {[list: string, classNumber: number, terms: (string | [string, string])[]][][]} */
    const parts = await Promise.all(names.map((name) => nicepress.volumeData(name)));
    return parts.map((runs) => runs.flatMap(([list, classNumber, terms]) => terms.map((term) => {
      const [label, code] = typeof term === "string" ? [term, ""] : term;
      return /** @type {AcceptedTerm} */ ({ list, code, labels: [label], classNumber, language: nicepress.language });
    })));
  });

  const searchable = meaning.once(async () => {
    const sets = [];
    for (const terms of await index.get()) {
      await meaning.pause();
      sets.push(new nicepress.Labels(terms.map((term) => ({ label: term.labels[0], term })), nicepress.language));
    }
    return sets;
  });

  const voting = meaning.once(async () => {
    const [suggester, parts] = await Promise.all([meaning.suggesterFor([]), index.get()]);
    await suggester.tables.get(nicepress.language)?.loadPart("accepted");
    await suggester.add(parts.flat().map((accepted) => ({ ...accepted, text: accepted.labels[0], accepted })));
  });

  /**
   * Without those that only repeat an official hit.
   * @param {string} query
   * @param {Hit[]} official
   * @returns {Promise<{hit: Hit<AcceptedTerm>, labels: LabelSet<AcceptedTerm>}[]>}
   */
  async function search(query, official) {
    const sets = await searchable.get();
    const table = meaning.tableAtHand(query);
    const key = (/** @type {Entry<Term | AcceptedTerm>} */ { term, words }) => `${term.classNumber} ${words}`;
    const shown = new Set(official.map(({ entry }) => key(entry)));
    const code = /\d/.test(query) && text.verbatim(query).toUpperCase();
    const found = sets.flatMap((labels) => {
      const coded = code ? labels.entries.filter(({ term }) => term.code === code).map((entry) => ({ entry, rank: 0, needles: [] })) : [];
      const matches = coded.length ? { hits: coded } : match(labels, query, { asTyped: true });
      const { hits } = table ? nicepress.sense.sifted(matches, query, table) : matches;
      return hits.filter(({ entry }) => !shown.has(key(entry))).map((hit) => ({ hit, labels }));
    });
    return found.sort((a, b) => a.hit.rank - b.hit.rank || a.hit.entry.label.length - b.hit.entry.label.length);
  }

  /**
   * @param {{hit: Hit<AcceptedTerm>, labels: LabelSet<AcceptedTerm>}} found
   * @param {TermIndex} official
   */
  function row({ hit, labels }, official) {
    const { term } = hit.entry;
    const page = `${nicepress.root}${nicepress.folder()}accepted/${String(term.classNumber).padStart(2, "0")}.html`;
    const body = element("span", { class: "hit-text" }, nicepress.hits.labelOf(hit, labels), " ", element("small", { class: "list-name" }, term.list));
    const content = [nicepress.hits.chip(term.classNumber, official), " ", body, " ", element("span", { class: "number" }, term.code)];
    return nicepress.hits.row({ "data-accepted": term.list }, `${page}#find=${encodeURIComponent(term.labels[0])}`, content, nicepress.list.acceptedButton(term));
  }

  return { terms: async () => (await index.get()).flat(), joinVote: voting.get, search, row };
})();
