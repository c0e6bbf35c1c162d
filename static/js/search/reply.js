// The whole reply to a query in two steps: literal matches at once, then what meaning adds and takes away.
// Knows nothing of the page.
"use strict";

/**
 * @typedef {Matches & {former: Hit<FormerTerm>[], isNumber?: boolean, classNumber?: number, isGuess?: boolean}} Answer
 * @typedef {Answer & {completions?: string[], near?: Hit[], classes?: Suggestion[], hasFailed?: boolean}} Reply
 */

nicepress.reply = (() => {
  const { match: { RANK }, meaning, sense, text } = nicepress;
  const MOST_NEAR = 30;

  /**
   * @param {Answer} answer
   * @param {string} query
   * @param {nicepress.WordTable | undefined} table
   * @returns {Reply}
   */
  function sifted(answer, query, table) {
    if (!table) return answer;
    const { hits, corrected, leftOut, completions } = sense.sifted(answer, query, table);
    const former = sense.sifted({ hits: answer.former }, query, table).hits;
    return { ...answer, hits, corrected, leftOut, completions, former, isGuess: Boolean(corrected || leftOut || !hits.length) };
  }

  /**
   * What can be shown before suggestions are loaded; null where that would be a guess at real words.
   * @param {Answer} answer
   * @param {string} query
   * @returns {Promise<Reply | null>}
   */
  async function first(answer, query) {
    if (answer.isNumber || !nicepress.volume.suggests) return answer;
    meaning.fetchAhead(query);
    const table = meaning.tableAtHand(query);
    const reply = sifted(answer, query, table);
    if (table ? reply.hits.length : reply.hits[0]?.rank <= RANK.prefix && !reply.isGuess) return reply;
    if (table || !answer.corrected || answer.leftOut) return null;
    const meant = text.words(answer.corrected);
    const mistyped = text.words(query).filter((word) => !meant.includes(word));
    const known = await meaning.tableFor(mistyped).catch(() => undefined);
    return known && mistyped.some((word) => sense.isReal(word, known)) ? null : answer;
  }

  /**
   * @param {Answer} answer
   * @param {string} query
   * @returns {Promise<Reply>}
   */
  async function whole(answer, query) {
    if (answer.isNumber || !nicepress.volume.suggests) return answer;
    const suggester = await meaning.suggesterFor([query]).catch(() => null);
    if (!suggester) return { ...answer, hasFailed: true };
    const reply = sifted(answer, query, suggester.tables.get(nicepress.language));
    // "drones [toys]" is the first hit for "drone", but does not settle its class.
    const isWholeLabel = (/** @type {Hit} */ { rank, entry }) =>
      rank <= RANK.exact || (rank === RANK.plural && (entry.core.length === entry.words.length || text.words(query).length > entry.core.length));
    const exact = reply.leftOut ? [] : reply.hits.filter(isWholeLabel).map(({ entry }) => entry);
    const { classes, near } = suggester.opinion(reply.corrected && !reply.leftOut ? reply.corrected : query, exact);
    // Shared words alone are what literal search has found already.
    if (!suggester.tables.size) return { ...reply, classes };
    const shown = new Set(reply.hits.map(({ entry }) => entry.term));
    const others = near.flatMap(({ voter: { entry } }) => (entry && !shown.has(entry.term) && shown.add(entry.term) ? entry : []));
    // With nothing better to show, the word is more likely half typed than meant.
    const isHalfTyped = !reply.hits.length && !others.length && answer.hits[0]?.rank === RANK.prefix;
    return isHalfTyped ? answer : { ...reply, classes, near: others.slice(0, MOST_NEAR).map((entry) => ({ entry, rank: RANK.near, needles: [] })) };
  }

  return { first, whole };
})();
