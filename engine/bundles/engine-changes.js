// Becomes static/js/engine-changes.js: what only the comparison and the audit need, beside engine.js.

import { audit, FINDINGS, MOST_CHARACTERS, MOST_ITEMS } from "../audit/audit.js";
import { portfolioOf, ROLES } from "../audit/columns.js";
import { encodingOf, ENCODINGS, rowsOf } from "../audit/table.js";
import { Lexicon } from "../audit/understanding.js";
import { marked, paired } from "../compare/marks.js";
import { anchorOf, cellsOf, COLUMNS } from "../compare/net.js";
import { Versions } from "../compare/versions.js";
import { once, pause } from "../waiting.js";

/** @import { Portfolio } from "../audit/columns.js" */
/** @import { Row } from "../audit/table.js" */
/** @import { Version } from "../compare/versions.js" */
/** @import { Host } from "../types.js" */
/** @import { engineFor } from "./engine.js" */

/** @param {Host & Pick<ReturnType<engineFor>, "indexes" | "meaning">} host */
export function changesFor(host) {
  const words = once(async () => {
    const index = await host.indexes.terms();
    await pause();
    return { index, lexicon: new Lexicon(index) };
  });
  const counter = async () => (await words.get()).lexicon.countKnownWords;
  return {
    comparison: {
      versions: (/** @type {Version[]} */ all) => new Versions(host, all),
      marked,
      paired,
      anchorOf,
      cellsOf,
      COLUMNS,
    },
    audit: {
      encodingOf: async (/** @type {Uint8Array} */ bytes) =>
        encodingOf(bytes, host.language, await counter()),
      rowsOf,
      /** @type {(rows: Row[], start?: number) => Promise<Portfolio>} */
      portfolioOf: async (rows, start) => portfolioOf(rows, await counter(), start),
      /**
       * @param {Portfolio} portfolio
       * @param {Versions} versions
       * @param {Version} chosen
       * @param {(share: number) => boolean} onProgress
       */
      async run(portfolio, versions, chosen, onProgress) {
        const classCaptions = Object.values(host.volume.languages).map((each) => each.class);
        const sources = { ...(await words.get()), versions, classCaptions, tableFor: host.meaning.tableFor };
        return audit(portfolio, chosen, sources, onProgress);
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
