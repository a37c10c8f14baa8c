// What the VS Code client and the server agree on beyond the standard protocol.

export interface InitializationOptions {
  /** In a workspace that is not trusted, the server writes no file unasked. */
  readonly isTrusted?: boolean;
  /** The client's command that opens the completion list. */
  readonly suggestCommand?: string;
  /** Where games are installed, by game id. Those left out are looked for. */
  readonly gameFolders?: Readonly<Record<string, string | undefined>>;
  /** Asks for `INDEX_CHANGED`. */
  readonly followsIndex?: boolean;
}

/** A request with `{ uri }`. The answer is a `FileDescription`, or null outside any mod. */
export const DESCRIBE_FILE = 'modlang/describeFile';

export interface FileDescription {
  readonly isLangFile: boolean;
  /** The language that the editor should treat it as, if its usual one would misjudge it. */
  readonly languageId?: string;
}

/** A notification that descriptions may have changed. */
export const INDEX_CHANGED = 'modlang/indexChanged';

export type ConversionScope = 'selection' | 'file' | 'mod';

/** The `data` of a code action. */
export interface ActionData {
  readonly uri: string;
  readonly range: Record<'start' | 'end', { readonly line: number; readonly character: number }>;
  readonly scope?: ConversionScope;
}

/** VS Code turns `[a](b)` in a message into a link, even one that runs a command. */
export const inert = (message: string): string => message.replaceAll('](', '] (');
