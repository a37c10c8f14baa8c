import type { Resources } from '../assets/resources';
import type { Asset } from '../assets/boundNode';
import type { Program } from '../code/program/program';
import type { CodeRules, FileFacts } from '../code/rules';
import type { Catalog } from '../keys/catalog';
import type { Entry, KeyRules } from '../keys/entry';
import type { Arguments, Reference } from '../keys/reference';
import type { FileFormat } from '../syntax/fileFormat';
import type { Diagnostic, Severity } from '../text/diagnostic';
import type { SourceFile } from '../text/sourceFile';
import type { ExtractionRules } from './extractionRules';
import type { LangFileRole, ModLayout, ProjectFiles } from './layout';

/** All that Modlang knows about one game. Nothing above this floor asks which game it is. */
export interface Game {
  readonly id: string;
  readonly title: string;

  /** Paths, from a folder, of which any one suggests that a mod's project starts there. */
  readonly markers: readonly string[];
  /** `installed` is the base game's folder, where that is known. */
  findMods(project: ProjectFiles, installed?: string): ModLayout[];
  /** For a game whose own texts can be read from where it is installed. */
  readonly installation?: Installation;

  readonly fileFormat: FileFormat;
  readonly nesting: NestingRules;
  /** Whether a BOM makes the game read a file as UTF-16 or UTF-32. */
  readonly readsWideEncodings: boolean;
  readLangFile(file: SourceFile, role: LangFileRole, nesting: NestingSupport): LangContent;
  /** The full key of an entry whose names, joined, are `name`. */
  keyOf(name: string, role: LangFileRole): string;

  readonly keys: KeyRules;
  /** The ways to pass a key to the game, the usual one first. */
  spellingsOf(key: string): readonly string[];
  /** Whether all mods fill one table, and so see each other's keys. */
  readonly sharesKeys: boolean;
  /** Whether a string that starts with a mod's prefix can be nothing but a key. */
  readonly hasPrefixForKeysOnly?: boolean;
  /** Whether code can make a key exist that no file has. */
  readonly registersKeys?: boolean;
  /** Whether the base game may well have this key, even if the mod has one like it. */
  isLikelyBuiltIn?(passed: string): boolean;
  /** Whether a key outside the mod's own prefixes has the mod's id in it, so that no other mod or the game would define it. */
  namesMod?(reference: Reference, mod: ModView): boolean;
  readonly baseLocale: string;
  /** What messages call the base locale. */
  readonly baseTitle: string;
  /** Needs no translation, even where it is not the base locale. */
  readonly englishLocale: string;
  /** What the player sees for a key that no locale has. */
  missingText(key: string): string;
  /** Those that a mod can be translated into. */
  readonly locales: readonly string[];
  /** Whether other mods can add languages. */
  readonly takesOtherLocales: boolean;
  /** The path of a base file's translation. Both are from the mod's root, starting with a slash. */
  translationPathOf(basePath: string, locale: string): string;
  /** The locales tried, in order, when `locale` lacks a key. */
  fallbacksOf(locale: string): readonly string[];

  /** The faults in one text, with offsets into that text. */
  checkText(text: TextInContext): Diagnostic[];
  /** The placeholders of an entry that a caller leaves without a value. */
  unfilledBy(args: Arguments, entry: Entry, mod: ModView): Unfilled | undefined;
  /** Which keys the game or another mod may read with no trace in this mod's files. */
  implicitUses(mod: ModView): (key: string) => boolean;
  /** The placeholders of a text that are passed by name. */
  placeholderNamesIn?(text: string): string[];
  /** What comes of an empty or null entry, and whether that looks like a missing key. */
  explainBlank(entry: Entry): Consequence & { readonly looksMissing: boolean };
  /** Faults in a lang file that show only against the rest of the mod. */
  checkLangFile?(role: LangFileRole, mod: ModView): Diagnostic[];
  /** Where texts name other keys. */
  referencesInTexts?(file: SourceFile, entries: readonly Entry[], mod: ModView): Reference[];
  /** Whether a base text reads in any language without being translated. */
  translatesItself?(text: string): boolean;
  /** A text as a player of `locale` sees it, where that differs from how it is written. */
  preview?(entry: Entry, locale: string, mod: ModView): TextRun[];

  /** The same with all markup applied. `sample` is the number for plurals, or picks among other variants. */
  render(entry: Entry, locale: string, mod: ModView, sample: number): TextRun[];

  readonly extraction: ExtractionRules;

  // These are asked anew after each change that concerns them, so they may cache what they work out.
  codeRules(mod: ModView): CodeRules;
  dataReader?(mod: ModView): (file: SourceFile) => FileFacts;
  /** For the data files that have a schema, as a whole or in parts. */
  assetReader?(mod: ModView): (file: SourceFile) => Asset | undefined;
}

/** `presumed`: the mod seems to patch the loader, but has not said so. */
export type NestingSupport = 'loads' | 'presumed' | 'rejected';

export interface NestingRules {
  /** Joins the names of nested objects. */
  readonly separator: string;
  supportIn(program: () => Program, nestedLang: boolean | undefined): NestingSupport;
  /** For a game that rewrites files into its own shape: the name under which an object holds its own text. */
  readonly forcedShape?: { readonly ownValueName: string };
}

export interface LangContent {
  /** What the author means the file to give, in load order, even if the game rejects it. */
  readonly entries: readonly Entry[];
  /** What the game does get. */
  readonly loaded: readonly Entry[];
  /** Entries that never get as far as the game's table, because the same name follows in their object. */
  readonly replaced: readonly Entry[];
  readonly diagnostics: readonly Diagnostic[];
  /** If so, `entries` is a best guess. */
  readonly hasSyntaxError: boolean;
}

/** What a game's rules may know about the mod that they are applied to. */
export interface ModView {
  readonly layout: ModLayout;
  readonly catalog: Catalog;
  readonly program: Program;
  readonly resources: Resources;
  /** If so, it is not known what the base files hold. */
  readonly hasSyntaxErrorInBase: boolean;
  otherVisibleMods(): readonly ModView[];
  read(path: string): SourceFile | undefined;
}

export interface TextInContext {
  readonly mod: ModView;
  readonly entry: Entry;
  readonly text: string;
  /** The text that it translates. */
  readonly base: string | undefined;
  /** The known lookups of a key, by default its own. Costly the first time. */
  readonly references: (key?: string) => readonly Reference[];
  /** Whether its key seems to be used by a way that cannot be followed. */
  readonly isMentioned: () => boolean;
  /** Whether it is worth a search for the key that was meant. Not in a file that is full of faults. */
  readonly suggests: boolean;
}

export interface TextRun {
  readonly text: string;
  /** Six hexadecimal digits. */
  readonly colour?: string | undefined;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isUnderlined?: boolean;
}

export interface Consequence {
  readonly severity: Severity;
  /** A clause, such as "the player sees no text". */
  readonly effect: string;
}

export interface Unfilled extends Consequence {
  /** Both as a message would have them. */
  readonly placeholders: string;
  readonly passed: string;
}

export interface Installation {
  /** The environment variable that modders point at it. */
  readonly variable: string;
  /** With environment variables as `%NAME%`. */
  readonly usualFolders: readonly string[];
  /** A file that every installation has. */
  readonly proof: string;
  /** The base game as one more mod, with only the locales that are of interest. */
  layoutOf(folder: string, locales: readonly string[]): ModLayout;
}
