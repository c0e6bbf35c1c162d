// This module becomes static/js/engine.js, and is all that page scripts can call of the engine. A publisher's
// copy of a released script calls these names too, so they stay.

import { Check, MOST_CHARACTERS, MOST_ITEMS } from "../check/check.js";
import { NEEDING_ATTENTION, Verdicts, VERDICTS, verdictCaptionKey } from "../check/verdicts.js";
import { coverage } from "../groups.js";
import { isNarrowed, isTouched } from "../history/fates.js";
import { Indexes } from "../indexes.js";
import { alarmsOf } from "../lists/alarms.js";
import { asDeleted, deletedFrom } from "../lists/deleted.js";
import { asText, byClass, lines, touched } from "../lists/draft.js";
import { coverChanges, lacking, namesOf, replaced, withText } from "../lists/edits.js";
import * as formats from "../lists/formats.js";
import { linkTo, listInLink } from "../lists/links.js";
import { lexiconOf } from "../parse/lexicon.js";
import { parse, wordingsIn } from "../parse/specification.js";
import { filterOf } from "../search/filter.js";
import { answer } from "../search/query.js";
import { Search } from "../search/search.js";
import { encodingOf } from "../tables/encodings.js";
import { asCsv, asPasted, csvAsPasted } from "../tables/files.js";
import { opened } from "../tables/opening.js";
import { undone } from "../lists/undo.js";
import { Meaning } from "../suggest/meaning.js";
import { inSlices, pause } from "../waiting.js";
import { isUnspaced, spellings, wordsOf } from "../words/text.js";

/** @import { HeadingItem } from "../check/verdicts.js" */
/** @import { DraftLine } from "../lists/draft.js" */
/** @import { Lexicon } from "../parse/lexicon.js" */
/** @import { AcceptedTerm, FormerTerm, Host, NamedList, Searchable, TermIndex } from "../types.js" */

/**
 * Returns the engine for one volume.
 * @param {Host & {t(key: string): string}} host
 */
export function engineFor(host) {
  const { citation, languages } = host.volume;
  // Most visits need none of these captions, so they come with the terms and not with the page.
  const moreCaptions = async () => Object.assign(host.volume.captions, await host.volumeData("captions"));
  const indexes = new Indexes(host, moreCaptions);
  const meaning = new Meaning(host, indexes);
  const search = new Search(host, indexes, meaning);
  const check = new Check(host, indexes, meaning);
  const { languageOf } = indexes;
  const language = languageOf(host.language);
  /** Files are read without waiting, and so by the terms' words only once those have been loaded. */
  const lexicon = () => {
    const index = indexes.termsAtHand();
    return index ? lexiconOf(index, host.volume) : { language, isOfficial: () => false, isWord: () => false };
  };
  return {
    indexes,
    text: {
      words: wordsOf,
      spellings,
      isUnspaced,
      /** @type {(word: string, language: string) => string[]} */
      forms: (word, language) => languageOf(language).forms(word),
      filterOf: (/** @type {Parameters<filterOf>[0]} */ rows) => filterOf(rows, languageOf),
    },
    query: {
      /** @type {(query: string, index: TermIndex, former: Searchable<FormerTerm>) => ReturnType<answer>} */
      answer: (query, index, former) => answer(query, index, former, languages),
      inOtherLanguages: search.inOtherLanguages.bind(search),
    },
    reply: {
      first: search.first.bind(search),
      whole: search.whole.bind(search),
      described: search.described.bind(search),
    },
    accepted: { search: search.amongAccepted.bind(search), joinVote: meaning.joinAccepted.bind(meaning) },
    meaning: {
      pause,
      tableFor: meaning.tableFor.bind(meaning),
      suggesterFor: meaning.suggesterFor.bind(meaning),
    },
    fates: { isNarrowed, isTouched },
    pasted: {
      /** @type {(text: string, known: Omit<Lexicon, "language">) => ReturnType<parse>} */
      parse: (text, known) => parse(text, { language, ...known }),
    },
    check: {
      run: check.run.bind(check),
      ofLines: check.ofLines.bind(check),
      alarmsOf,
      asListItem: check.asListItem.bind(check),
      asListItems: check.asListItems.bind(check),
      isSameGoods: check.isSameGoods.bind(check),
      inSlices,
      MOST_ITEMS,
      MOST_CHARACTERS,
    },
    Verdicts: class extends Verdicts {
      static ALL = VERDICTS;
      static NEEDING_ATTENTION = NEEDING_ATTENTION;
      static captionOf = (/** @type {string} */ verdict) => host.t(verdictCaptionKey(verdict));

      /**
       * @param {TermIndex} index
       * @param {Searchable<FormerTerm>} former
       * @param {HeadingItem[]} headings
       * @param {AcceptedTerm[]} accepted
       */
      constructor(index, former, headings, accepted) {
        super({ index, former, headings, accepted, citation, languageOf });
      }
    },
    draft: {
      /** @type {(list: NamedList, index: TermIndex, former: FormerTerm[]) => DraftLine[]} */
      lines: (list, index, former) => lines(list, index, former, languageOf),
      /** @type {(list: NamedList, code: string) => ReturnType<touched>} */
      touched: (list, code) => touched(list, [host.language, code], Object.keys(languages), indexes),
      /** @type {(all: DraftLine[], order: NamedList["order"], code: string) => ReturnType<byClass>} */
      byClass: (all, order, code) => byClass(all, order, code, languageOf),
      coverage,
      /** @type {(classes: [number, DraftLine[]][], language: string, withNumbers: boolean) => string} */
      asText: (classes, language, withNumbers) => asText(classes, languages[language], withNumbers),
    },
    edits: {
      namesOf,
      wordingsIn: (/** @type {string} */ typed) => wordingsIn(typed, lexicon()),
      lacking: lacking.bind(null, languageOf),
      replaced: replaced.bind(null, languageOf),
      withText: withText.bind(null, languageOf),
      coverChanges: coverChanges.bind(null, languageOf),
    },
    listFormats: {
      ...formats,
      asDeleted,
      deletedFrom: deletedFrom.bind(null, host),
      undone,
      shelfFrom: formats.shelfFrom.bind(null, host),
      asFile: formats.asFile.bind(null, host),
      fromFile: formats.fromFile.bind(null, host),
      fromFragment: formats.fromFragment.bind(null, host),
    },
    filing: {
      asFragment: linkTo.bind(null, host),
      /** @type {(fragment: string, index: TermIndex) => ReturnType<listInLink>} */
      fromFragment: (fragment, index) => listInLink(host, fragment, index, indexes.formerAtHand()),
    },
    fileFormats: {
      /** @param {ArrayBuffer} data */
      decoded(data) {
        const encoding = encodingOf(new Uint8Array(data), lexicon());
        return encoding && new TextDecoder(encoding).decode(data);
      },
      csvAsPasted: (/** @type {string} */ text) => csvAsPasted(text, lexicon()),
      asCsv,
      asPasted,
      opened,
    },
  };
}

/** @type {any} */
const page = Reflect.get(globalThis, "nicepress");
// The bundle is run again if the grammars failed to load, and must not replace indexes that are in use.
if (page?.inflections && !page.indexes) Object.assign(page, engineFor(page));
// The picker loads this bundle as it loads data, and makes an engine for each volume that it shows.
page?.provide?.("static/js/engine.js", engineFor);
