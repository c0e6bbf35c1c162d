// A host for the engine, with its data at hand.
import { Indexes } from "../../engine/indexes.js";
import { Labels } from "../../engine/search/labels.js";
import { languagesOf } from "../../engine/words/language.js";

// A few endings of our own. The real ones are the build's, and tests/browser/test_endings.py tries those.
const inflections = {
  en: {
    endings: { s: "", ss: "ss", ies: "y", knives: "knife" },
    prefixes: [],
    shortest: 3,
    loose: false,
    links: "for of with in from to and or the being".split(" "),
    negations: ["not", "non", "except", "other", "than"],
  },
};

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
