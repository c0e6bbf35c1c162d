// Full-text search of this volume's prose, through Pagefind.
"use strict";

nicepress.prose = (() => {
  const { element, text } = nicepress;
  const home = nicepress.root + nicepress.folder();
  let engine;
  let attempts = 0;
  let edition;

  // A server that revalidates by date would miss a site that was put back to an older one.
  const published = async () => (await fetch(`${home}pagefind/pagefind-entry.json`, { cache: "no-store" })).text();

  async function start() {
    // A failed import is remembered by its address, so a retry needs another.
    const pagefind = await import(`${home}pagefind/pagefind.js${attempts++ ? `?${Date.now()}` : ""}`);
    edition = await published();
    await pagefind.options({ baseUrl: "/", excerptLength: 22 });
    await pagefind.init();
    return pagefind;
  }

  /** Pagefind was given a space between any two words, which some scripts do not write. */
  const unspaced = (html) => html.replace(/(?<=([^<>])(?:<\/mark>)?) (?=(?:<mark>)?(.))/gu, (space, before, after) => ([before, after].some(text.isUnspaced) && ![before, after].some((sign) => /\w/.test(sign)) ? "" : space));

  /** The index has its ligatures spelt out, and its words divided at dashes and ellipses. */
  const inPlainWords = (query) => query.replace(/[‒–—―…]/g, " ").replace(/[ﬀ-ﬆĳĲ]/g, (sign) => sign.normalize("NFKC"));

  /** The excerpt as text and <mark> elements, made afresh so that no markup of a source survives. */
  function excerptOf(html) {
    html = unspaced(html);
    const plain = (piece) => piece.replaceAll("&lt;", "<").replaceAll("&gt;", ">");
    return html.split(/<\/?mark>/).map((piece, index) => (index % 2 ? element("mark", {}, plain(piece)) : plain(piece)));
  }

  /** For a word that it lacks, Pagefind falls back on any word that the query begins with, even "a". */
  function holdsAll(page, words) {
    const content = ` ${text.words(page.content).join(" ")}`;
    const joined = content.replaceAll(" ", "");
    return words.every((word) => {
      const stem = word.slice(0, Math.max(4, word.length - 3));
      return word.length > 5 || text.isUnspaced(word) ? joined.includes(stem) : text.forms(word, nicepress.language).some((form) => content.includes(` ${form}`));
    });
  }

  function asHit(page) {
    const section = page.sub_results.toSorted((a, b) => b.locations.length - a.locations.length)[0] ?? page;
    const title = section.title && section.title !== page.meta.title ? `${page.meta.title} › ${section.title}` : page.meta.title;
    return { address: home + section.url.replace(/^\//, ""), title: unspaced(title), excerpt: excerptOf(section.excerpt) };
  }

  /** Up to `most` hits, and whether there may be more. */
  async function search(query, most) {
    const found = await ask(query, most).catch(console.warn);
    // After a new build the old index is gone, which Pagefind reports as no result.
    if (found && (found.hits.length || edition === await published())) return found;
    engine = undefined;
    return ask(query, most);
  }

  async function ask(query, most) {
    try {
      engine ??= start();
      const { results } = await (await engine).search(text.isUnspaced(query) ? text.spellings(query).join(" ") : inPlainWords(query));
      const words = text.words(query);
      const hits = [];
      let next = 0;
      for (; next < results.length && hits.length < most; next += most) {
        const pages = await Promise.all(results.slice(next, next + most).map((result) => result.data()));
        const holding = pages.filter((page) => holdsAll(page, words));
        if (!holding.length) return { hits, hasMore: false };
        hits.push(...holding.map(asHit));
      }
      return { hits: hits.slice(0, most), hasMore: next < results.length || hits.length > most };
    } catch (error) {
      engine = undefined;
      throw error;
    }
  }

  return { search, isAvailable: location.protocol !== "file:" };
})();
