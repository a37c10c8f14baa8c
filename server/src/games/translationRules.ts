import type { Program } from '../csharp/program/program';
import type { Entry, KeyRules } from '../translation/entry';
import type { Arguments, Reference } from '../translation/reference';
import type { Diagnostic, Severity } from '../text/diagnostic';
import type { SourceFile } from '../text/sourceFile';
import type { LangFileRole } from '../mods/layout';
import type { ModView } from '../mods/modView';

/** How a game loads texts, looks them up and shows them. */
export interface TranslationRules {
  readonly files: LangFileRules;
  readonly keys: KeyLookupRules;
  readonly locales: LocaleRules;
  readonly texts: TextRules;
}

export interface LangFileRules {
  readonly nesting: NestingRules;
  /** Whether a BOM makes the game read a file as UTF-16 or UTF-32. */
  readonly readsWideEncodings: boolean;
  read(file: SourceFile, role: LangFileRole, nesting: NestingSupport): LangContent;
  /** The full key of an entry whose names, joined, are `name`. */
  keyOf(name: string, role: LangFileRole): string;
  /** The path of a base file's translation. Both paths are from the mod's root, and start with a slash. */
  translationPathOf(basePath: string, locale: string): string;
  /** Finds what is wrong with a lang file only when seen against the rest of the mod. */
  check?(role: LangFileRole, mod: ModView): Diagnostic[];
}

export interface KeyLookupRules extends KeyRules {
  /** The ways to pass a key to the game, the usual one first. */
  spellingsOf(key: string): readonly string[];
  /** Whether all mods fill one table, and so see each other's keys. */
  readonly areShared: boolean;
  /** Whether a string that starts with a mod's prefix can be nothing but a key. */
  readonly hasPrefixForKeysOnly?: boolean;
  /** Whether code can make a key exist that no file has. */
  readonly canBeRegistered?: boolean;
  /** Whether the base game may well have this key, even if the mod has one like it. */
  isLikelyBuiltIn?(passed: string): boolean;
  /** Whether a key outside the mod's own prefixes has the mod's id in it, so that nobody else would define it. */
  namesMod?(reference: Reference, mod: ModView): boolean;
  /** What the player sees for a key that no locale has. */
  missingText(key: string): string;
  /** Gives a test for the keys that the game or another mod may read with no trace in this mod's files. */
  implicitUses(mod: ModView): (key: string) => boolean;
}

export interface LocaleRules {
  readonly base: string;
  /** What messages call the base locale. */
  readonly baseTitle: string;
  /** English needs no translation, even where it is not the base locale. */
  readonly english: string;
  /** The locales that a mod can be translated into. */
  readonly known: readonly string[];
  /** Whether other mods can add languages. */
  readonly acceptsOthers: boolean;
  /** The locales that are tried, in order, when `locale` lacks a key. */
  fallbacksOf(locale: string): readonly string[];
}

export interface TextRules {
  /** Finds what is wrong in one text. The offsets are into that text. */
  check(text: TextInContext): Diagnostic[];
  /** The placeholders of an entry that a caller leaves without a value. */
  unfilledBy(args: Arguments, entry: Entry, mod: ModView): Unfilled | undefined;
  /** The placeholders of a text that are passed by name. */
  placeholderNamesIn?(text: string): string[];
  /** What comes of an empty or null entry, and whether that looks like a missing key. */
  explainBlank(entry: Entry): Consequence & { readonly looksMissing: boolean };
  /** Where the texts of a lang file name other keys. */
  referencesIn?(file: SourceFile, entries: readonly Entry[], mod: ModView): Reference[];
  /** Whether a base text reads in any language without being translated. */
  translatesItself?(text: string): boolean;
  /** A text as a player of `locale` sees it, where that differs from how it is written. */
  preview?(entry: Entry, locale: string, mod: ModView): TextRun[];
  /** A text with all markup applied. `sample` is the number for plurals, or picks among other variants. */
  render(entry: Entry, locale: string, mod: ModView, sample: number): TextRun[];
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
