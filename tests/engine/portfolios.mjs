// A small classification in which goods have moved, and the audit of a portfolio on it.
import { changesFor } from "../../engine/bundles/engine-changes.js";
import { engineFor } from "../../engine/bundles/engine.js";
import { hostWith, termData } from "./support.mjs";

export const NEEDLES = "needles for wool combing machines";
/** These left their class in 2024. */
export const MOVED = { 26: NEEDLES, 9: "contact lenses", 20: "hospital beds" };
export const STAYING = {
  9: ["sunglasses", "headphones", "computers"],
  18: ["bags", "umbrellas"],
  20: ["chairs", "tables", "mirrors"],
  25: ["hats", "coats", "boots"],
  26: ["buttons", "ribbons", "lace", "thimbles"],
  29: ["sausages"],
  41: ["translation"],
};

const numberOf = (classNumber, serial) => String(classNumber * 10_000 + serial).padStart(6, "0");
const moved = Object.entries(MOVED).map(([from, label], at) => ({
  number: numberOf(from, 99),
  labels: [label],
  now: numberOf(10, at + 1),
  kind: "transferred",
  year: 2024,
  when: "in 2024",
  successors: [],
}));
const terms = Object.fromEntries([
  ...Object.entries(STAYING).flatMap(([number, all]) =>
    all.map((label, at) => [numberOf(number, at + 1), label]),
  ),
  ...moved.map(({ now, labels }) => [now, labels[0]]),
]);

export const host = hostWith({ "en/terms": termData(terms), "en/former": moved, "en/headings": [] });
Object.assign(host, engineFor(host));
await host.indexes.terms();
export const { audit, comparison } = changesFor(host);
const versions = comparison.versions([2017, 2024].map((year) => ({ year, inForce: `${year}-01-01` })));

export const portfolioOf = async (text) => audit.portfolioOf(await audit.rowsOf(text));

/** Audits a portfolio. Marks with no date are judged from the version at `chosen`. */
export const marksOf = (portfolio, chosen = 0) =>
  audit.run(portfolio, versions, versions.all[chosen], () => true);
