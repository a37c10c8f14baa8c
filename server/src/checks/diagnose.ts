import { isSource } from '../edits/translation/generated/comparison';
import type { Reference } from '../translation/reference';
import { type Diagnostic, diagnosticAt } from '../text/diagnostic';
import type { SourceFile } from '../text/sourceFile';
import { headOf, overlaps } from '../text/span';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { reviewOf } from '../workspace/queries/review';
import { assetDiagnostics } from './assets';
import { unfilledAtCalls } from './translation/callArguments';
import { duplicateKeys } from './translation/duplicateKey';
import { emptyTranslations } from './translation/emptyTranslation';
import { encodingDiagnostic } from './translation/encoding';
import { withoutIgnored } from './ignoreComments';
import { lookupFlaws } from './translation/lookupFlaws';
import { looseKeys } from './translation/looseKeys';
import { missingAtReferences, missingInFile } from './translation/missingTranslation';
import { noTextsFound } from './translation/noTexts';
import { orphanTranslations } from './translation/orphanTranslation';
import { shadowedWildcards } from './translation/shadowedWildcard';
import { missingOutput, staleOutput } from './translation/staleOutput';
import { staleTranslations } from './translation/staleTranslation';
import { textDiagnostics } from './translation/texts';
import { undefinedKeys } from './translation/undefinedKey';
import { unusedKeys } from './translation/unusedKey';

const LANG_FILE_CHECKS: readonly ((mod: Mod, file: LangFile) => Iterable<Diagnostic>)[] = [
  duplicateKeys,
  shadowedWildcards,
  emptyTranslations,
  orphanTranslations,
  missingInFile,
  textDiagnostics,
  staleTranslations,
  unusedKeys,
  (mod, file) => mod.game.translation.files.check?.(file, mod) ?? [],
  (mod, file) => (isSource(file) ? missingOutput(mod, file) : []),
];

/** All that is to be said about one file of a mod, in the order of the text. */
export function diagnose(mod: Mod, path: string, { isOpen = false } = {}): Diagnostic[] {
  const file = mod.read(path);
  if (!file) return [];
  const diagnostics = heldInAllMods(diagnosticsIn(mod, file, isOpen), mod, file);
  if (diagnostics.length === 0) return diagnostics;
  // One place can be reached in several ways, such as through two branches of a wrapper.
  const distinct = diagnostics.toSorted((a, b) => a.start - b.start).filter(isFirstOfItsKind);
  const { rules = {} } = mod.config;
  return withoutIgnored(mod, file, distinct).flatMap((diagnostic) => {
    const severity = rules[diagnostic.code];
    return severity === undefined ? diagnostic : severity === 'off' ? [] : { ...diagnostic, severity };
  });
}

/** A mod may never run a part of the code that it shares with others, so a fault there must be one in all of them. */
function heldInAllMods(diagnostics: Diagnostic[], mod: Mod, file: SourceFile): Diagnostic[] {
  let held = diagnostics;
  for (const other of mod.othersCompiling(file.path)) {
    if (held.length === 0) break;
    const theirs = diagnosticsIn(other, file, false);
    held = held.filter(({ start, code }) =>
      theirs.some((diagnostic) => diagnostic.start === start && diagnostic.code === code),
    );
  }
  return held;
}

function isFirstOfItsKind({ start, end, message }: Diagnostic, index: number, sorted: readonly Diagnostic[]): boolean {
  for (let at = index - 1; at >= 0 && sorted[at]?.start === start; at--)
    if (sorted[at]?.end === end && sorted[at]?.message === message) return false;
  return true;
}

function diagnosticsIn(mod: Mod, file: SourceFile, isOpen: boolean): Diagnostic[] {
  const { path, text, unreadable } = file;
  if (unreadable) return [diagnosticAt(headOf(text), 'warning', 'limit', `Modlang skipped this file: ${unreadable}.`)];

  const unloadedFile = mod.layout.unloadedFiles.find((it) => it.path === path);
  if (unloadedFile)
    return [
      {
        ...diagnosticAt(headOf(text), unloadedFile.severity, 'unloaded-file', unloadedFile.message),
        betterPath: unloadedFile.betterPath,
      },
    ];
  if (mod.files.get(path) === 'review') return [reviewOf(mod)?.diagnostic ?? []].flat();
  if (mod.files.get(path) === 'output') return staleOutput(mod, file);
  const langFile = mod.langFile(path);
  if (langFile)
    return diagnosticsInLangFile(mod, langFile).map((diagnostic) => ({ locale: langFile.locale, ...diagnostic }));

  const { references, diagnostics } = mod.factsOf(path);
  if (diagnostics.some(({ code }) => code === 'syntax')) return [...diagnostics];
  const ofManifest =
    path === mod.layout.manifest ? [...(mod.layout.manifestDiagnostics ?? []), ...noTextsFound(mod, file)] : [];
  const loose = looseKeys(mod, file).filter((key) => !diagnostics.some((diagnostic) => overlaps(diagnostic, key)));
  return [
    ...diagnostics,
    ...ofManifest,
    ...assetDiagnostics(mod, path),
    ...diagnosticsOfLookups(mod, references, isOpen),
    ...loose,
  ];
}

function diagnosticsOfLookups(mod: Mod, references: readonly Reference[], isOpen: boolean): Diagnostic[] {
  // The game that derives a key from a name also copes with its absence, or has a check of its own.
  const written = references.filter(({ isImplied }) => !isImplied);
  if (written.length === 0) return [];
  return [
    ...undefinedKeys(mod, written),
    ...lookupFlaws(mod, written),
    ...unfilledAtCalls(mod, written),
    ...(isOpen ? missingAtReferences(mod, written) : []),
  ];
}

/** What a file that cannot be read seems to hold is a guess, so only the cause is reported. */
function diagnosticsInLangFile(mod: Mod, file: LangFile): Diagnostic[] {
  const encoding = encodingDiagnostic(mod.game, file);
  if (encoding?.severity === 'error') return [encoding];
  const checks = file.hasSyntaxError ? [] : LANG_FILE_CHECKS;
  return [...(encoding ? [encoding] : []), ...file.diagnostics, ...checks.flatMap((check) => [...check(mod, file)])];
}
