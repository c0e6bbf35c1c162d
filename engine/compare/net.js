// Adds up the changes of several versions to their net change. generator/search/steps.py writes each one's.

/** @import { Piece } from "./marks.js" */

/**
 * @typedef {[role: string, text: string]} Line
 * @typedef {[number: string, lines: Line[]]} Side
 */

/**
 * A step is what happened to one text of one thing in one version.
 * @typedef {object} Step
 * @property {string} topic
 * @property {string} of This is the kind of thing: term, group, class or remark.
 * @property {Side} [was]
 * @property {Side} [is]
 * @property {[role: string, pieces: Piece[]][]} [marked] These are the lines as the change page marks them.
 * @property {string} [source] It is absent where only the order changed.
 * @property {string} [language] It is given only where it is not the volume's.
 * @property {string[]} [left] These are the groups that a term left.
 * @property {string[]} [joined]
 * @property {[lost: string, number: string, label: string][]} [successors]
 */

/**
 * A net change is the sum of one text's steps. `last` is the number that its thing has, or had when it went.
 * @typedef {Step & {kind: string, last: string, classNumber: number, oldClass: number}} NetChange
 */

/**
 * A bridge has the changes of texts that a version in between lacks, found by comparing the two ends.
 * @typedef {object} Bridge
 * @property {string[]} texts Each is a topic, a kind of thing, and a number or else none for all.
 * @property {Step[]} steps
 */

const TOPICS = ["remarks", "heading", "note", "term", "group", "information"];

/**
 * @param {string} of
 * @param {string} number
 */
const classOfThing = (of, number) => parseInt(of === "term" ? number.slice(0, 2) : number) || 0;

/**
 * @param {string[]} [all]
 * @param {string[]} [others]
 */
const without = (all = [], others = []) => all.filter((each) => !others.includes(each));

/**
 * Returns one step that does what the two do in turn.
 * @param {Step} first
 * @param {Step} next
 * @returns {Step}
 */
const inTurn = (first, next) => ({
  ...next,
  was: first.was,
  marked: undefined,
  source:
    first.source && next.source && first.source !== next.source ? "mixed" : (next.source ?? first.source),
  left: [...without(first.left, next.joined), ...without(next.left, first.joined)],
  joined: [...without(first.joined, next.left), ...without(next.joined, first.left)],
  successors: [...(first.successors ?? []), ...(next.successors ?? [])],
});

/**
 * Returns a function that gives a thing's number on the other side of these steps, unless it came or went.
 * @param {Step[]} steps
 * @param {"was" | "is"} from
 * @param {"was" | "is"} to
 * @returns {(of: string, number: string) => string | undefined}
 */
function follower(steps, from, to) {
  const own = steps.filter(({ topic, of }) => topic === of);
  const moves = new Map(own.map((step) => [`${step.of} ${step[from]?.[0]}`, step[to]?.[0]]));
  return (of, number) => (moves.has(`${of} ${number}`) ? moves.get(`${of} ${number}`) : number);
}

/**
 * Returns the kind of change that a step amounts to, or nothing if its two sides say the same.
 * @param {Step} step
 */
function kindOf({ topic, was, is, left = [], joined = [] }) {
  if (!was || !is) return was ? "deleted" : is && "added";
  const isNumbered = topic === "term" || topic === "group";
  if ((isNumbered && was[0] !== is[0]) || left.length || joined.length) return "transferred";
  // The order of synonyms and of a note's items says nothing.
  const [before, after] = [was, is].map(([, lines]) =>
    JSON.stringify(topic === "term" || topic === "note" ? lines.toSorted() : lines),
  );
  return before === after ? undefined : "reworded";
}

/**
 * Adds up the steps of each version, the oldest first, and returns the changes by class, topic and number.
 * @param {Step[][]} versions
 * @returns {NetChange[]}
 */
