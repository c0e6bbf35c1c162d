import assert from "node:assert/strict";
import { test } from "node:test";

import { Verdicts } from "../../engine/check/verdicts.js";
import { indexesOf, languageOf } from "./support.mjs";

const TERMS = {
  "060001": "reels of metal",
  "090001": "voting machines",
  "090002": "protective helmets",
  "090003": "batteries, electric",
  "090004": "masks [not for medical use]",
  250001: "gloves [clothing]",
  250002: "hats",
  250003: "tee-shirts",
  300001: "chocolate milk",
  300002: "chocolate",
  330001: "alcoholic beverages, except beer",
  440001: "gardening",
};
const HEADINGS = [
  [25, "Clothing, footwear, headwear", "NCL 12-2024"],
  [9, "Scientific, nautical and life-saving apparatus and instruments", "NCL 12-2024"],
  [25, "Clothing, footwear, headgear", "NCL 11-2017"],
];
const ACCEPTED = [{ list: "Manual", code: "", labels: ["Beanies"], classNumber: 25, language: "en" }];

const indexes = indexesOf(TERMS);
const verdicts = new Verdicts({
  index: await indexes.terms(),
  former: await indexes.former(),
  headings: HEADINGS,
  accepted: ACCEPTED,
  citation: "NCL 12-2024",
  languageOf,
});

for (const [claimedClass, wording, expected] of [
  [25, "HATS", "official 250002"],
  [9, "hats", "wrong-class 250002"],
  [9, "voting machine", "variant 090001"],
  [9, "Helmets (Protective -)", "variant 090002"],
  [9, "electric batteries", "variant 090003"],
  [25, "tee shirts", "variant 250003"],
  [25, "Gloves", "variant 250001"],
  [25, "Gloves (clothing)", "variant 250001"],
  [33, "Alcoholic beverages (except beer)", "variant 330001"],
  [33, "Alcoholic beverages", "unknown"],
  [6, "reels, not of metal", "unknown"],
  [6, "metal of reels", "unknown"],
  [9, "masks", "unknown"],
  [9, "gloves", "unknown"],
  [30, "milk chocolate", "unknown"],
  [30, "milk, chocolate", "unknown"],
  [25, "Clothing, footwear, headwear", "heading NCL 12-2024"],
  [25, "footwear", "heading NCL 12-2024"],
  [25, "Headgear", "heading NCL 11-2017"],
  [9, "Clothing, footwear, headwear", "wrong-class NCL 12-2024"],
  [9, "scientific", "unknown"],
  [25, "beanies", "accepted"],
  [9, "beanies", "unknown"],
]) {
  test(`${wording} in class ${claimedClass}`, () => {
    const { verdict, offers, heading } = verdicts.literal({ wording, claimedClass });
    assert.equal(
      [verdict, ...offers.map(({ term }) => term.number), heading?.citation].filter(Boolean).join(" "),
      expected,
    );
  });
}

for (const [wording, expected] of [
  ["hats, voting machines and beanies", ["official", "wrong-class", "accepted"]],
  ["clothing, namely, tee-shirts and capes", ["heading", "official", "unknown"]],
  ["gardening, sailing and ski gloves", ["unknown", "unknown", "unknown"]],
  ["gardening, ski gloves", ["wrong-class", "unknown"]],
  ["gardening, hats and ski gloves", ["wrong-class", "official", "unknown"]],
  ["hats for sailors and pilots", []],
  ["capes, not of leather", []],
]) {
  test(`the parts of ${wording}`, () => {
    assert.deepEqual(
      verdicts.ofOwnWording({ wording, claimedClass: 25 }, null).parts.map(({ verdict }) => verdict),
      expected,
    );
  });
}
