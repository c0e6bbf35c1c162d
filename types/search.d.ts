// What the scripts of static/js/search that tsc does not check give to those that it does.

interface Term {
  number: string;
  labels: string[];
  classNumber: number;
  language: string;
}

/** What a term was called and numbered before `year`. `now` is "" where it was deleted. */
interface FormerTerm {
  number: string;
  kind: "deleted" | "reworded" | "transferred";
  year: number;
  when: string;
  now: string;
  labels: string[];
  successors: [number: string, label: string][];
}

/** Wording that an office accepts beyond the classification. */
interface AcceptedTerm {
  list: string;
  code: string;
  labels: string[];
  classNumber: number;
  language: string;
}

interface Entry<Of = Term> {
  label: string;
  term: Of;
  words: string[];
  core: string[];
}

interface Hit<Of = Term> {
  entry: Entry<Of>;
  rank: number;
  needles: string[];
}

interface Matches<Of = Term> {
  hits: Hit<Of>[];
  corrected?: string;
  leftOut?: string[];
}

interface LabelSet<Of = Term> {
  entries: Entry<Of>[];
  language: string;
  vocabulary: Map<string, number>;
}

interface Searchable<Of> {
  terms: Of[];
  labels: LabelSet<Of>;
}

interface TermIndex extends Searchable<Term> {
  language: string;
  classes: Record<number, { kind: string; heading: string }>;
  byNumber: Map<string, Term>;
}

declare namespace nicepress {
  const text: {
    fold(text: string): string;
    words(text: string): string[];
    forms(word: string, language: string): string[];
    verbatim(text: string, language?: string): string;
    singular(word: string, language: string): string;
    isUnspaced(text: string): boolean;
    isStopWord(word: string): boolean;
  };
  const indexes: {
    terms(language?: string): Promise<TermIndex>;
    former(language?: string): Promise<Searchable<FormerTerm>>;
  };
  const Labels: new <Of>(entries: { label: string; term: Of }[], language: string) => LabelSet<Of>;
  const hits: {
    chip(number: number, index: TermIndex): HTMLElement;
    row(attributes: Record<string, string>, address: string, content: Content, button: Content): HTMLElement;
    labelOf<Of>(hit: Hit<Of>, labels: LabelSet<Of>): HTMLElement;
  };
  const match: {
    <Of>(labels: LabelSet<Of>, query: string, options?: { asTyped?: boolean }): Matches<Of>;
    spelt<Of>(hit: Hit<Of>): string;
    RANK: Record<"verbatim" | "exact" | "core" | "plural" | "whole" | "prefix" | "part" | "near", number>;
  };
}
