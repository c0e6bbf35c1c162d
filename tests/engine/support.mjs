// A host for the engine, with its data at hand.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

import { Indexes } from "../../engine/indexes.js";
import { Labels } from "../../engine/search/labels.js";
import { languagesOf } from "../../engine/words/language.js";

// The grammars are the real ones, as a build writes them for the browser.
const python = process.env.PYTHON ?? fileURLToPath(new URL("../../.venv/bin/python", import.meta.url));
const program = `import json
from nicepress.language.grammars import Grammars
from nicepress.problems import Report
print(json.dumps(Grammars(None, Report()).for_browser(["en", "fr", "es", "de"])))`;
const inflections = JSON.parse(execFileSync(python, ["-c", program], { encoding: "utf8" }));

export const languageOf = languagesOf(inflections);
export const english = languageOf("en");

const UNIMPORTANT = { captions: {}, vague: [] };

/** `data` holds what would be loaded: a volume's files as "en/terms", and others by their address. */
export function hostWith(data = {}, volume = {}) {
  const loadData = async (path) => data[path] ?? Promise.reject(new Error(`${path} could not be loaded`));
  return {
    language: "en",
    year: 2024,
    volume: { languages: { en: { class: "Class {number}" } }, acceptedParts: 0, captions: {}, ...volume },
    inflections,
    loadData,
    volumeData: (name, code = "en") =>
      name in UNIMPORTANT ? Promise.resolve(UNIMPORTANT[name]) : loadData(`${code}/${name}`),
  };
}

/** The content of data/terms.js for {number: "label / synonym"}. */
export function termData(terms) {
  const numbers = Object.keys(terms).sort();
  const classes = numbers.map((number) => Number(number.slice(0, 2)));
  return {
    classes: Object.fromEntries(
      classes.map((n) => [n, { kind: n < 35 ? "goods" : "services", heading: "" }]),
    ),
    terms: numbers.map((number, at) => [number - (numbers[at - 1] ?? 0), ...terms[number].split(" / ")]),
    fallbacks: {},
  };
}

export const indexesOf = (terms) => new Indexes(hostWith({ "en/terms": termData(terms), "en/former": [] }));

export const labelsOf = (labels) =>
  new Labels(
    labels.map((label) => ({ label, term: label })),
    english,
  );
