// This script draws an office's groups among search results: a term's codes, and the groups that a code names.
"use strict";

nicepress.groupHits = (() => {
  const { element } = nicepress;
  const addressOf = (/** @type {GroupPart} */ part) => nicepress.root + nicepress.folder() + part.address;

  /**
   * Returns a link to each of a term's groups, or null if it is in none.
   * @param {GroupPart[] | undefined} parts
   */
  function codes(parts) {
    const links = parts?.map((part) => {
      const title = `${part.grouping}: ${part.title || part.code}`;
      return element("a", { href: addressOf(part), "data-group": part.code, title }, part.shown || part.title);
    });
    return links?.length ? element("span", { class: "codes" }, links) : null;
  }

  /**
   * Returns the row of a group that the search found.
   * @param {GroupPart} part
   * @param {TermIndex} index
   */
  function row(part, index) {
    const name = element("small", { class: "list-name" }, part.grouping);
    const title = element("strong", {}, [part.shown, part.title].filter(Boolean).join(" "));
    const body = element("span", { class: "hit-text" }, title, " ", name);
    const content = [nicepress.hits.chip(part.classNumber, index), " ", body];
    return nicepress.hits.row({ class: "group-hit", "data-found-group": part.code }, addressOf(part), content, null);
  }

  return { codes, row };
})();
