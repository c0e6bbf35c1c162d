// What the engine is given, and the shapes that its parts share. generator/search and generator/pages write
// the data.

import type { Groups } from "./groups.js";
import type { Labels } from "./search/labels.js";

/** All that the engine knows of the world. In a page this is static/js/core.js. */
export interface Host {
  language: string;
  year: number;
  volume: VolumeData;
  /** These are the grammars by language, also of those that only stand in for missing translations. */
  inflections: Record<string, GrammarData>;
  /** A data file, by its address in the site. */
  loadData<Data>(address: string): Promise<Data>;
  /** A data file of this year's volume, in the host's language unless another is given. */
  volumeData<Data>(name: string, language?: string): Promise<Data>;
}

export interface VolumeData {
  citation: string;
  sample: boolean;
  /** Those that are published for this year. */
  languages: Record<string, PublishedLanguage>;
  versions: string[];
  acceptedParts: number;
  suggests: boolean;
  hasGroups?: boolean;
  /** What each page script loads when it runs. */
  needs: Record<string, string[]>;
  /** The languages of this volume's texts that have a word table, its own first. */
  wordTables: string[];
  captions: Record<string, string>;
}

export interface PublishedLanguage {
  name: string;
  direction: string;
  /** The caption for a class, with `{number}`. */
  class: string;
  punctuation: Record<"item_separator" | "full_stop" | "colon", string>;
}

/** generator/language/grammar.py writes this from a language's grammar.toml. */
export interface GrammarData {
  /** Each ending leads to what takes its place in a stem, of which `shortest` letters must be left. */
  endings?: Record<string, string>;
  shortest?: number;
  /** Loose endings are a bare list, and search tries each of them, not only the longest. */
  loose?: boolean;
  prefixes?: string[];
  joints?: string[];
  head_first?: boolean;
  stops?: string[];
  links?: string[];
  denials?: [words: string[], isOfOneWord: boolean][];
  /** The phrases stand under "section.key". */
  lists?: Record<string, string[]>;
}

export interface Term {
  number: string;
  labels: string[];
  classNumber: number;
  language: string;
  /** What later versions do to it. The address is from the site's folder. */
  later?: [kind: string, text: string, address: string][];
}

/** What a term was called and numbered before `year`. `now` is "" where it was deleted. */
export interface FormerTerm {
  number: string;
  kind: "deleted" | "reworded" | "transferred";
  year: number;
  when: string;
  now: string;
  labels: string[];
  successors: [number: string, label: string][];
}

/** Wording that an office accepts beyond the classification. */
export interface AcceptedTerm {
  list: string;
  code: string;
  labels: string[];
  classNumber: number;
  language: string;
  /** Which of its class's pages has it, from 1. */
  page?: number;
  groups?: GroupPart[];
}

/** What one class has of an office's group. `shown` is empty where the code is only a key. */
export interface GroupPart {
  code: string;
  shown: string;
  title: string;
  grouping: string;
  classNumber: number;
  /** Within the volume. */
  address: string;
  members: string[];
}

export interface Searchable<Of> {
  terms: Of[];
  language: string;
  labels: Labels<Of>;
}

export interface TermIndex extends Searchable<Term> {
  classes: Record<number, { kind: string; heading: string }>;
  byNumber: Map<string, Term>;
  /** Only in the host's language, and where an office has any. */
  groups?: Groups;
}

/** One label, prepared for matching. `core` is its words outside square brackets. */
export interface Entry<Of = Term> {
  label: string;
  term: Of;
  words: string[];
  core: string[];
  verbatim: string;
  start: number;
  wordiness: number;
}

/** `needles` are the words that were found in it, and `edits` how far they are from the query's. */
export interface Hit<Of = Term> {
  entry: Entry<Of>;
  rank: number;
  edits: number;
  needles: string[];
}

/** `corrected` and `leftOut` are set only where no label matched the query as typed. */
export interface Matches<Of = Term> {
  hits: Hit<Of>[];
  corrected?: string;
  leftOut?: string[];
}

/** What could not be loaded, for the page to show. */
export interface Failed {
  hasFailed?: boolean;
  failure?: unknown;
}

/** One of a term's labels, offered in place of a writer's wording. */
export interface Offer {
  term: Term;
  label: string;
}

/** `version` is the year of the page on which it was put on the list. */
export type ListItem = { label: string; language: string; version: number } & (
  | { kind: "official"; number: string }
  | { kind: "accepted"; classNumber: number; list: string; code: string }
  | { kind: "own"; classNumber: number | null }
);

export interface NamedList {
  /** Only in the browser's storage, where tabs tell lists apart by it. */
  id?: string;
  name: string;
  order: "alphabetical" | "own";
  items: ListItem[];
}
