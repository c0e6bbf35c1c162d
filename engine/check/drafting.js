// How specifications are drafted in English, French and Spanish: items that lean on others, services that
// are about goods, and wordings that offices find too vague. The patterns are of folded text.

import { split } from "../parse/split.js";
import { fold, isStopWord, wordsOf } from "../words/text.js";

/** @import { Language } from "../words/language.js" */

/** @param {string[]} alternatives */
const anyOf = (...alternatives) => String.raw`(?<![\p{L}\p{N}])(?:${alternatives.join("|")})(?![\p{L}\p{N}])`;
/** @param {string} source */
const pattern = (source) => new RegExp(source, "u");

const THE_GOODS = "goods|products|items|articles|services|produits|productos|articulos|servicios";
const AFORESAID = anyOf(
  String.raw`(?:a?fore|above|before)[- ]?(?:said|mentioned|named|listed|going)`,
  "the (?:above|preceding)(?![- ]ground)",
  String.raw`(?:these|those|said|such|ces|lesdits|desdits|auxdits|est[oa]s|dich[oa]s) (?:${THE_GOODS})`,
  String.raw`(?:${THE_GOODS}) (?:listed|mentioned|named) above`,
  String.raw`precite\w*|sus-?(?:mentionne|dit|nomme|vise)\w*|ci-dessus|qui preceden?t?|precedemment \w+`,
  String.raw`(?:antes |anteriormente |arriba )?(?:mencionad|(?:pre)?citad|antedich)[oa]s?`,
  String.raw`(?:${THE_GOODS}|l[oa]s?) (?:(?:\w+ )?anterior(?:es)?|precedentes)`,
);
const THEIR = anyOf(
  "there(?:of|fore?|to|with)|their|for (?:the )?same$|leurs|y relati[fv]e?s|ceux-ci|s'y rapportant",
  "sus|l[oa]s mism[oa]s|(?:para|de) (?:ell|est)[oa]s",
);
const REFERS = pattern(`${AFORESAID}|${THEIR}`);
const ALL = "all|none|each|any|tous|toutes|aucune?|tod[oa]s|ningun[oa]?";
const BEGINS_AS_LIMITATION = pattern(
  String.raw`^(?:(?:and|but|et|y) )?(?:` +
    String.raw`(?:(?:${ALL}|of|the|des?|les|l[oa]s|${THE_GOODS}) )*${AFORESAID}|` +
    anyOf(
      "(?:all|none) (?:of (?:which|them|these)|being|for|in (?:the|relation|connection)|included|relat\\w+)",
      "all (?:made|provided|excluding)",
      "all (?:goods|services) (?:being|included)",
      "(?:tous|toutes) (?:etant|compris|pour)|todos? (?:ellos?|incluidos)",
      "except|excluding|not including|not being|other than|with the exception|being|included in",
      "a l'ex(?:ception|clusion)|sauf|compris dans",
      "excepto|con (?:la )?(?:excepcion|exclusion)|excluyendo|salvo",
    ) +
    ")",
);
const PARTS = [
  "parts?|fittings?|accessor(?:y|ies)|components?|spares?|replacement|structural|constituent|elements?",
  "pieces?|parties|accessoires|composants|detachees|rechange|constituti[fv]\\w*|garnitures",
  "partes|piezas|accesorios|componentes|repuestos?|recambios?|guarniciones",
];
const ADVICE = [
  "informations?|advice|advisory|consult\\w+|assistance|support|provi(?:ding|sion)|services?",
  "conseils?|renseignements|fourniture|mise|disposition|prestation",
  "informacion|asesor\\w+|asistencia|servicios|facilitacion|suministro|prestacion",
];
const JOINING = [
  `${ALL}|${THE_GOODS}|relat\\w+|regard\\w*|concern\\w+|connect\\w+|respect|use|their|there\\w+|same|being`,
  "included|this|class|\\d+|rapport|matiere|lie\\w*|tout|leurs|compris\\w*|dans|cette|classe|qu[ei]|ce",
  "relacion\\w*|sobre|materia|referentes?|todo|lo|al|e|sus|est[ae]|clase|comprendid\\w+|incluid\\w+",
];
/** What an item of each kind may name and still have no class of its own. */
const ANCILLARY = {
  goods: pattern(`^(?:${PARTS.join("|")})$`),
  services: pattern(`^(?:${ADVICE.join("|")})$`),
};
const IS_JOINING = pattern(`^(?:${JOINING.join("|")})$`);
const CLAUSES = /[,:]\s*|\s(?:and|et|y|ainsi que|así como|as well as)\s/iu;

