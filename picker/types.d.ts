// These types describe what generator/pages/picker.py writes, and the shapes that the picker's parts share.

import type { engineFor } from "../engine/bundles/engine.js";
import type { DraftLine } from "../engine/lists/draft.js";
import type { FormerTerm, Searchable, TermIndex, VolumeData } from "../engine/types.js";

/** The manifest says what one build of the site has. */
export interface Manifest {
  /** It changes with any file that the picker loads. */
  build: string;
  inForce: number;
  /** The volumes stand by year, each year's first language first. */
  volumes: Record<string, { language: string; citation: string; notices: string[] }[]>;
  languages: Record<string, { direction: string; captions: Record<string, string> }>;
  stamps: Record<string, string>;
}

/** An open volume has its engine, and the terms that every search needs. */
export interface Volume {
  year: number;
  language: string;
  data: VolumeData;
  engine: ReturnType<typeof engineFor>;
  index: TermIndex;
  former: Searchable<FormerTerm>;
  t: Translate;
}

export type Translate = (key: string, values?: Record<string, unknown>) => string;

/** A row is one item as the volume has it. */
export interface Row {
  /** This is the item in full, or as it was given if it could not be read. */
  item: any;
  /** A row without a line, or whose line has no class, is left out of the text. */
  line?: DraftLine;
  problem?: "unknown" | "wrong-class" | "blank" | "deleted" | "transferred" | "reworded";
}

declare global {
  /** The build puts this before the bundle. Its manifest may be as old as the browser's copy of picker.js. */
  const pickerSettings: {
    manifest: Manifest;
    manifestAddress: string;
    grammarsAddress: string;
    styles: string;
  };
}
