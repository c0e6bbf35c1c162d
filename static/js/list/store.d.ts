// These are the types of what store.js, which tsc does not check, gives to other scripts.

declare namespace nicepress {
  const list: {
    readonly current: NamedList;
    /** This is the list on the screen: a shared one, or else the current one. */
    readonly shown: NamedList;
    readonly isShared: boolean;
    visit(shared: NamedList | null): void;
    show?(): void;
    readonly names: string[];
    readonly position: number;
    readonly canUndo: boolean;
    readonly shelf: Shelf;
    readonly isUnsaved: boolean;
    onChange?(before: Shelf, after: Shelf): void;
    save(changed: Partial<Shelf>, isUndoable?: boolean): void;
    entry(number: string, label: string, language?: string): ListItem;
    change(fields: Partial<NamedList>): void;
    add(items: ListItem[], fields?: Partial<NamedList>): void;
    create(list: NamedList): void;
    choose(position: number): void;
    discard(): void;
    undo(): void;
    onSharedChange?(list: NamedList): void;
    button(number: string, label: string, language: string): HTMLElement;
    acceptedButton(term: AcceptedTerm): HTMLElement;
  };
}
