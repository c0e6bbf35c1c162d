// Knows the versions up to the page's: which was in force when, and what changed since each.

import { remembered } from "../maps.js";
import { once } from "../waiting.js";
import { bridged, netChanges } from "./net.js";

/** @import { Host } from "../types.js" */
/** @import { NetChange } from "./net.js" */

/**
 * @typedef {object} Version
 * @property {number} year
 * @property {string} citation
 * @property {string} inForce
 * @property {boolean} [isBridged] A later version lacks texts that this one and the page's have.
 * @property {string} [lacking] This sentence says which later versions the site lacks.
 * @property {string} [uncompared] This sentence names the texts that cannot be compared with the page's.
 */

/** Holds the versions of the site in one language. The last of them is the page's. */
export class Versions {
  #host;
  /** @type {Map<number, {get(): Promise<NetChange[]>}>} */
  #since = new Map();

  /**
   * @param {Pick<Host, "language" | "loadData">} host
   * @param {Version[]} all They come oldest first.
   */
  constructor(host, all) {
    this.#host = host;
    this.all = all;
  }

  /**
   * Loads the steps after the version of that year, once, and returns their net change.
   * @param {number} from
   */
  changesSince(from) {
    /** @type {(year: number, name: string) => Promise<any>} */
    const data = (year, name) => this.#host.loadData(`${year}/${this.#host.language}/data/${name}.js`);
    const later = this.all.filter(({ year }) => year > from);
    const isBridged = this.all.some(({ year, isBridged }) => year === from && isBridged);
    const load = async () => {
      const [steps, bridge] = await Promise.all([
        Promise.all(later.map(({ year }) => data(year, "step"))),
        isBridged && data(later[later.length - 1].year, `bridge-${from}`),
      ]);
      return netChanges(bridge ? bridged(steps, bridge) : steps);
    };
    return remembered(this.#since, from, () => once(load)).get();
  }

  /**
   * Returns the version in force on a day. If the site lacks it, the nearest comes with a doubt.
   * @param {string} day It is written as 2019-03-14.
   * @returns {{version: Version, doubt?: "too_old" | "between"}}
   */
  inForceOn(day) {
    const at = this.all.findLastIndex(({ inForce }) => inForce <= day);
    if (at < 0) return { version: this.all[0], doubt: "too_old" };
    const [version, next] = this.all.slice(at);
    const isInGap = next && next.year > version.year + 1 && parseInt(day) > version.year;
    return { version, doubt: isInGap ? "between" : undefined };
  }
}
