// A list of terms as the text of a filing, and as a link.
"use strict";

nicepress.filing = (() => {
  /** The wording that was chosen, if the term still has it in this language; else its main one. */
  const wordingOf = (chosen, term) => (term.labels.includes(chosen.label) ? chosen.label : term.labels[0]);

  /** [class number, [{chosen, term, label}]] in order. Terms that the version lacks are left out. */
  function byClass(list, index) {
    const { compare } = new Intl.Collator(index.language, { sensitivity: "base" });
    const items = list.flatMap((chosen) => {
      const term = index.byNumber.get(chosen.number);
      return term ? { chosen, term, label: wordingOf(chosen, term) } : [];
    });
    items.sort((a, b) => a.term.classNumber - b.term.classNumber || compare(a.label, b.label));
    const classes = new Map();
    for (const item of items) classes.set(item.term.classNumber, [...(classes.get(item.term.classNumber) ?? []), item]);
    return [...classes];
  }

  function asText(list, index, withNumbers) {
    const caption = nicepress.volume.languages[index.language].class;
    const lines = byClass(list, index).map(([number, items]) => {
      // An asterisk is a sign to the reader of the list, not part of the wording.
      const terms = items.map(({ term, label }) => label.replace(/ ?\*/g, "") + (withNumbers ? ` (${term.number})` : ""));
      return `${nicepress.fill(caption, { number })}: ${terms.join("; ").replace(/\.$/, "")}.`;
    });
    return lines.join("\n");
  }

  /** `#terms=090627,250224.1`, where .1 is the first synonym. A fragment never reaches the server. */
  function asFragment(list, index) {
    const parts = list.map(({ number, label }) => {
      const synonym = index.byNumber.get(number)?.labels.indexOf(label);
      return synonym > 0 ? `${number}.${synonym}` : number;
    });
    return `#terms=${parts.join(",")}`;
  }

  function fromFragment(fragment, index) {
    const terms = new URLSearchParams(fragment.slice(1)).get("terms");
    if (terms === null) return null;
    const entries = [...terms.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)].map(([, number, synonym = 0]) => {
      const labels = index.byNumber.get(number)?.labels ?? [];
      return [number, nicepress.list.entry(number, labels[synonym] ?? labels[0] ?? "")];
    });
    return [...new Map(entries).values()];
  }

  return { byClass, asText, asFragment, fromFragment };
})();
