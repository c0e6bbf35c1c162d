import assert from "node:assert/strict";
import { test } from "node:test";

import { match } from "../../engine/search/match.js";
import { byHead } from "../../engine/suggest/head.js";
import { weighted } from "../../engine/suggest/weighting.js";
import { sifted } from "../../engine/suggest/sense.js";
import { Space } from "../../engine/suggest/space.js";
import { Suggester } from "../../engine/suggest/suggester.js";
import { WordTable } from "../../engine/suggest/table.js";
import { english, hostWith, labelsOf, languageOf } from "./support.mjs";

const WEIGHTING = {
  head_first: false,
  links: { ",": 0, "(": 0, for: Math.log(0.5) },
  after_any_link: 0,
  ends_part: 0,
  head: Math.log(3),
  position: 0,
};

// Six dimensions. "w" is a weight of 1, and "/", "4" and "H" are the coordinates (7, 7), (7, 0) and (0, 7).
const WORDS = { boots: "w///", shoes: "w//4", speakers: "wAAA", sneakers: "w//H", tape: "wAA4" };

async function opened() {
  const words = Object.keys(WORDS).sort();
  const part = (own) => ({ words: own.join(" "), vectors: own.map((word) => WORDS[word]).join("") });
  const index = {
    dimensions: 6,
    levels: [-1, 0, 0, 0, 0, 0, 0, 1],
    weightZero: 48,
    weightSteps: 8,
    weighting: WEIGHTING,
    shards: ["boots", "sneakers"],
  };
  const data = {
    "words/en/index.js": index,
    "words/en/0.js": part(words.slice(0, 2)),
    "words/en/1.js": part(words.slice(2)),
  };
  return WordTable.open(english, hostWith(data));
}

const rounded = (values) => [...values].map((value) => Math.round(value * 100) / 100);

test("a word's shard is loaded when it is needed, and serves its singular too", async () => {
  const table = await opened();
  await table.load(["shoe"]);
  assert.deepEqual(
    [table.isLoaded(["boots"]), table.isLoaded(["tape"]), table.vector("tape")],
    [true, false, undefined],
  );
  assert.deepEqual(rounded(table.vector("shoe").direction), [0.41, 0.41, 0.41, 0.41, 0.41, -0.41]);
  assert.equal(table.vector("shoe").weight, 1);
});

test("a half-typed word's shard is loaded once it can be no other", async () => {
  const table = await opened();
  const loaded = () => [table.isLoaded(["shoes"]), table.isLoaded(["speakers"])];
  await table.loadAhead("sn");
  assert.deepEqual(loaded(), [false, false]);
  await table.loadAhead("sp");
  assert.deepEqual(loaded(), [false, true]);
});

test("the head noun counts more, and what follows a linking word less", () => {
  const weights = (weighting) =>
    rounded(weighted("Ski boots for [young] dogs", weighting).map(([, weight]) => weight));
  assert.deepEqual(weights(WEIGHTING), [1, 3, 0.5, 0.5]);
  assert.deepEqual(weights({ ...WEIGHTING, head_first: true }), [3, 1, 0.5, 0.5]);
});

test("a text is as like itself as can be, whether or not its words have vectors", async () => {
  const table = await opened();
  await table.load(Object.keys(WORDS));
  const texts = ["boots", "gnomon boots", "gnomon for quoits"];
  const space = await new Space(new Map([["en", table]]), languageOf).fill(
    texts.map((text) => ({ text, language: "en" })),
  );
  assert.deepEqual(rounded(texts.map((text, at) => space.similarities(text, "en")[at])), [1, 1, 1]);
  assert.equal(space.similarities("qzxwvk", "en"), null);
});

test("the quick ways to a likeness give the cosine", async () => {
  const table = await opened();
  await table.load(Object.keys(WORDS));
  const words = Object.keys(WORDS);
  const space = await new Space(new Map([["en", table]]), languageOf).fill(
    words.map((text) => ({ text, language: "en" })),
  );
  const inSixths = [4, 2, -4, 6, -6].map((sixths) => sixths / 6);
  assert.deepEqual(rounded(space.similarities("sneakers", "en")), rounded(inSixths));
  assert.deepEqual(
    rounded(space.similaritiesWith("sneakers", "en", [4, 0])),
    rounded([inSixths[4], inSixths[0]]),
  );
});

test("the class is that of the nearest texts", async () => {
  const table = await opened();
  await table.load(Object.keys(WORDS));
  for (const classNumber of [25, 10]) {
    const suggester = new Suggester(new Map([["en", table]]), "en", languageOf);
    await suggester.add([
      { text: "boots", language: "en", classNumber },
      { text: "speakers", language: "en", classNumber: 9 },
    ]);
    assert.deepEqual(
      suggester.opinion("sneakers").classes.map(({ number, confidence }) => [number, confidence]),
      [[classNumber, "likely"]],
    );
  }
});

test("a real word is not corrected to an unrelated one, and a typo is", async () => {
  const table = await opened();
  await table.load(Object.keys(WORDS));
  const labels = labelsOf(["speakers"]);
  const found = (query) => sifted(match(labels, query), query, table).hits.length;
  assert.deepEqual(["sneakers", "speekers"].map(found), [0, 1]);
});

test("a real word with another ending is another word, however near in meaning", async () => {
  const table = await opened();
  await table.load(Object.keys(WORDS));
  const found = (label) => sifted(match(labelsOf([label]), "sneakers"), "sneakers", table).hits.length;
  assert.deepEqual(["sneekers", "sneakeds"].map(found), [1, 0]);
});

test("an unknown word leans on those that begin like it", async () => {
  const table = await opened();
  await table.load(Object.keys(WORDS));
  const space = await new Space(new Map([["en", table]]), languageOf).fill([
    { text: "sneakers", language: "en" },
  ]);
  const [likeness] = space.similarities("sneakerware", "en");
  assert.ok(likeness > 0.7 && likeness < 0.9, String(likeness));
  assert.deepEqual(
    ["sneaqzxwvk", "sneakqzxwvkqzx"].map((word) => space.similarities(word, "en")),
    [null, null],
  );
});

test("a text is found by a word that got its vector only later", async () => {
  const table = await opened();
  const space = await new Space(new Map([["en", table]]), languageOf).fill([
    { text: "boot", language: "en" },
  ]);
  await table.load(["boot"]);
  assert.ok(space.similarities("boot", "en")[0] > 0.5);
});

test("weighing by the head gives a new opinion, and leaves the plain one as it was", async () => {
  const table = await opened();
  await table.load(Object.keys(WORDS));
  const suggester = new Suggester(new Map([["en", table]]), "en", languageOf);
  await suggester.add(
    ["shoes", "sneakers"].map((text, at) => ({ text, language: "en", classNumber: at + 1 })),
  );
  const sharesOf = ({ votes }) => votes.map(({ share }) => share);
  const plain = suggester.opinion("shoes boots");
  const before = sharesOf(plain);
  const weighed = byHead(plain, "shoes boots", suggester);
  assert.deepEqual(sharesOf(plain), before);
  assert.notDeepEqual(sharesOf(weighed), before);
  assert.equal(weighed.classes[0], weighed.votes[0]);
});