const SELLING = pattern(
  anyOf(
    "retail\\w*|wholesal\\w+|sales?|selling|mail[- ]order|(?:import|export)\\w*|trading|stores?|shops?",
    "bringing together|ventes?|commerce|regroupement|rassemblement|magasins?|boutiques?",
    "ventas?|minorista|mayorista|comercio|tiendas?|reagrupamiento|agrupamiento",
  ),
);
const ABOUT = new RegExp(
  String.raw`:|\s(?:of|for|featuring|(?:in )?(?:relat|connect|regard|respect)\p{L}* (?:to|with|of)|` +
    String.raw`concern\p{L}+|in the fields? of|namely|de(?! (?:détail|gros|vente|venta)\s)|des|du|pour|` +
    String.raw`en (?:rapport|relation|lien|relación) (?:avec|con)|relacionad[oa]s con|para)[\s,:]|\sd['’]`,
  "giu",
);
const SERVICES_OF = /^(?:services?|servicios?)$/i;
const NAMELY = pattern(anyOf("namely|being|a savoir|a saber|en concreto"));
const THAT_IS = anyOf(
  "namely|being|in the (?:nature|form) of|a savoir|en tant que|sous forme de|a saber|en concreto",
);
const EXPLAINS = pattern(
  String.raw`${THAT_IS}(?!.*\bnot\b)(.+)|[[(](?!no[nt]?\b|except|other)([^[\]()]+)[\])]$`,
);
const IN_PARTICULAR = pattern(anyOf("in particular|including|especially|notamment|y compris|en particular"));

/**
 * What is left of an item without its references to others.
 * @param {string} wording
 * @param {string | undefined} kind Of its class.
 * @returns {{role?: "dependent" | "limitation", own: string}} With a role, it has no class of its own.
 */
export function leaningOf(wording, kind) {
  const plain = (/** @type {string} */ text) => fold(text).replaceAll("’", "'");
  if (BEGINS_AS_LIMITATION.test(plain(wording))) return { role: "limitation", own: "" };
  const isAncillary = (/** @type {string} */ word) =>
    Object.entries(ANCILLARY).some(([of, words]) => (kind ?? of) === of && words.test(word));
  const isOwn = (/** @type {string} */ word) =>
    !isStopWord(word) && !IS_JOINING.test(word) && !isAncillary(word);
  const reference = plain(wording).match(REFERS);
  const before = wordsOf(plain(wording).slice(0, reference?.index));
  // "parts and fittings" leans on the others without saying so, but "consultancy" is a service.
  const leans = reference || (kind !== "services" && before.some((word) => ANCILLARY.goods.test(word)));
  if (!leans) return { own: wording };
  const after = reference ? plain(wording).slice((reference.index ?? 0) + reference[0].length) : "";
  const goesOn = /^(?:their|leurs|sus)$/.test(reference?.[0] ?? "") && wordsOf(after).some(isOwn);
  if (!before.some(isOwn) && !goesOn) return { role: "dependent", own: "" };
  if (!reference) return { own: wording };
  const clauses = split(wording, CLAUSES);
  const referring = clauses.findIndex((clause) => REFERS.test(plain(clause)));
  const last = clauses.slice(0, referring).findLastIndex((clause) => wordsOf(clause).some(isOwn));
  if (last < 0) return { own: before.filter(isOwn).join(" ") || wording };
  const end = clauses
    .slice(0, last + 1)
    .reduce((at, clause) => wording.indexOf(clause, at) + clause.length, 0);
  return { own: wording.slice(0, end) };
}

/**
 * "retail services" and "hats", of "retail services relating to hats".
 * @param {string} wording
 * @returns {{service: string, object: string} | undefined}
 */
export function serviceAbout(wording) {
  const link = [...`${wording} `.matchAll(ABOUT)].find(
    ({ index }) => !SERVICES_OF.test(wording.slice(0, index)),
  );
  if (!link) return undefined;
  const object = wording.slice(link.index + link[0].length).trim();
  return { service: wording.slice(0, link.index), object };
}

/**
 * What a wording says that it is: "manuals", of "game equipment in the nature of manuals" or "… [manuals]".
 * @param {string} wording
 */
export const explanationOf = (wording) => fold(wording).match(EXPLAINS)?.slice(1).find(Boolean);

/**
 * The word that makes a service one of selling, if it has any.
 * @param {string} wording
 */
export const sellingWordOf = (wording) => fold(wording).match(SELLING)?.[0];

/**
 * Whether the wording claims the vague one as it stands, alone or as a member of a list.
 * @param {string} wording
 * @param {string} vague
 * @param {Language} language
 */
export function claimsAsItStands(wording, vague, language) {
  const stems = (/** @type {string} */ text) =>
    wordsOf(text)
      .filter((word) => !isStopWord(word) && !SERVICES_OF.test(word))
      .map((word) => language.stem(word))
      .join(" ");
  // Examples do not limit what they follow.
  const [claim] = fold(wording).split(IN_PARTICULAR);
  const sought = stems(vague);
  if (stems(claim) === sought) return true;
  if (NAMELY.test(claim)) return false;
  const members = split(claim, /,|\s(?:and|or|et|ou|y|e|o|&)\s/u).filter((member) => member.trim());
  const at = members.findIndex((member) => stems(member) === sought);
  // A word before or after the list may qualify all of it: "vehicle cleaning and repair".
  const sharing = language.hasHeadFirst ? members.slice(at + 1) : members.slice(0, at);
  const isAlone = (/** @type {string} */ member) => !/\s/.test(member.trim()) || !stems(member).includes(" ");
  const isLinked = (/** @type {string} */ member) => !isAlone(member) && wordsOf(member).some(isStopWord);
  return at >= 0 && sharing.every(isAlone) && !members.slice(at + 1).some(isLinked);
}
