// Knows the versions up to the page's: which was in force when, and what changed since each.

import { remembered } from "../maps.js";
import { once } from "../waiting.js";
import { netChanges } from "./net.js";

/** @import { Host } from "../types.js" */
/** @import { NetChange, Step } from "./net.js" */

/** @typedef {{year: number, citation: string, inForce: string}} Version */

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
    /** @type {(version: Version) => Promise<Step[]>} */
    const stepsOf = ({ year }) => this.#host.loadData(`${year}/${this.#host.language}/data/step.js`);
    const load = async () =>
      netChanges(await Promise.all(this.all.filter(({ year }) => year > from).map(stepsOf)));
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
