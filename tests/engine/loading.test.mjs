import assert from "node:assert/strict";
import { test } from "node:test";

import { engineFor } from "../../engine/bundles/engine.js";
import { hostWith, termData } from "./support.mjs";

const TERMS = termData({ "090001": "tide clocks", 250001: "wool scarves", 250002: "hats" });

function started(data) {
  return engineFor(hostWith(data, { citation: "NCL 12-2024", suggests: true, wordTables: [] }));
}

test("an index that failed to load is tried again, and is then kept", async () => {
  const data = {};
  const { indexes } = started(data);
  await assert.rejects(indexes.terms(), /en\/terms could not be loaded/);
  data["en/terms"] = TERMS;
  assert.equal((await indexes.terms()).byNumber.get("250002").classNumber, 25);
  assert.equal(await indexes.terms(), await indexes.terms());
});

test("a reply without suggestions says why, and the next has them", async () => {
  const data = { "en/terms": TERMS, "en/former": [] };
  const { indexes, query, reply } = started(data);
  const answer = query.answer("hat", await indexes.terms(), await indexes.former());
  const failed = await reply.whole(answer, "hat");
  assert.deepEqual(
    [failed.hits.length, failed.classes, failed.failure.message],
    [1, undefined, "en/evidence could not be loaded"],
  );
  data["en/evidence"] = [];
  const { classes, failure } = await reply.whole(answer, "hat");
  assert.deepEqual([classes[0].number, failure], [25, undefined]);
});

test("a check without suggestions judges the wording, and says what is missing", async () => {
  const { check } = started({ "en/terms": TERMS, "en/former": [], "en/headings": [] });
  const { results, failure } = await check.run("Class 25: hats; tide clocks; capes; hats", () => true);
  assert.deepEqual(
    results.map(({ verdict, repeats }) => [verdict, repeats]),
    [
      ["official", undefined],
      ["wrong-class", undefined],
      ["unknown", undefined],
      ["official", 1],
    ],
  );
  assert.match(failure.message, /evidence/);
  assert.equal(await check.run("hats", () => false), "stopped");
});

test("a class or a number is answered in any of its spellings", async () => {
  const { indexes, query } = started({ "en/terms": TERMS, "en/former": [] });
  const [index, former] = [await indexes.terms(), await indexes.former()];
  const found = (text) => {
    const { classNumber, hits } = query.answer(text, index, former);
    return classNumber ?? hits[0]?.entry.label;
  };
  assert.deepEqual(["Class 25", "cl. 7", "90001", "25 2", "250009"].map(found), [
    25,
    undefined,
    "tide clocks",
    "hats",
    undefined,
  ]);
});
