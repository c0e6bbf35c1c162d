import assert from "node:assert/strict";
import { test } from "node:test";

import { Language } from "../../engine/words/language.js";

const plurals = new Language("en", {
  endings: { s: "", ss: "ss", ie: "y", ies: "y", "^mice": "^mouse" },
  prefixes: [],
  shortest: 3,
  loose: false,
});

test("the longest ending that leaves enough of the word counts", () => {
  const words = ["hats", "glass", "berries", "pies", "as", "mice", "pumice", "constructor"];
  assert.deepEqual(
    words.map((word) => plurals.stem(word)),
    ["hat", "glass", "berry", "pie", "as", "mouse", "pumice", "constructor"],
  );
});

test("a word's forms are itself and all that have its stem", () => {
  assert.deepEqual(plurals.forms("berries"), ["berries", "berrys", "berrie", "berry"]);
  assert.deepEqual(plurals.forms("mouse").toSorted(), ["mice", "mouse", "mouses"]);
  assert.deepEqual(plurals.forms("glass"), ["glass"]);
});

test("a bare list of endings is tried at each place, with and without an article", () => {
  const listed = new Language("xx", {
    endings: { n: "", en: "" },
    prefixes: ["al"],
    shortest: 4,
    loose: true,
  });
  assert.equal(listed.stem("kannen"), "kann");
  for (const form of ["kann", "kanne", "alkannen"]) assert.ok(listed.forms("kannen").includes(form), form);
  assert.ok(listed.forms("alkann").includes("kannen"));
});
