import assert from "node:assert/strict";
import { test } from "node:test";

import { markUp } from "../../engine/compare/marks.js";
import { netChanges } from "../../engine/compare/net.js";
import { pairLines } from "../../engine/compare/pairing.js";
import { Versions } from "../../engine/compare/versions.js";

const chanceOf = (seed) => (below) => (seed = (seed * 48271) % 2147483647) % below;

/** Few numbers and wordings, so that numbers are reused and swapped, and wordings come back. */
function nextVersion(terms, chance, year) {
  const next = new Map();
  const free = ["090001", "090002", "090003", "090004", "100001", "100002", "100003", "250001"];
  const take = (number = free[chance(free.length)]) => free.splice(free.indexOf(number), 1)[0];
  const fates = [...terms].map(([id, term]) => ({ id, term, fate: chance(6) }));
  const draw = (same) => (chance(3) ? same : ["", "a", "b"][chance(3)]);
  const put = (id, number, { label, note }) =>
    next.set(id, { number, label: draw(label) || label, note: draw(note) });
  for (const { id, term, fate } of fates) if (fate > 2) put(id, take(term.number), term);
  for (const { id, term, fate } of fates) if (fate === 1 || fate === 2) put(id, take(), term);
  if (free.length) put(year, take(), { label: "a", note: "" });
  return next;
}

/** As the build states them, by the terms' ids, which the steps do not carry. */
function stepsBetween(before, after) {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((id) => {
    const sides = (role) =>
      [before.get(id), after.get(id)].map((term) =>
        term?.[role] ? [term.number, [[role, term[role]]]] : undefined,
      );
    const [[was, is], [wasNote, isNote]] = [sides("label"), sides("note")];
    return [
      String(was) !== String(is) && { topic: "term", of: "term", was, is },
      String(wasNote?.[1]) !== String(isNote?.[1]) && {
        topic: "information",
        of: "term",
        was: wasNote,
        is: isNote,
      },
    ].filter(Boolean);
  });
}

test("the net change is what applying each year's changes in turn leads to", () => {
  const outline = (steps) =>
    steps.map(({ topic, was, is }) => `${topic} ${topic === "term" ? was : was?.[1]} > ${is}`).sort();
  const kinds = new Set();
  for (let seed = 1; seed <= 400; seed++) {
    const chance = chanceOf(seed);
    const versions = [new Map()];
    for (let year = 1; year < 12; year++) versions.push(nextVersion(versions.at(-1), chance, year));
    const steps = versions.slice(1).map((version, at) => stepsBetween(versions[at], version));
    const from = 3 + chance(7);
    const net = netChanges(steps.slice(from));
    assert.deepEqual(outline(net), outline(stepsBetween(versions[from], versions.at(-1))), `seed ${seed}`);
    for (const { kind } of net) kinds.add(kind);
  }
  assert.equal(kinds.size, 4);
});

test("without insertions a text is the old one, and without deletions the new", () => {
  const chance = chanceOf(7);
  const words = ["hats", "of", "felt", ", ", " ", " ", "[caps]", "眼镜盒", "é", "("];
  const text = () => Array.from({ length: chance(12) }, () => words[chance(words.length)]).join("");
  for (let round = 0; round < 500; round++) {
    const sides = [text(), text()];
    const side = (other) => markUp(...sides).map(([mark, piece]) => (mark === other ? "" : piece));
    assert.deepEqual([side("ins").join(""), side("del").join("")], sides);
  }
});

test("whole words are marked, and an item is paired with its old self", () => {
  assert.deepEqual(markUp("boxes of metal", "boxes of wood"), [
    ["", "boxes of "],
    ["del", "metal"],
    ["ins", "wood"],
  ]);
  const lines = (...texts) => texts.map((text) => ["includes", text]);
  assert.deepEqual(
    pairLines(lines("felt hats", "socks"), lines("kites", "felt hats and caps")).map(
      ({ before, after }) => `${before}>${after}`,
    ),
    [">kites", "felt hats>felt hats and caps", "socks>"],
  );
});

test("the version in force on a day, and whether the site has it", () => {
  const versions = new Versions(
    {},
    [2017, 2023, 2024].map((year) => ({ year, inForce: `${year}-01-01` })),
  );
  const found = ["2016-12-31", "2017-01-01", "2020-05-05", "2023-12-31", "2030-01-01"].map((day) =>
    versions.inForceOn(day),
  );
  assert.deepEqual(
    found.map(({ version, doubt = "" }) => `${version.year}${doubt}`),
    ["2017too_old", "2017", "2017between", "2023", "2024"],
  );
});
