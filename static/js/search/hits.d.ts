// These are the types of what hits.js, which tsc does not check, gives to other scripts.

declare namespace nicepress {
  const hits: {
    chip(number: number, index: TermIndex): HTMLElement;
    row(attributes: Record<string, string>, address: string, content: Content, button: Content): HTMLElement;
    /** A publisher's copy of a released hits.js lacks it. */
    later?(term: Offer["term"]): Content;
    labelOf(hit: AcceptedHit["hit"], labels: AcceptedHit["labels"]): HTMLElement;
  };
}
