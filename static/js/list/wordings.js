// The wordings under which a label or a heading may also be met. Knows nothing of the page.
"use strict";

nicepress.wordings = (() => {
  const { text } = nicepress;
  const BRACKETED = /\s*[[（(][^[\]()（）]*[\]）)]/g;
  const CONJUNCTION = /\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu;
  const NAMELY = /,?\s*\b(?:namely|in particular|including|à savoir|notamment|a saber|en concreto|en particular|nämlich|insbesondere)\b[,:]?\s*|\s*à savoir[,:]?\s*/iu;
  const COMMA = /[,，、،]/u;
  const NEGATION = /(?<!\p{L})(?:not|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen)(?!\p{L})|非|除外|不/iu;

  /**
   * The same whatever the number of the nouns, the hyphens, the commas and the kind of brackets.
   * @param {string} wording
   * @param {string} language
   */
  function keyOf(wording, language) {
    const words = text.verbatim(wording, language).replaceAll("'", "").match(/[\p{L}\p{N}\p{M}%+&]+/gu) ?? [];
    return words.map((word) => text.singular(word, language)).join("");
  }

  /**
   * "batteries, electric" as "electric batteries". Only a short qualifier stands inverted.
   * @param {string} wording
   */
  function withoutCommaInversion(wording) {
    const [, head, qualifier] = wording.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/) ?? [];
    return head && !/^(?:not|for|of|except|other)\b/i.test(qualifier) ? `${qualifier} ${head}` : "";
  }

  /**
   * @param {string} label
   * @param {string} language
   * @returns {[key: string, distance: number][]}
   */
  function keysOfLabel(label, language) {
    const core = label.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g, (part) => (NEGATION.test(part) ? part : "")).replaceAll("*", "");
    const forms = [label, withoutCommaInversion(label), ...(core === label ? [] : [core, withoutCommaInversion(core)])];
    return forms.flatMap((form, at) => (form ? [/** @type {[string, number]} */ ([keyOf(form, language), at >> 1])] : []));
  }

  /**
   * Older lists invert with a dash for the head: "Helmets (Protective -)".
   * @param {string} wording
   * @param {string} language
   * @param {(wording: string) => boolean} isOfficial
   */
  function keysOfWording(wording, language, isOfficial) {
    const [, head, before, after, rest] = wording.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/) ?? [];
    // "milk, chocolate" names two things.
    const isList = isOfficial(wording.split(", ").at(-1) ?? "");
    const forms = [wording, head && `${before} ${head} ${after}${rest}`, !isList && withoutCommaInversion(wording)];
    return forms.flatMap((form) => (form ? keyOf(form, language) : []));
  }

  /**
   * The things that a wording lists. What follows "for" or "of" qualifies, and lists nothing.
   * @param {string} wording
   * @returns {string[]}
   */
  function parts(wording) {
    const { split } = nicepress.pasted;
    const [general, ...named] = split(wording, NAMELY);
    const listed = (/** @type {string} */ list) => {
      const pieces = split(list, new RegExp(`${COMMA.source}(?:${CONJUNCTION.source})?|${CONJUNCTION.source}`, "iu")).map((piece) => piece.trim()).filter(Boolean);
      const isQualified = (/** @type {string} */ piece, /** @type {number} */ at) => {
        const words = text.words(piece.replace(BRACKETED, ""));
        return NEGATION.test(piece) || (at < pieces.length - 1 ? words : words.slice(0, 1)).some(text.isStopWord);
      };
      return pieces.some(isQualified) ? [list.trim()] : pieces;
    };
    const found = [general, ...named].filter(Boolean).flatMap(listed);
    return found.length > 1 ? found : [];
  }

  /**
   * The parts of a heading item that can stand alone: the members of a plain list, and runs of them.
   * @param {string} item
   */
  function partsOfHeading(item) {
    if (NEGATION.test(item)) return [];
    const { split } = nicepress.pasted;
    const members = split(item, COMMA).map((member) => member.trim());
    const size = (/** @type {string} */ words) => text.words(words).length;
    const runs = members.flatMap((_, from) => members.slice(from).map((_, more) => ({ from, run: members.slice(from, from + more + 1).join(", ") })));
    // In "Scientific, research … apparatus" the members are no things by themselves.
    const isPlainList = members.every((member) => size(member) <= 4) && !text.words(members[0]).some((word) => text.isStopWord(word) && !CONJUNCTION.test(` ${word} `));
    const alone = isPlainList ? members.flatMap((member) => split(member, CONJUNCTION).filter((_, at, all) => all.every((each) => size(each) === 1) || (at === 0 && members.length > 1 && size(all[0]) === 1))) : [];
    const opening = runs.filter(({ from, run }) => from === 0 && size(run) > 2 && text.words(run).some(text.isStopWord));
    return [...(isPlainList ? runs : opening).map(({ run }) => run), ...alone].filter((part) => part !== item);
  }

  return { keysOfLabel, keysOfWording, parts, partsOfHeading, isIntroduced: (/** @type {string} */ wording) => NAMELY.test(wording) };
})();
