// Loads what suggestions need, on first use, and again after a failure.

import { attempt, once, pause } from "../waiting.js";
import { tokens } from "./weighting.js";
import { Suggester, voterOf } from "./suggester.js";
import { WordTable } from "./table.js";

/** @import { Indexes } from "../indexes.js" */
/** @import { Host } from "../types.js" */

/**
 * Evidence is a heading or note item, with its passages that speak for a class. A passage without a text is
 * the whole item.
 * @typedef {[inClass: number, role: string, language: string, text: string, [number, string?][]]} Evidence
 */

/** The page may draw after this many texts of a long filing. The number is a judgement. */
const TEXTS_A_SLICE = 500;

/** This class holds a volume's word tables and its suggester, and loads each when it is first needed. */
export class Meaning {
  #host;
  #indexes;
  #tables = once(async () => {
    const open = (/** @type {string} */ code) => WordTable.open(this.#indexes.languageOf(code), this.#host);
    const opened = await Promise.all(this.#host.volume.wordTables.map(open));
    return new Map(opened.map((table) => [table.language.code, table]));
  });
  #suggester = once(() => this.#makeSuggester());
  #acceptedVote = once(async () => {
    const [suggester, parts] = await Promise.all([this.suggesterFor([]), this.#indexes.accepted()]);
    await suggester.tables.get(this.#host.language)?.loadPart("accepted");
    await suggester.add(
      parts.flat().map((accepted) => ({ ...accepted, text: accepted.labels[0], accepted })),
    );
  });

  /**
   * @param {Host} host
   * @param {Indexes} indexes
   */
  constructor(host, indexes) {
    this.#host = host;
    this.#indexes = indexes;
  }

  /**
   * Returns the table of the page's language with the words of these texts loaded, if there is a table.
   * @param {string[]} texts
   */
  async tableFor(texts) {
    const table = (await this.#tables.get()).get(this.#host.language);
    if (!table) return table;
    /** @type {Set<string>} */
    const words = new Set();
    for (const [at, text] of texts.entries()) {
      if (at > 0 && at % TEXTS_A_SLICE === 0) await pause();
      for (const word of tokens(text)) words.add(word);
    }
    await table.load([...words]);
    return table;
  }

  /**
   * Returns the suggester, ready to judge these texts.
   * @param {string[]} texts
   */
  async suggesterFor(texts) {
    return (await Promise.all([this.#suggester.get(), this.tableFor(texts)]))[0];
  }

  /** Gives an office's own terms their vote. They may be many, so the first suggestions do without. */
  joinAccepted() {
    return this.#acceptedVote.get();
  }

  /**
   * Starts to fetch the query's words while literal results are drawn. What fails here is fetched again
   * when it is needed, and is told of then.
   * @param {string} query
   */
  fetchAhead(query) {
    const table = this.#suggester.value?.tables.get(this.#host.language);
    if (!table) return;
    const words = tokens(query);
    attempt(table.load(words));
    if (/(?:^|\s)\p{L}{2}$/u.test(query)) attempt(table.loadAhead(words.at(-1) ?? ""));
  }

  /**
   * Returns the table, if it can judge the query with nothing more to load.
   * @param {string} query
   */
  tableAtHand(query) {
    const table = this.#suggester.value?.tables.get(this.#host.language);
    return table?.isLoaded(tokens(query)) ? table : undefined;
  }

  /** Loads the labels, the notes and the core of each table, and makes voters of the labels and notes. */
  async #makeSuggester() {
    /** @type {Promise<Evidence[]>} */
    const evidence = this.#host.volumeData("evidence");
    const cores = this.#tables
      .get()
      .then((all) =>
        Promise.all(
          [...all.values()]
            .map((table) => [
              table.loadPart("core"),
              table.language.code === this.#host.language && table.loadPhrases(),
            ])
            .flat(),
        ),
      );
    const [index, items] = await Promise.all([this.#indexes.terms(), evidence, cores]);
    const fromNotes = items.flatMap(([inClass, role, language, whole, passages]) => {
      const item = { inClass, role, language, text: whole };
      return passages.map(([classNumber, text = whole]) => ({ text, language, classNumber, item }));
    });
    const made = new Suggester(await this.#tables.get(), this.#host.language, this.#indexes.languageOf);
    // Reading the core, indexing the labels and weighing them each take long enough to be felt.
    await pause();
    const fromLabels = index.labels.entries.map(voterOf);
    await pause();
    await made.add([...fromLabels, ...fromNotes]);
    return made;
  }
}
