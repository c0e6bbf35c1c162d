// Runs the site's classic scripts in Node, on the little that they need of core.js.
import { readFileSync } from "node:fs";

const SCRIPTS = new URL("../../static/js/", import.meta.url);

/** A fresh `nicepress` with the named scripts. `data` holds what would be loaded, by address. */
export function load(names, { language = "en", data = {}, volume = {} } = {}) {
  const loadData = async (path) => data[path] ?? Promise.reject(new Error(`${path} could not be loaded`));
  const nicepress = {
    language,
    year: 2024,
    volume: { languages: { [language]: { class: "Class {number}" } }, captions: {}, ...volume },
    classOf: (number) => Number(number.slice(0, 2)),
    fill: (text, values) => text.replace(/\{(\w+)\}/g, (whole, name) => values[name] ?? whole),
    loadData,
    volumeData: (name, code = language) => loadData(`${code}/${name}`),
  };
  for (const name of names) new Function("nicepress", readFileSync(new URL(`${name}.js`, SCRIPTS), "utf8"))(nicepress);
  return nicepress;
}

/** The content of data/terms.js for {number: "label / synonym"}. */
export function termData(terms, headings = {}) {
  const numbers = Object.keys(terms).sort();
  const classes = numbers.map((number) => Number(number.slice(0, 2)));
  return {
    classes: Object.fromEntries(classes.map((n) => [n, { kind: n < 35 ? "goods" : "services", heading: headings[n] ?? "" }])),
    terms: numbers.map((number, at) => [number - (numbers[at - 1] ?? 0), ...terms[number].split(" / ")]),
    fallbacks: {},
  };
}
