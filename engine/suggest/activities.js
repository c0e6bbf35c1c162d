// What is done with a thing: selling, repairing, renting, teaching, making to order, and software for it.
// The words are folded, of English, French and Spanish. No class is stated: a version's own texts give it.

import { wordsOf } from "../words/text.js";

/** @import { Language } from "../words/language.js" */

/**
 * `nouns` are heads, as in "toy store". `verbs` open a wording, as in "selling toys".
 * `asks` is how the classification words the service, by language.
 */
const ACTIVITIES = {
  selling: {
    nouns:
      "shops? e?stores? boutiques? outlets? markets? stalls? kiosks? " +
      "retail(?:ers?|ing)? wholesal\\w+ sales? " +
      "(?:re)?sell(?:ers?|ing) dealers? dealerships? merchants? mongers? traders? vendors? suppliers? " +
      "distributors? stockists? (?:im|ex)porters? showrooms? webshops? e?commerce " +
      "magasins? ventes? marchande?s? (?:re)?vendeu(?:rs?|ses?) negoce negociants? " +
      "grossistes? detaillants? " +
      "concessionnaires? importateurs? tiendas? ventas? comercios? (?:re)?vendedor(?:a|es)? mayoristas? " +
      "minoristas? comerciantes? distribuidor(?:a|es)? concesionarios? importador(?:a|es)?",
    verbs: "(?:re)?sell(?:s|ing)? retail(?:s|ing) (?:re)?vend(?:s|ons|re|o|emos|er|ent|en|e)?",
    asks: { en: "retail services", fr: "services de vente au détail", es: "servicios de venta minorista" },
  },
  repair: {
    nouns:
      "repairs? repair(?:ers?|ing|man) mechanics? maintenance servicing restor(?:ation|ers?) " +
      "reparations? reparat(?:eurs?|rices?) depannage entretien " +
      "reparacion(?:es)? reparador(?:es)? mantenimiento arreglos?",
    verbs:
      "repair(?:s|ing)? fix(?:es|ing)? mend(?:s|ing)? servicing restor(?:e|es|ing) " +
      "repar(?:e|ons|er|o|amos|ar|a) arregl(?:o|amos|ar)",
    asks: { en: "repair services", fr: "services de réparation", es: "servicios de reparación" },
  },
  installation: {
    nouns: "fitters? install(?:ers?|ation) installateurs? poseurs? instalacion instalador(?:es)?",
    verbs: "install(?:s|ing|e|ons|er)? instal(?:o|amos|ar)",
    asks: {
      en: "installation and repair services",
      fr: "services d'installation et de réparation",
      es: "servicios de instalación y reparación",
    },
  },
  rental: {
    nouns: "rentals? hire renting leasing locations? loueurs? alquiler(?:es)? arrendamiento",
    verbs: "rent(?:s|ing)? hir(?:e|es|ing) leas(?:e|es|ing) lou(?:e|ons|er) alquil(?:o|amos|ar|a)",
    asks: { en: "rental of", fr: "location de", es: "alquiler de" },
  },
  teaching: {
    nouns:
      "lessons? class(?:es)? courses? tuition tutor(?:s|ing)? teach(?:ers?|ing) instruct(?:ors?|ion) " +
      "schools? academy workshops bootcamps? cours lecons? ecoles? professeure?s? enseignement " +
      "clases cursos? lecciones escuelas? academias? profesor(?:a|es)? ensenanza",
    verbs: "teach(?:es|ing)? enseign(?:e|ons|er) ensen(?:o|amos|ar)",
    asks: { en: "education and training", fr: "éducation et formation", es: "educación y formación" },
  },
  ordered: {
    nouns: "",
    verbs: "",
    asks: {
      en: "custom manufacturing",
      fr: "fabrication sur commande pour des tiers",
      es: "fabricación por encargo para terceros",
    },
  },
  software: {
    nouns: "software apps? logiciels? applis?",
    verbs: "",
    asks: { en: "computer software", fr: "logiciels", es: "software" },
  },
};

/** @typedef {keyof ACTIVITIES} Activity */
/** @typedef {{activity: Activity | "service", object: string}} Doing */

/** @param {string} words */
export const wordPattern = (words) => new RegExp(`^(?:${words.replaceAll(" ", "|")})$`);

const PATTERNS = Object.entries(ACTIVITIES).map(([activity, { nouns, verbs }]) => ({
  activity: /** @type {Activity} */ (activity),
  noun: wordPattern(nouns),
  verb: wordPattern(verbs),
}));
const TO_ORDER = new RegExp(
  String.raw`\b(?:bespoke|custom (?:made|built)|(?:made |built )?to (?:order|measure)|on commission|` +
    String.raw`custom(?= .*\b(?:mak(?:ers?|ing)|manufactur\w+|build\w+|fabrication)\b)|` +
    String.raw`sur (?:mesure|commande)|a (?:la )?medida|por encargo)\b`,
);
/** They say neither what is done nor with what. */
const IDLE = wordPattern(
  "services? servicios? company business online internet web ligne linea empresa entreprise societe " +
    "detail gros menor mayor second hand used out",
);

/**
 * How the classification words an activity; nothing in a language of which we know none.
 * @param {string} language
 * @param {Activity} activity
 */
export const askingFor = (language, activity) =>
  /** @type {Record<string, string>} */ (ACTIVITIES[activity].asks)[language.split("-")[0]] ?? "";

/**
 * Whether it names a place that may as well offer a service.
 * @param {string} wording
 */
export const isShop = (wording) => /\b(?:shops?|boutiques?|markets?)$/i.test(wording.trim());

/** @param {string} word */
export const activityOfVerb = (word) => PATTERNS.find(({ verb }) => verb.test(word))?.activity;

/**
 * @param {string} wording
 * @param {Language} language
 * @param {(words: string[]) => Doing["activity"] | undefined} tradeOf
 * @returns {Doing | undefined}
 */
export function doingOf(wording, language, tradeOf) {
  const all = wordsOf(wording);
  if (TO_ORDER.test(all.join(" ")))
    return { activity: "ordered", object: all.join(" ").replace(TO_ORDER, "") };
  const words = wordsOf(wording.split(/[,([]/)[0]).filter((word) => !IDLE.test(word));
  while (language.isLittle(words[0])) words.shift();
  const end = words.findIndex(language.isLittle);
  const opening = end < 0 ? words : words.slice(0, end);
  const head = opening.at(language.hasHeadFirst ? 0 : -1) ?? "";
  const without = (/** @type {string} */ own) => {
    const rest = all.filter((word) => word !== own && !IDLE.test(word));
    return rest
      .slice(
        Math.max(
          0,
          rest.findIndex((word) => !language.isLittle(word)),
        ),
      )
      .join(" ");
  };
  const named = PATTERNS.find(({ noun }) => head && noun.test(head))?.activity;
  if (named) return { activity: named, object: without(head) };
  // "repair kits" are goods, but "repairing kits" may be either.
  const done =
    words.length > 1 && !/^(?:repair|rent|hire|lease|fix)$/.test(words[0]) && activityOfVerb(words[0]);
  if (done) return { activity: done, object: without(words[0]) };
  const trade = tradeOf(opening.slice(-2)) ?? tradeOf([head]);
  return trade && { activity: trade, object: without(head) };
}

/**
 * "dog walking" for "dog walker".
 * @param {string} wording
 */
export function asDeed(wording) {
  const words = wordsOf(wording);
  const deed = words.at(-1)?.replace(/(?<=\p{L}{3})[eo]rs?$/u, "ing");
  return deed && deed !== words.at(-1) ? words.with(-1, deed).join(" ") : "";
}
