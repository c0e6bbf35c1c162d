// This module asks the engine about a query, and sorts its reply into groups by whose word each offer is.

import { attempt } from "../engine/waiting.js";
import { itemOf } from "./review.js";

/** @import { AcceptedHit, Reply } from "../engine/search/search.js" */
/** @import { Suggestion } from "../engine/suggest/suggester.js" */
/** @import { AcceptedTerm, FormerTerm, Hit, ListItem, Term } from "../engine/types.js" */
/** @import { Volume } from "./types.js" */

/**
 * An offer is a term to choose, a class to open, or a deleted term that is only told of.
 * @typedef {object} Offer
 * @property {number} [classNumber]
 * @property {string} label
 * @property {string[]} notes
 * @property {Term["later"]} [later]
 * @property {ListItem} [item]
 * @property {() => Group} [open] It gives the terms of a suggested class.
 */
/** @typedef {{kind: "official" | "accepted" | "suggested", title: string, offers: Offer[]}} Group */
/** @typedef {{groups: Group[], remarks: string[], hasFailed?: boolean, isWhole?: boolean}} Found */

/** This class words the replies of one volume. */
export class Offers {
  #volume;

  /** @param {Volume} volume */
  constructor(volume) {
    this.#volume = volume;
  }

  /**
   * Yields the literal matches if they can be shown at once, and then the whole reply.
   * @param {string} query
   * @returns {AsyncGenerator<Found>}
   */
  async *search(query) {
    const { engine, index, former, data } = this.#volume;
    const answer = engine.query.answer(query, index, former);
    const first = await engine.reply.first(answer, query);
    if (first?.hits.length) yield this.#found(query, first, []);
    const hasOwn = data.acceptedParts > 0 && (!answer.isNumber || Boolean(answer.groups?.length));
    const vote = hasOwn && data.suggests ? await attempt(engine.accepted.joinVote()) : {};
    const reply = await engine.reply.whole(answer, query);
    const meant = (!reply.leftOut && reply.corrected) || query;
    const own = hasOwn && !reply.parts ? await attempt(engine.accepted.search(meant, reply.hits)) : {};
    const hasFailed = vote.hasFailed || reply.hasFailed || own.hasFailed;
    yield { ...this.#found(query, reply, own.value ?? []), hasFailed, isWhole: true };
  }

  /**
   * @param {string} query
   * @param {Reply} reply
   * @param {AcceptedHit[]} accepted
   * @returns {Found}
   */
  #found(query, reply, accepted) {
    const { t, data } = this.#volume;
    const { hits, former, near = [], classes = [], alternatives = [], parts, aside, classNumber } = reply;
    const ofHit = (/** @type {Pick<Hit<Term | AcceptedTerm>, "entry">} */ { entry }) =>
      this.#term(entry.term, entry.label);
    /** @type {Group[]} */
    const groups = [
      classNumber
        ? this.#termsOf(classNumber, [])
        : { kind: "official", title: t("picker_terms", { version: data.citation }), offers: hits.map(ofHit) },
      { kind: "official", title: t("former_hits"), offers: former.map((hit) => this.#former(hit)) },
      { kind: "accepted", title: t("accepted_hits"), offers: accepted.map(({ hit }) => ofHit(hit)) },
      { kind: "suggested", title: t("suggested_classes"), offers: classes.map((each) => this.#class(each)) },
      {
        kind: "suggested",
        title: t("describe_depends"),
        offers: alternatives.map((entry) => ofHit({ entry })),
      },
      { kind: "suggested", title: t("near_in_meaning"), offers: near.map(ofHit) },
      ...(parts ?? []).map((part) => this.#part(part)),
    ];
    const none = near.length ? "no_literal_terms" : "no_terms";
    const remarks = [
      reply.corrected && t("corrected", { query: reply.corrected }),
      reply.leftOut?.length && t("left_out", { words: reply.leftOut.join(", ") }),
      !hits.length && !parts && !classNumber && t(none, { query: query.trim(), version: data.citation }),
      ...(parts ?? []).map(
        ({ text, classes }) => !classes.length && `${t("draft_quoted", { text })} ${t("describe_unknown")}`,
      ),
      aside?.length && `${t("describe_aside")} ${aside.map((text) => t("draft_quoted", { text })).join(" ")}`,
    ];
    return {
      groups: groups.filter(({ offers }) => offers.length),
      remarks: remarks.flatMap((each) => each || []),
    };
  }

  /**
   * @param {Term | AcceptedTerm} term
   * @param {string} label
   * @returns {Offer}
   */
  #term(term, label) {
    const { t } = this.#volume;
    const offer = { classNumber: term.classNumber, label, item: itemOf(term, label, this.#volume) };
    return "list" in term
      ? { ...offer, notes: [t("on_list", { number: term.classNumber, name: term.list })] }
      : { ...offer, notes: [], later: term.later };
  }

  /**
   * Offers today's term for a former wording, so that nothing is chosen in a class that it has left.
   * @param {Hit<FormerTerm>} hit
   * @returns {Offer}
   */
  #former({ entry: { term, label } }) {
    const { t, index } = this.#volume;
    const today = index.byNumber.get(term.now);
    const fate = `${t(`kind_${term.kind}`)} ${term.when}.`;
    if (!today) return { label, notes: [fate] };
    const wording = today.labels.includes(label) ? label : today.labels[0];
    return { ...this.#term(today, wording), notes: [`${t("draft_quoted", { text: label })} – ${fate}`] };
  }

  /**
   * @param {Suggestion} suggestion
   * @returns {Offer}
   */
  #class({ number, confidence, neighbours, isForOwnBrand }) {
    const { t, index } = this.#volume;
    const nearest = neighbours.flatMap(({ voter }) => voter.entry?.term ?? []);
    return {
      classNumber: number,
      label: `${t("class", { number })}, ${t(`confidence_${confidence}`)}`,
      notes: [isForOwnBrand ? t("describe_own_brand") : "", index.classes[number].heading],
      open: () => this.#termsOf(number, nearest),
    };
  }

  /**
   * Returns all the terms of a class, with the nearest first and the rest in the order of the alphabet.
   * @param {number} number
   * @param {Term[]} nearest
   * @returns {Group}
   */
  #termsOf(number, nearest) {
    const { t, index, language, data } = this.#volume;
    const { compare } = new Intl.Collator(language);
    const isOwn = (/** @type {Term} */ term) => term.classNumber === number;
    const all = index.terms.filter(isOwn).sort((a, b) => compare(a.labels[0], b.labels[0]));
    const terms = [...new Set([...nearest.filter(isOwn), ...all])];
    const offers = terms.flatMap((term) => term.labels.map((label) => this.#term(term, label)));
    const title = `${t("picker_terms", { version: data.citation })} · ${t("class", { number })}`;
    return { kind: "official", title, offers };
  }

  /**
   * Returns the classes and terms for one part of a description of a business.
   * @param {NonNullable<Reply["parts"]>[number]} part
   * @returns {Group}
   */
  #part({ text, classes, proposals }) {
    const { t, index } = this.#volume;
    const terms = proposals.flatMap(({ item, classNumber, isForOwnBrand }) => {
      const term =
        item.kind === "accepted"
          ? { ...item, labels: [item.label] }
          : item.kind === "official" && index.byNumber.get(item.number);
      if (!term) return [];
      const offer = this.#term({ ...term, classNumber }, item.label);
      return { ...offer, notes: [...offer.notes, isForOwnBrand ? t("describe_own_brand") : ""] };
    });
    const title = `${t("draft_quoted", { text })} · ${t("suggested_classes")}`;
    return { kind: "suggested", title, offers: [...classes.map((each) => this.#class(each)), ...terms] };
  }
}
