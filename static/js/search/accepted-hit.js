// This script draws an office's own terms among search results.
"use strict";

Object.assign(nicepress.accepted, {
  /**
   * Returns the row of an accepted term, which links to the page of the office's list that has it.
   * @param {AcceptedHit} found
   * @param {TermIndex} official
   */
  row({ hit, labels }, official) {
    const { element, hits, list } = nicepress;
    const { term } = hit.entry;
    const part = term.page && term.page > 1 ? `-${term.page}` : "";
    const page = `${nicepress.folder()}accepted/${String(term.classNumber).padStart(2, "0")}${part}.html`;
    const address = `${nicepress.root}${page}#find=${encodeURIComponent(term.labels[0])}`;
    const name = element("small", { class: "list-name" }, term.list);
    const body = element("span", { class: "hit-text" }, hits.labelOf(hit, labels), " ", name);
    const code = element("span", { class: "number" }, term.code);
    const content = [hits.chip(term.classNumber, official), " ", body, " ", code];
    const after = [nicepress.groupHits?.codes(term.groups), list.acceptedButton(term)];
    return hits.row({ "data-accepted": term.list }, address, content, after);
  },
});