export function netChanges(versions) {
  const keyOf = (/** @type {Step} */ { topic, of }, number = "") => `${topic} ${of} ${number}`;
  /** @type {Map<string, Step>} Its keys hold the number that each thing has by now. */
  let open = new Map();
  /** @type {Step[]} */
  const ended = [];
  for (const steps of versions) {
    const [now, then] = [follower(steps, "was", "is"), follower(steps, "is", "was")];
    /** @type {Map<string, Step>} */
    const next = new Map();
    const keep = (/** @type {Step} */ step, /** @type {string | undefined} */ number) =>
      number === undefined ? ended.push(step) : next.set(keyOf(step, number), step);
    for (const step of [...ended, ...open.values()])
      step.successors &&= step.successors.map(([lost, number, label]) => [
        lost,
        now("term", number) ?? "",
        label,
      ]);
    // All give up their numbers before any takes one, since they may swap.
    for (const step of steps) {
      const key = keyOf(step, step.was?.[0] ?? then(step.of, step.is?.[0] ?? ""));
      const before = open.get(key);
      open.delete(key);
      // A text that went, but not its thing, may come back.
      const number = step.is?.[0] ?? now(step.of, step.was?.[0] ?? "");
      keep(before ? inTurn(before, step) : { ...step }, number);
    }
    for (const [key, step] of open) {
      const number = now(step.of, key.split(" ")[2]);
      keep(step.is && number ? { ...step, is: [number, step.is[1]] } : step, number);
    }
    open = next;
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...ended, ...open.values()]
    .flatMap((step) => {
      const [kind, last] = [kindOf(step), (step.is ?? step.was)?.[0] ?? ""];
      const [classNumber, oldClass] = [last, step.was?.[0] ?? last].map((n) => classOfThing(step.of, n));
      return kind ? { ...step, kind, last, classNumber, oldClass } : [];
    })
    .sort(
      (a, b) =>
        a.classNumber - b.classNumber ||
        TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic) ||
        compare(a.last, b.last),
    );
}

/**
 * Returns the steps of each version with the bridge's in place of their own, for the texts that it spans.
 * @param {Step[][]} versions
 * @param {Bridge} bridge
 * @returns {Step[][]}
 */
export function bridged(versions, { texts, steps }) {
  const isSpanned = (/** @type {Step} */ { topic, of, was, is }) =>
    [(is ?? was)?.[0], ""].some((number) => texts.includes(`${topic} ${of} ${number}`));
  const groups = texts.includes("group group ") ? { left: [], joined: [] } : {};
  const rest = versions.map((own) => own.flatMap((step) => (isSpanned(step) ? [] : { ...step, ...groups })));
  return [...rest, steps];
}

/**
 * Returns a change's anchor on the comparison page. A deletion has its own, since its number may be reused.
 * @param {NetChange} change
 */
export const anchorOf = ({ topic, of, last, is }) =>
  `${is ? "" : "former-"}${topic === of ? "" : `${topic}-`}${of === "term" ? "" : `${of}-`}${last}`;

/** These are the columns of changes.csv, as generator/exports/changes.py writes it. */
export const COLUMNS = (
  "change topic class number old_class old_number old_text new_text old_group new_group language " +
  "old_version new_version source"
).split(" ");

/**
 * Returns a change as a row under `COLUMNS`.
 * @param {NetChange} change
 * @param {{language: string, from: number, to: number}} comparison
 */
export function cellsOf(change, { language, from, to }) {
  const { kind, topic, of, was, is, left = [], joined = [] } = change;
  const text = (/** @type {Side | undefined} */ side) =>
    side?.[1].map(([, words]) => words).join(topic === "term" ? " / " : "\n") ?? "";
  return [
    ...[kind, topic, change.classNumber || "", of === "term" || of === "group" ? change.last : ""],
    ...(kind === "transferred" ? [change.oldClass, was?.[0] ?? ""] : ["", ""]),
    ...[text(was), text(is), left.join(", "), joined.join(", ")],
    ...[change.language ?? language, from, to, change.source ?? "computed"],
  ];
}
