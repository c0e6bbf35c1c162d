// These types describe what the engine is given, and the shapes that its parts share. generator/search and
// generator/pages write the data.

import type { Groups } from "./groups.js";
import type { Labels } from "./search/labels.js";

/** The host is all that the engine knows of the world. In a page it is static/js/core.js. */
export interface Host {
  language: string;
  year: number;
  volume: VolumeData;
  /** These are the grammars by language, also of those that only stand in for missing translations. */
  inflections: Record<string, GrammarData>;
  /** Loads a data file by its address in the site. */
  loadData<Data>(address: string): Promise<Data>;
  /** Loads a data file of this year's volume, in the host's language unless another is given. */
  volumeData<Data>(name: string, language?: string): Promise<Data>;
}

export interface VolumeData {
  citation: string;
  sample: boolean;
  /** These languages are published for this year. */
  languages: Record<string, PublishedLanguage>;
  versions: string[];
  acceptedParts: number;
  suggests: boolean;
  hasGroups?: boolean;
  /** The publisher offers none of these parts. */
  leftOut?: ("audit" | "check" | "description")[];
  /** This lists what each page script loads when it runs. */
  needs: Record<string, string[]>;
  /** These languages of the volume's texts have a word table. The volume's own comes first. */
  wordTables: string[];
  captions: Record<string, string>;
}

export interface PublishedLanguage {
  name: string;
  direction: string;
  /** This is the caption for a class, with `{number}`. */
  class: string;
  punctuation: Record<"item_separator" | "full_stop" | "colon", string> & { space?: string };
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
  /** These notices say what later versions do to the term. An address starts at the site's folder. */
  later?: [kind: string, text: string, address: string][];
}

/**
 * A former term has a term's labels and number before `year`. `now` is its number today, or "" if deleted.
 */
export interface FormerTerm {
  number: string;
  kind: "deleted" | "reworded" | "transferred";
  year: number;
  /** The change is measured from this version. */
  since?: number;
  /** The term's last change in this class came in this year, if that is a later one. */
  until?: number;
  /** The term had this number when it was deleted, if that is another. */
  last?: string;
  /** These were all its labels, if it kept some. */
  was?: string[];
  /** Only this other language tells of the change. The labels are in it, and so are those of `today`. */
  language?: string;
  today?: string[];
  /** The change was a correction, which is shown at this address in the site. */
  address?: string;
  when: string;
  now: string;
  labels: string[];
  successors: [number: string, label: string][];
}

/** An accepted term is wording that an office accepts beyond the classification. */
export interface AcceptedTerm {
  list: string;
  code: string;
  labels: string[];
  classNumber: number;
  language: string;
  /** The term is on this page of its class, counted from 1. */
  page?: number;
  groups?: GroupPart[];
}

/** A part is what one class has of an office's group. `shown` is empty where the code is only a key. */
export interface GroupPart {
  code: string;
  shown: string;
  title: string;
  grouping: string;
  classNumber: number;
  /** The address starts at the volume's folder. */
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
  /** An index has groups only in the host's language, and only where an office has any. */
  groups?: Groups;
}

/** An entry is one label, prepared for matching. `core` is its words outside square brackets. */
export interface Entry<Of = Term> {
  label: string;
  term: Of;
  words: string[];
  core: string[];
  verbatim: string;
  /** The label begins at this position in the joined text of all labels. */
  start: number;
  /** Sorting by this puts labels with fewer words first, and then those with fewer letters. */
  wordiness: number;
}

/**
 * A hit is a label that matches. `needles` are the words found in it, and `edits` how far they are from the
 * query's.
 */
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

/** This tells the page that something could not be loaded, and why. */
export interface Failed {
  hasFailed?: boolean;
  failure?: unknown;
}

/** An offer is one of a term's labels, offered in place of a writer's wording. */
export interface Offer {
  term: Term;
  label: string;
}

/** This is one item of a reader's list. `version` is the year of the page on which it was added. */
export type ListItem = {
  label: string;
  language: string;
  version: number;
  /** Items that one checked text put on the list share this mark. */
  from?: string;
  /** This is the identity that such an item had before it was edited on the list. */
  was?: string;
  /** The writer has dismissed these alarms. */
  dismissed?: string[];
} & (
  | { kind: "official"; number: string }
  | { kind: "accepted"; classNumber: number; list: string; code: string }
  | { kind: "own"; classNumber: number | null }
);

export interface NamedList {
  /** A list has an id only in the browser's storage, where tabs tell lists apart by it. */
  id?: string;
  name: string;
  order: "alphabetical" | "own";
  items: ListItem[];
}
