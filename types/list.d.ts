// What the scripts of static/js/list that tsc does not check give to those that it does.

/** `version` is the year of the page on which it was put on the list. */
type ListItem = { label: string; language: string; version: number } & (
  | { kind: "official"; number: string }
  | { kind: "accepted"; classNumber: number; list: string; code: string }
  | { kind: "own"; classNumber: number | null }
);

interface NamedList {
  name: string;
  order: "alphabetical" | "own";
  items: ListItem[];
}

interface Offer {
  term: Term;
  label: string;
}

interface Judgement {
  verdict: string;
  offers: Offer[];
  close?: Offer[];
  fate?: FormerTerm;
}

declare namespace nicepress {
  const list: {
    readonly current: NamedList;
    readonly names: string[];
    readonly position: number;
    readonly canUndo: boolean;
    entry(number: string, label: string, language?: string): ListItem;
    change(fields: Partial<NamedList>): void;
    add(items: ListItem[], fields?: Partial<NamedList>): void;
    create(list: NamedList): void;
    choose(position: number): void;
    discard(): void;
    undo(): void;
    button(number: string, label: string, language: string): HTMLElement;
    acceptedButton(term: AcceptedTerm): HTMLElement;
  };
  const checker: {
    key(wording: string, language?: string): string;
    withWording(index: TermIndex, wording: string): Term[];
    judge(item: PastedItem, index: TermIndex, former: Searchable<FormerTerm>): Judgement;
    nearest(wording: string, claimedClass: number | null, index: TermIndex): Offer[];
  };
}
