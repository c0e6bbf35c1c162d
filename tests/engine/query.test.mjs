import assert from "node:assert/strict";
import { test } from "node:test";

import { answer } from "../../engine/search/query.js";
import { indexesOf } from "./support.mjs";

const indexes = indexesOf({ "090648": "sunglasses", 250001: "basic hats", 300001: "三明治" });
const [index, former] = [await indexes.terms(), await indexes.former()];
const ask = (query) => answer(query, index, former, { en: { class: "Class {number}" } });

test("a basic number is read as one, whatever a language calls it", () => {
  const names = [
    "Basic No.",
    "basic number",
    "Numéro de base n°",
    "Basisnummer",
    "Базовый номер",
    "基本编号",
  ];
  for (const query of [...names.map((name) => `${name} 090648`), "Class 9, No. 90648", "09 0648"])
    assert.deepEqual(
      ask(query).hits.map(({ entry }) => entry.label),
      ["sunglasses"],
      query,
    );
  assert.deepEqual(ask("Basic No. 099999").hits, []);
});

test("a class is read as one, with its word before it or after it", () => {
  const queries = ["第9类", "第９類", "第九类", "제9류", "9. Klasse", "Nice class 9", "класс 9"];
  for (const query of queries) assert.equal(ask(query).classNumber, 9, query);
  assert.deepEqual(
    ["第二十五类", "三十类"].map((query) => ask(query).classNumber),
    [25, 30],
  );
});

test("a number among words is no class or basic number", () => {
  for (const query of ["9 hats", "100000 hats", "I sell hats from a shop at 090648", "三", "三明治"])
    assert.equal(ask(query).isNumber, undefined, query);
});
