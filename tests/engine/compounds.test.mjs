import assert from "node:assert/strict";
import { test } from "node:test";

import { Parts } from "../../engine/suggest/compounds.js";
import { Space } from "../../engine/suggest/space.js";
import { WordTable } from "../../engine/suggest/table.js";
import { hostWith, languageOf } from "./support.mjs";

const german = languageOf("de");
const partsOf = (word, known) => new Parts(known.split(" "), german).of(word).join(" ");

test("a compound is divided at a joint, and a part may be another form of a known word", () => {
  assert.equal(partsOf("arbeitsschuhe", "arbeit schuh"), "arbeit schuh");
  assert.equal(partsOf("eierbecher", "eier becher"), "eier becher");
  assert.equal(partsOf("rades", "rad"), "");
  assert.equal(partsOf("radsattel", "rad sattel"), "rad sattel");
  assert.equal(partsOf("hutesattel", "hut sattel"), "hut sattel");
  assert.equal(partsOf("schultaschen", "schule tasche"), "schule tasche");
});

test("the fewest parts are taken, and of those the longest head", () => {
  assert.equal(partsOf("handschuhfach", "hand schuh fach"), "hand schuh fach");
  assert.equal(partsOf("handschuhfach", "hand schuh fach handschuh"), "handschuh fach");
  assert.equal(partsOf("lederhandschuh", "leder lederhand schuh handschuh"), "leder handschuh");
});

test("a long head stands alone if the rest is unknown, and a short one does not", () => {
  assert.equal(partsOf("qzxwlampe", "lampe"), "lampe");
  assert.equal(partsOf("qzxwrad", "rad"), "");
  assert.equal(partsOf("lampeqzxw", "lampe"), "");
  assert.equal(partsOf("lampe".repeat(1000), "lampe"), "");
});

// Six dimensions, as in meaning.test.mjs. The core has "milch" and "kakao", and each other word has a shard.
async function opened(language = german) {
  const index = { dimensions: 6, levels: [-1, 0, 0, 0, 0, 0, 0, 1], weightZero: 48, weightSteps: 8 };
  const folder = `words/${language.code}`;
  const host = hostWith({
    [`${folder}/index.js`]: { ...index, shards: ["becher", "hafer"] },
    [`${folder}/core.js`]: { words: "kakao milch", vectors: "w///w/4A" },
    [`${folder}/0.js`]: { words: "becher", vectors: "wAAA" },
    [`${folder}/1.js`]: { words: "hafer", vectors: "wHHH" },
  });
  const table = await WordTable.open(language, host);
  await table.loadPart("core");
  return table;
}

const read = (table, word) => table.withParts([[word, 1]]).map(([part]) => part);

test("the last part says what a compound is, in a label as in a query", async () => {
  const space = await new Space(new Map([["de", await opened()]]), languageOf).fill(
    ["Milch", "Kakao", "Kakaomilch"].map((text) => ({ text, language: "de" })),
  );
  const [milk, cocoa, same] = space.similarities("Kakaomilch", "de");
  assert.ok(same > 0.999 && milk > cocoa, String([milk, cocoa, same]));
  const reversed = space.similarities("Milchkakao", "de");
  assert.ok(reversed[1] > reversed[0] && reversed[2] < 0.99, String(reversed));
});

test("a compound's own shard gives parts, and the shards of earlier queries do not", async () => {
  const table = await opened();
  assert.deepEqual(read(table, "hafermilch"), ["milch"]);
  await table.load(["hafermilch", "becher"]);
  assert.deepEqual(read(table, "hafermilch"), ["hafer", "milch"]);
  assert.deepEqual(read(table, "milchbecher"), ["milchbecher"]);
});

test("a language without joints divides no word", async () => {
  assert.deepEqual(read(await opened(languageOf("en")), "kakaomilch"), ["kakaomilch"]);
});
