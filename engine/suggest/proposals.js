// This module proposes what a part of a description could be filed as.

import { phraseOf, isAmong } from "../words/phrase.js";

/** @import { Host, ListItem, TermIndex } from "../types.js" */
/** @import { Advice } from "./adviser.js" */
/** @import { Part } from "./description.js" */
/** @import { Neighbour } from "./suggester.js" */

/**
 * A proposal is an item that the reader can tick. It is ticked beforehand only if it says nothing that the
 * reader did not.
 * @typedef {{item: ListItem, classNumber: number, isChosen: boolean, isForOwnBrand?: boolean}} Proposal
 */

/** A part gets at most so many official terms. It is a judgement. */
const MOST_TERMS = 3;
/** A term is shown from this likeness on. It is a judgement. */
const SHOWN = 0.55;

/**
 * Returns official terms for a part, after the reader's own wording unless a term says the same.
 * @param {Part} part
 * @param {Advice} advice
 * @param {TermIndex} index
 * @param {Pick<Host, "language" | "year" | "volume">} host
 * @returns {Proposal[]}
 */
export function proposalsFor(part, { classes, doing, near }, index, { language, year: version, volume }) {
  const [first] = classes;
  if (!first) return [];
  const stemsOf = (/** @type {string} */ text) => phraseOf(text, index.labels.language).core;
  const said = stemsOf(`${part.text} ${part.object} ${index.labels.language.text("phrases.services")}`);
  const isSaid = (/** @type {string} */ label) => stemsOf(label).every((stem) => isAmong(stem, said));

  /** @type {(neighbours: Neighbour[], most: number) => Proposal[]} */
  const terms = (neighbours, most) =>
    neighbours
      .flatMap(({ voter: { entry }, likeness }) => (entry && likeness >= SHOWN ? entry : []))
      .filter(({ term }, at, all) => all.findIndex((other) => other.term === term) === at)
      .sort((a, b) => Number(isSaid(b.label)) - Number(isSaid(a.label)))
      .slice(0, most)
      .map(({ term, label }, at) => ({
        item: { kind: "official", number: term.number, label, language: term.language, version },
        classNumber: term.classNumber,
        isChosen: at === 0 && isSaid(label),
      }));

  const official = terms(
    doing ? near.filter(({ voter }) => voter.classNumber === first.number) : first.neighbours,
    MOST_TERMS,
  );
  // "bakery" names no goods, nor "plumber" a service.
  const { kind } = index.classes[first.number];
  const pattern = part.isPlace && !part.activity ? kind : doing?.object && doing.activity;
  const goods =
    part.deed ?? part.things ?? (part.activity || !part.isPlace ? (doing?.object ?? part.object) : part.text);
  const label = volume.captions[`describe_${pattern}`]?.replace("{goods}", () => goods) ?? goods;
  /** @type {Proposal} */
  const own = {
    item: { kind: "own", classNumber: first.number, label, language, version },
    classNumber: first.number,
    isChosen: true,
  };
  const brand = terms(classes.find(({ isForOwnBrand }) => isForOwnBrand)?.neighbours ?? [], 1);
  return [
    ...(official[0]?.isChosen ? [] : [own]),
    ...official,
    ...brand.map((each) => ({ ...each, isChosen: false, isForOwnBrand: true })),
  ];
}
