import assert from "node:assert/strict";
import { test } from "node:test";

import { match } from "../../engine/search/match.js";
import { distance, wordsOf } from "../../engine/words/text.js";
import { english, labelsOf } from "./support.mjs";

function search(labels, query, options) {
  const result = match(labelsOf(labels), query, options);
  return { ...result, hits: result.hits.map(({ entry }) => entry.label) };
}

test("words lose case, accents, ligatures and punctuation", () => {
  assert.deepEqual(wordsOf("Crème BRÛLÉE, d’œuf [3D]*"), ["creme", "brulee", "d", "oeuf", "3d"]);
});

test("a swap of neighbours is one edit", () => {
  assert.deepEqual(
    ["kettle", "kettel", "ketle", "ktetel"].map((word) => distance("kettle", word, 2)),
    [0, 1, 1, 2],
  );
});

test("exact labels come before whole words, prefixes and parts", () => {
  const labels = ["lamp oil [fuel]", "oil for any old lamp", "lamp oilers", "headlamp oil"];
  assert.deepEqual(search(labels.toReversed(), "lamp oil").hits, labels);
});

test("a typo is corrected, and words that no label has are left out", () => {
  assert.equal(search(["tide clocks"], "tide colcks").corrected, "tide clocks");
  assert.deepEqual(search(["tide clocks"], "Qzxwvk clocks").leftOut, ["Qzxwvk"]);
  assert.deepEqual(search(["tide clocks"], "tide colcks", { asTyped: true }).hits, []);
});

test("every slip of one letter, or of two in a long word, leads back to the word", () => {
  const slips = (word) =>
    [...word].flatMap((letter, at) => {
      const [before, after] = [word.slice(0, at), word.slice(at + 1)];
      return [
        before + after,
        `${before}q${after}`,
        `${before}ж${letter}${after}`,
        before + after.slice(0, 1) + letter + after.slice(1),
      ];
    });
  const words = ["kettle", "молоток", "stethoscope"];
  const labels = labelsOf(words);
  for (const word of words) {
    const typos = word.length > 10 ? slips(word).map((typo) => `${typo.slice(0, -1)}z`) : slips(word);
    const lost = typos.filter(
      (typo) =>
        !english.forms(typo).includes(word) && !labels.nearWords(typo).some((near) => near.word === word),
    );
    assert.deepEqual(lost, []);
  }
});

test("what was typed before changes no answer", () => {
  const labels = [
    "oil lamps",
    "lamp oil",
    "lamp-oil cans",
    "knives",
    "knife rests",
    "headlamps",
    "clamps for oil cans",
  ];
  const index = () => labelsOf(labels);
  const answer = (own, query) =>
    match(own, query).hits.map(({ entry, rank, needles }) => [rank, own.highlighted(entry, needles)]);
  const used = index();
  for (const query of ["lamp oil cans", "lampoil", "knives", "knife rsets", "clamps oil qzx", "headlmap"]) {
    assert.notDeepEqual(answer(index(), query), [], query);
    const typed = [...query].map((_, at) => query.slice(0, at + 1));
    for (const each of [...typed, ...typed.toReversed()])
      assert.deepEqual(answer(used, each), answer(index(), each), each);
  }
});

test("a mistyped word gives the hits of the right one, in their order and with their ranks", () => {
  const labels = labelsOf([
    ...["umbrella rings", "umbrellas", "bicycle bells", "bicycles", "battery jars", "batteries, electric"],
    ...["deck chairs", "chairs", "chairlifts", "hats", "hat pins", "toothbrush cases", "toothbrushes"],
  ]);
  const hits = (query) => match(labels, query).hits.map(({ entry, rank }) => [entry.label, rank]);
  const typos = {
    umbrela: "umbrella",
    bycicle: "bicycle",
    baterry: "battery",
    "electric battary": "electric battery",
    chiar: "chair",
    hta: "hat",
    "tooth brsh": "toothbrush",
  };
  for (const [typo, right] of Object.entries(typos)) {
    assert.equal(match(labels, typo).corrected, right);
    assert.deepEqual(hits(typo), hits(right), typo);
  }
});

test("a label that the query may as well be a mistyping of comes after the likeliest word's", () => {
  const labels = ["hose", "hose reels", "shoes", "beach shoes"];
  assert.deepEqual(search(labels, "shose").hits, ["shoes", "beach shoes", "hose"]);
});
