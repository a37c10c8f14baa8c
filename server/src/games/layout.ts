import type { Severity } from '../text/fault';
import type { SourceFile } from '../text/sourceFile';

/** The files among which mods are looked for. */
export interface ProjectFiles {
  /** Sorted. */
  readonly paths: readonly string[];
  /** The search is repeated whenever a file that it read changes. */
  read(path: string): SourceFile | undefined;
}

/** Which files make up a mod, and what each is to the game. */
export interface ModLayout {
  readonly name: string;
  readonly root: string;
  /** In load order. */
  readonly langFiles: readonly LangFileRole[];
  readonly codeFiles: readonly string[];
  /** Build settings that affect the code, the most specific first. */
  readonly projectFiles: readonly string[];
  /** Other files in the game's notation, which may hold keys. */
  readonly dataFiles: readonly string[];
  /** Files that look like lang files but that the game will not load. */
  readonly strays: readonly Stray[];
  /** Prefixes under which every key is the mod's own, so that the absence of one can be proved. */
  readonly namespaces: readonly string[];
  /** The names of mods that it needs, and whose keys it can therefore count on. */
  readonly dependencies: readonly string[];
}

export interface LangFileRole {
  readonly path: string;
  readonly locale: string;
  /** What the file's place puts before the names in it. */
  readonly prefix: string;
  /** The same for files that are translations of each other. */
  readonly group: string;
  /** For a nested source: the flat file that the game loads in its place. */
  readonly output?: string;
  /** For a flat file: where its nested source would be. */
  readonly sourceToBe?: string;
}

export interface Stray {
  readonly path: string;
  readonly severity: Severity;
  readonly message: string;
  readonly betterPath?: string | undefined;
}
