// These are the types of what core.js, feedback.js and a volume's data/volume.js give to other scripts.

/** Strings become text nodes, and what is falsy is left out. */
type Content = Node | string | number | false | null | undefined | Content[];

declare namespace nicepress {
  const root: string;
  const year: number;
  const language: string;
  const volume: import("../../engine/types.js").VolumeData;
  function folder(language?: string): string;
  function element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes?: Record<string, unknown>,
    ...children: Content[]
  ): HTMLElementTagNameMap[Tag];
  function fill(text: string, values: Record<string, unknown>): string;
  function t(key: string, values?: Record<string, unknown>): string;
  function formatted(number: number): string;
  function counted(key: string, number: number): string;
  function stored(key: string, kind?: "local" | "session"): string | null;
  function store(key: string, value: string, kind?: "local" | "session"): boolean;
  function loadModules(...names: string[]): Promise<unknown>;
  function loadData<Data>(path: string): Promise<Data>;
  function volumeData<Data>(name: string, language?: string): Promise<Data>;
  function classOf(number: string): number;
  function classPage(number: number | string, language?: string): string;
  function termAddress(number: string, language?: string): string;
  function announce(message: string): void;
  function copy(text: string): Promise<void>;
}
