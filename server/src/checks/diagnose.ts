import { isSource } from '../edits/generated/comparison';
import type { Reference } from '../keys/reference';
import { type Fault, faultAt } from '../text/fault';
import type { SourceFile } from '../text/sourceFile';
import { headOf, overlaps } from '../text/span';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { reviewOf } from '../workspace/queries/review';
import { othersCompiling } from '../workspace/sharedCode';
import { assetFaults } from './assets';
import { unfilledAtCalls } from './callArguments';
import { duplicateKeys } from './duplicateKey';
import { emptyTranslations } from './emptyTranslation';
import { encodingFault } from './encoding';
import { withoutIgnored } from './ignoreComments';
import { lookupFlaws } from './lookupFlaws';
import { looseKeys } from './looseKeys';
import { missingAtReferences, missingInFile } from './missingTranslation';
import { noTextsFound } from './noTexts';
import { orphanTranslations } from './orphanTranslation';
import { shadowedWildcards } from './shadowedWildcard';
import { missingOutput, staleOutput } from './staleOutput';
import { staleTranslations } from './staleTranslation';
import { textFaults } from './texts';
import { undefinedKeys } from './undefinedKey';
import { unusedKeys } from './unusedKey';

const LANG_FILE_CHECKS: readonly ((mod: Mod, file: LangFile) => Iterable<Fault>)[] = [
  duplicateKeys,
  shadowedWildcards,
  emptyTranslations,
  orphanTranslations,
  missingInFile,
  textFaults,
  staleTranslations,
  unusedKeys,
  (mod, file) => mod.game.checkLangFile?.(file, mod) ?? [],
  (mod, file) => (isSource(file) ? missingOutput(mod, file) : []),
];

/** All that is to be said about one file of a mod, in the order of the text. */
export function diagnose(mod: Mod, path: string, { isOpen = false } = {}): Fault[] {
  const file = mod.read(path);
  if (!file) return [];
  const faults = heldInAllMods(faultsIn(mod, file, isOpen), mod, file);
  if (faults.length === 0) return faults;
  // One place can be reached in several ways, such as through two branches of a wrapper.
  const distinct = faults.toSorted((a, b) => a.start - b.start).filter(isFirstOfItsKind);
  const { rules = {} } = mod.config;
  return withoutIgnored(mod, file, distinct).flatMap((fault) => {
    const severity = rules[fault.code];
    return severity === undefined ? fault : severity === 'off' ? [] : { ...fault, severity };
  });
}

/** A mod may never run a part of the code that it shares with others, so a fault there must be one in all of them. */
function heldInAllMods(faults: Fault[], mod: Mod, file: SourceFile): Fault[] {
  let held = faults;
  for (const other of othersCompiling(mod, file.path)) {
    if (held.length === 0) break;
    const theirs = faultsIn(other, file, false);
    held = held.filter(({ start, code }) => theirs.some((fault) => fault.start === start && fault.code === code));
  }
  return held;
}

function isFirstOfItsKind({ start, end, message }: Fault, index: number, sorted: readonly Fault[]): boolean {
  for (let at = index - 1; at >= 0 && sorted[at]?.start === start; at--)
    if (sorted[at]?.end === end && sorted[at]?.message === message) return false;
  return true;
}

function faultsIn(mod: Mod, file: SourceFile, isOpen: boolean): Fault[] {
  const { path, text, unreadable } = file;
  if (unreadable) return [faultAt(headOf(text), 'warning', 'limit', `Modlang skipped this file: ${unreadable}.`)];

  const stray = mod.layout.strays.find((it) => it.path === path);
  if (stray)
    return [{ ...faultAt(headOf(text), stray.severity, 'unloaded-file', stray.message), betterPath: stray.betterPath }];
  if (mod.files.get(path) === 'review') return [reviewOf(mod)?.fault ?? []].flat();
  if (mod.files.get(path) === 'output') return staleOutput(mod, file);
  const langFile = mod.langFile(path);
  if (langFile) return faultsInLangFile(mod, langFile).map((fault) => ({ locale: langFile.locale, ...fault }));

  const { references, faults } = mod.contentOf(path);
  if (faults.some(({ code }) => code === 'syntax')) return [...faults];
  const ofManifest =
    path === mod.layout.manifest ? [...(mod.layout.manifestFaults ?? []), ...noTextsFound(mod, file)] : [];
  const loose = looseKeys(mod, file).filter((key) => !faults.some((fault) => overlaps(fault, key)));
  return [...faults, ...ofManifest, ...assetFaults(mod, path), ...faultsOfLookups(mod, references, isOpen), ...loose];
}

function faultsOfLookups(mod: Mod, references: readonly Reference[], isOpen: boolean): Fault[] {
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
function faultsInLangFile(mod: Mod, file: LangFile): Fault[] {
  const encoding = encodingFault(mod.game, file);
  if (encoding?.severity === 'error') return [encoding];
  const checks = file.isIntact ? LANG_FILE_CHECKS : [];
  return [...(encoding ? [encoding] : []), ...file.faults, ...checks.flatMap((check) => [...check(mod, file)])];
}
