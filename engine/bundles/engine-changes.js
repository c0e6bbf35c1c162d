// This module becomes static/js/engine-changes.js. It adds to engine.js what only the comparison and the
// audit need.

import { audit, MOST_CHARACTERS, MOST_ITEMS } from "../audit/audit.js";
import { markUp } from "../compare/marks.js";
import { anchorOf, cellsOf, COLUMNS } from "../compare/net.js";
import { pairLines } from "../compare/pairing.js";
import { Versions } from "../compare/versions.js";
import { Judge } from "../audit/judge.js";
import { FINDINGS } from "../history/fates.js";
import { historyOf } from "../history/history.js";
import { lexiconOf } from "../parse/lexicon.js";
import { portfolioOf, ROLES } from "../tables/columns.js";
import { encodingOf, ENCODINGS } from "../tables/encodings.js";
import { withRole } from "../tables/pairs.js";
import { rowsOf } from "../tables/rows.js";
import { warningsOf } from "../tables/warnings.js";
import { once, pause } from "../waiting.js";

/** @import { Portfolio } from "../tables/columns.js" */
/** @import { Row } from "../tables/rows.js" */
/** @import { Version } from "../compare/versions.js" */
/** @import { Host } from "../types.js" */
/** @import { engineFor } from "./engine.js" */

/**
 * Returns the comparison and the audit for one volume, whose engine the host already has.
 * @param {Host & Pick<ReturnType<engineFor>, "indexes" | "meaning">} host
 */
export function changesFor(host) {
  const words = once(async () => {
    const index = await host.indexes.terms();
    await pause();
    return { index, lexicon: lexiconOf(index, host.volume) };
  });
  const lexicon = async () => (await words.get()).lexicon;
  return {
    comparison: {
      versions: (/** @type {Version[]} */ all) => new Versions(host, all),
      marked: markUp,
      paired: pairLines,
      anchorOf,
      cellsOf,
      COLUMNS,
    },
    audit: {
      encodingOf: async (/** @type {Uint8Array} */ bytes) => encodingOf(bytes, await lexicon()),
      rowsOf,
      /** @type {(rows: Row[], start?: number) => Promise<Portfolio>} */
      portfolioOf: async (rows, start) => portfolioOf(rows, await lexicon(), start),
      warningsOf,
      withRole,
      /**
       * @param {Portfolio} portfolio
       * @param {Versions} versions
       * @param {Version} chosen
       * @param {(share: number) => boolean} onProgress
       */
      async run(portfolio, versions, chosen, onProgress) {
        const { volume, indexes, meaning } = host;
        const judge = new Judge({
          volume,
          historyOf: historyOf.bind(null, indexes),
          suggesterFor: meaning.suggesterFor,
        });
        return audit(portfolio, chosen, { judge, lexicon: await lexicon(), versions }, onProgress);
      },
      ENCODINGS,
      FINDINGS,
      MOST_CHARACTERS,
      MOST_ITEMS,
      ROLES,
    },
  };
}

/** @type {any} */
const page = Reflect.get(globalThis, "nicepress");
if (page?.indexes) Object.assign(page, changesFor(page));
