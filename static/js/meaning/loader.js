// Loads what suggestions need, on first use, and again after a failure.
"use strict";

nicepress.meaning = (() => {
  const TEXTS_A_SLICE = 500;

  /**
   * @template Value
   * @param {() => Promise<Value>} load
   */
  function once(load) {
    /** @type {Promise<Value> | undefined} */
    let loading;
    const state = {
      /** @type {Value | undefined} */
      value: undefined,
      get: () => (loading ??= load().then((value) => (state.value = value), (error) => {
        loading = undefined;
        throw error;
      })),
    };
    return state;
  }

  /** Lets the page draw and take input. A chain of timers would idle for 4 ms each time. */
  const pause = () => Reflect.get(globalThis, "scheduler")?.postTask(() => {}) ?? new Promise((resolve) => setTimeout(resolve));

  const tables = once(async () => {
    const opened = await Promise.all(nicepress.volume.wordTables.map((language) => nicepress.WordTable.open(language)));
    return new Map(opened.map((table) => [table.language, table]));
  });

  const suggester = once(async () => {
    /** @type {Promise<[inClass: number, role: string, language: string, text: string, passages: [number, string?][]][]>} */
    const evidence = nicepress.volumeData("evidence");
    const cores = tables.get().then((all) => Promise.all([...all.values()].map((table) => table.loadCore())));
    const [index, items] = await Promise.all([nicepress.indexes.terms(), evidence, cores]);
    const fromNotes = items.flatMap(([inClass, role, language, whole, passages]) =>
      passages.map(([classNumber, text = whole]) => ({ text, language, classNumber, item: { inClass, role, language, text: whole } })));
    const made = new nicepress.Suggester(await tables.get(), nicepress.language);
    // Reading the core, indexing the labels and weighing them each take long enough to be felt.
    await pause();
    const fromLabels = index.labels.entries.map(nicepress.Suggester.voterOf);
    await pause();
    await made.add([...fromLabels, ...fromNotes]);
    return made;
  });

  /**
   * The page language's table, with the words of the texts; undefined where there is none.
   * @param {string[]} texts
   */
  async function tableFor(texts) {
    const table = (await tables.get()).get(nicepress.language);
    if (!table) return table;
    /** @type {Set<string>} */
    const words = new Set();
    for (const [at, text] of texts.entries()) {
      if (at > 0 && at % TEXTS_A_SLICE === 0) await pause();
      for (const word of nicepress.phrase.tokens(text)) words.add(word);
    }
    await table.load([...words]);
    return table;
  }

  /** @param {string[]} texts */
  async function suggesterFor(texts) {
    return (await Promise.all([suggester.get(), tableFor(texts)]))[0];
  }

  /**
   * Starts to fetch the query's words while literal results are drawn. A failure shows when they are needed.
   * @param {string} query
   */
  function fetchAhead(query) {
    const table = suggester.value?.tables.get(nicepress.language);
    if (!table) return;
    const words = nicepress.phrase.tokens(query);
    table.load(words).catch(() => {});
    if (/(?:^|\s)\p{L}{2}$/u.test(query)) table.loadAhead(words.at(-1) ?? "").catch(() => {});
  }

  /**
   * The table, if it can judge the query with nothing more to load.
   * @param {string} query
   */
  function tableAtHand(query) {
    const table = suggester.value?.tables.get(nicepress.language);
    return table?.isLoaded(nicepress.phrase.tokens(query)) ? table : undefined;
  }

  return { once, pause, tableFor, suggesterFor, fetchAhead, tableAtHand };
})();
