import assert from "node:assert/strict";
import { test } from "node:test";

import { filterOf } from "../../engine/search/filter.js";
import { languageOf } from "./support.mjs";

const CASES = [
  ["en", "battery", ["batteries, electric", "battery jars"], ["batter"]],
  ["en", "knives", ["knife steels"], ["penknives"]],
  ["en", "ice", ["ice cream", "edible ices", "iced tea"], ["service", "rice", "office lamps"]],
  ["en", "electric batt", ["batteries, electric"], ["battery jars"]],
  ["en", "sun glasses", ["sunglasses", "glasses against the sun"], ["glasses"]],
  ["en", "teeshirt", ["tee-shirts"], ["shirts"]],
  ["en", "90648", ["090648"], ["090649"]],
  ["en", "umbrela", [], ["umbrellas"]],
  ["en", " ?", ["anything"], []],
  ["fr", "cheval", ["fers à chevaux"], ["cheveux"]],
  ["fr", "oeufs", ["blanc d’œuf"], ["bœufs"]],
  ["es", "luz", ["luces de freno"], ["merluza"]],
  ["de", "Eis", ["Speiseeis", "Eiswürfel"], ["Reis", "Preise", "Dienstleistungen"]],
  ["de", "Batterie", ["Autobatterien", "Autobatterieladegeräte"], ["Bakterien"]],
  ["zh", "电池", ["蓄电池箱"], ["电话"]],
  ["ko", "차", ["녹차"], ["커피"]],
];

for (const [language, query, kept, hidden] of CASES) {
  test(`the filter "${query}" keeps ${kept.join("; ") || "nothing"}`, () => {
    const all = [...kept, ...hidden];
    const rows = all.map((text) => [{ text, language }]);
    const matches = filterOf(rows, languageOf)(query);
    assert.deepEqual(
      all.filter((_, at) => matches[at]),
      kept,
    );
  });
}

test("each text of a row has the forms of its own language, and the words may be in any of them", () => {
  const row = [
    { text: "knives", language: "en" },
    { text: "couteaux", language: "fr" },
  ];
  assert.deepEqual(filterOf([row, row.slice(1), []], languageOf)("knife couteau"), [true, false, false]);
});
