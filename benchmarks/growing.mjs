// This script times the engine on long runs for growing.py, which gives it a built site and the runs.
// It prints one line of JSON for each reader and run: their names, and the seconds at each of two sizes.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

import { changesFor } from "../engine/bundles/engine-changes.js";
import { engineFor } from "../engine/bundles/engine.js";

const { site, folder, year, runs, sizes, slow } = JSON.parse(readFileSync(0, "utf8"));

const provided = new Map();
const host = { language: "en", year, t: String, provide: (path, data) => provided.set(path, data) };
const load = (path) => {
  globalThis.nicepress = host;
  if (!provided.has(path)) runInThisContext(readFileSync(`${site}/${path}`, "utf8"));
  return provided.get(path);
};
load("static/js/inflections.js");
host.volume = load(`${folder}data/volume.js`);
host.loadData = async (path) => load(path);
host.volumeData = async (name) => load(`${folder}data/${name}.js`);
Object.assign(host, engineFor(host));
Object.assign(host, changesFor(host));

const { audit, check, draft, filing, fileFormats, indexes, listFormats, query, reply } = host;
const [index, former] = [await indexes.terms(), await indexes.former()];
const all = [{ year, citation: host.volume.citation, inForce: `${year}-01-01` }];
const versions = host.comparison.versions(all);
const goOn = () => true;
const bytesOf = (text) => new TextEncoder().encode(text);
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const audited = async (text) =>
  audit.run(await audit.portfolioOf(await audit.rowsOf(text)), versions, all[0], goOn);

const READERS = {
  check: (text) => check.run(text, goOn),
  "check of a file": (text) => fileFormats.csvAsPasted(fileFormats.decoded(bytesOf(text).buffer) ?? ""),
  "audit of a file": audited,
  "audit of goods": (text) => audited(`Ref,Class,Goods\nA,25,${quoted(text)}\nB,25,hats; socks`),
  "audit of other cells": (text) =>
    audited(`Ref,Filing date,Class,Goods\nB,2020-01-02,25,hats\n${`${quoted(text)},`.repeat(3)}hats`),
  search: (text) => reply.whole(query.answer(text, index, former), text),
  list(label) {
    const items = [{ kind: "own", classNumber: 25, label, language: "en", version: year }];
    const lines = draft.lines({ name: "", items }, index, []);
    draft.asText(draft.byClass(lines, "entered", "en"), "en", true);
  },
  link: (text) => [filing.fromFragment(`#terms=${text}`, index), listFormats.fromFile(text)],
};

async function seconds(read, [before, token, after], size) {
  const text = before + token.repeat(size / token.length) + after;
  const started = performance.now();
  await read(text);
  return (performance.now() - started) / 1000;
}

for (const [name, read] of Object.entries(READERS)) {
  if (process.argv[2] && process.argv[2] !== name) continue;
  await read("Class 25: woollen hats for dogs");
  for (const run of runs) {
    const pair = async () => [await seconds(read, run, sizes[0]), await seconds(read, run, sizes[1])];
    let times = await pair();
    // The first try also pays for compiling, loading and collecting garbage.
    if (times[1] > slow) times = (await pair()).map((time, at) => Math.min(time, times[at]));
    console.log(JSON.stringify([name, run, ...times]));
  }
}
