// This module chooses a volume and opens it, with the data of one build only.
//
// A host page names picker.js without a stamp, so a cache may hold an old one. The stamps therefore come from
// a manifest that no cache has seen. A server ignores stamps, so the manifest is read again after each file,
// in case the site was published anew while the form stood open.

import { remembered } from "../engine/maps.js";
import { once } from "../engine/waiting.js";
import { provided } from "./scripts.js";

/** @import { Manifest, Translate, Volume } from "./types.js" */
/** @typedef {{version: string, languages: string[]}} Wish */

const ENGINE = "static/js/engine.js";

/** This is the newest manifest that has been seen. */
let manifest = pickerSettings.manifest;

/** @returns {Promise<Manifest>} */
const freshManifest = () => provided(`${pickerSettings.manifestAddress}?fresh=${Math.random()}`);

/**
 * Returns the volume for an element. As under current/, the version's first language stands in for one that
 * it lacks. No version stands in for another: then `isPublished` is false, and the rest serves to say so.
 * @param {Wish} wish
 * @param {Manifest} from
 */
export function chosen({ version, languages }, from = manifest) {
  const isPublished = !version || Object.hasOwn(from.volumes, version);
  const year = (isPublished && Number(version)) || from.inForce;
  const all = from.volumes[year];
  const [volume = all[0]] = languages.flatMap((code) => all.filter(({ language }) => language === code));
  return { ...volume, ...from.languages[volume.language], year, isPublished };
}

/**
 * Returns a function that words a caption, from the first of these sets that has it.
 * @param {Record<string, string>[]} sets
 * @returns {Translate}
 */
export const translator =
  (...sets) =>
  (key, values = {}) =>
    (sets.find((set) => key in set)?.[key] ?? key).replace(
      /\{(\w+)\}/g,
      (all, name) => `${values[name] ?? all}`,
    );

/** A build loads the files of one manifest, each once, for all the pickers on the page. */
class Build {
  /** @type {Map<string, {get(): Promise<any>}>} */
  #loaders = new Map();
  /** @type {Promise<Manifest> | undefined} */
  #nextCheck;
  /** @type {Promise<unknown>} */
  #lastCheck = Promise.resolve();

  /** @param {Manifest} own */
  constructor(own) {
    this.manifest = own;
    this.stamps = { ...own.stamps };
  }

  /** @type {<Value>(key: string, load: () => Promise<Value>) => Promise<Value>} */
  #once = (key, load) => remembered(this.#loaders, key, () => once(load)).get();

  /** @param {string} address */
  #load = (address) =>
    this.#once(address, async () => {
      const stamp = this.stamps[address] ?? this.stamps[address.replace(/[^/]*$/, "")];
      const [data] = await Promise.allSettled([provided(`${address}?v=${stamp}`)]);
      await this.#confirm();
      if (data.status === "rejected") throw data.reason;
      return data.value;
    });

  /** Fails if the site is no longer this build. Files that arrive together share one look at the manifest. */
  async #confirm() {
    this.#nextCheck ??= this.#lastCheck.then(() => {
      const check = freshManifest();
      [this.#nextCheck, this.#lastCheck] = [undefined, Promise.allSettled([check])];
      return check;
    });
    if ((await this.#nextCheck).build === this.manifest.build) return;
    if (current.value === this) current = newestBuild();
    throw new Error("the site has been published anew");
  }

  /**
   * @param {ReturnType<chosen>} choice
   * @returns {Promise<Volume>}
   */
  open({ year, language, captions }) {
    /** @type {(name: string, code?: string) => Promise<any>} */
    const volumeData = (name, code = language) => this.#load(`${year}/${code}/data/${name}.js`);
    return this.#once(`${year}/${language}`, async () => {
      const [data, inflections, engineFor] = await Promise.all([
        volumeData("volume"),
        this.#load(pickerSettings.grammarsAddress),
        this.#load(ENGINE),
      ]);
      Object.assign(this.stamps, data.stamps);
      const t = translator(captions, data.captions);
      const host = { language, year, volume: data, inflections, loadData: this.#load, volumeData, t };
      /** @type {Volume["engine"]} */
      const engine = engineFor(host);
      const [index, former] = await Promise.all([engine.indexes.terms(), engine.indexes.former()]);
      return { year, language, data, engine, index, former, t };
    });
  }
}

const newestBuild = () => once(async () => new Build((manifest = await freshManifest())));
let current = newestBuild();

/**
 * Opens the volume that an element asks for. It fails if the site lacks that version.
 * @param {Wish} wish
 */
export async function opened(wish) {
  const build = await current.get();
  const choice = chosen(wish, build.manifest);
  if (!choice.isPublished) throw new Error(`the site has no version ${wish.version}`);
  return build.open(choice);
}
