// These are the types of what engine.js, engine-lists.js and engine-changes.js give to the page scripts.

type Engine = ReturnType<typeof import("../../engine/bundles/engine.js").engineFor>;

type AcceptedHit = import("../../engine/search/search.js").AcceptedHit;
type AcceptedTerm = import("../../engine/types.js").AcceptedTerm;
type Alarm = import("../../engine/lists/alarms.js").Alarm;
type DeletedList = import("../../engine/lists/deleted.js").DeletedList;
type CheckedItem = import("../../engine/check/check.js").CheckedItem;
type Shelf = import("../../engine/lists/formats.js").Shelf;
type DescribedPart = import("../../engine/suggest/describer.js").DescribedPart;
type Entry = import("../../engine/types.js").Entry;
type DraftLine = import("../../engine/lists/draft.js").DraftLine;
type GroupPart = import("../../engine/types.js").GroupPart;
type ListItem = import("../../engine/types.js").ListItem;
type NamedList = import("../../engine/types.js").NamedList;
type Offer = import("../../engine/types.js").Offer;
type Query = import("../../engine/check/query.js").Query;
type Suggestion = import("../../engine/suggest/suggester.js").Suggestion;
type TermIndex = import("../../engine/types.js").TermIndex;
type Verdict = import("../../engine/check/verdicts.js").Verdict;
type Vote = import("../../engine/suggest/suggester.js").Vote;

declare namespace nicepress {
  const accepted: Engine["accepted"];
  const check: Engine["check"];
  const draft: Engine["draft"];
  const edits: Engine["edits"];
  const fates: Engine["fates"];
  const filing: Engine["filing"];
  const reply: Engine["reply"];
  const indexes: Engine["indexes"];
  const text: Engine["text"];
  const fileFormats: Engine["fileFormats"];
  const listFormats: Engine["listFormats"];
  const Verdicts: Engine["Verdicts"];
  type Verdicts = import("../../engine/check/verdicts.js").Verdicts;
}

type ChangesEngine = ReturnType<typeof import("../../engine/bundles/engine-changes.js").changesFor>;
type Audited = import("../../engine/audit/audit.js").Audited;
type Finding = import("../../engine/audit/judge.js").Finding;
type Mark = import("../../engine/audit/audit.js").Mark;
type NetChange = import("../../engine/compare/net.js").NetChange;
type Portfolio = import("../../engine/tables/columns.js").Portfolio;
type Version = import("../../engine/compare/versions.js").Version;

declare namespace nicepress {
  const audit: ChangesEngine["audit"];
  const comparison: ChangesEngine["comparison"];
}
