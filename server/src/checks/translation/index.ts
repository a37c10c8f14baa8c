import { isSource } from '../../edits/translation/generated/comparison';
import type { Diagnostic } from '../../text/diagnostic';
import type { Reference } from '../../translation/reference';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { unfilledAtCalls } from './callArguments';
import { duplicateKeys } from './duplicateKey';
import { emptyTranslations } from './emptyTranslation';
import { encodingDiagnostic } from './encoding';
import { lookupFlaws } from './lookupFlaws';
import { missingAtReferences, missingInFile } from './missingTranslation';
import { orphanTranslations } from './orphanTranslation';
import { shadowedWildcards } from './shadowedWildcard';
import { missingOutput } from './staleOutput';
import { staleTranslations } from './staleTranslation';
import { textDiagnostics } from './texts';
import { undefinedKeys } from './undefinedKey';
import { unusedKeys } from './unusedKey';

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

export function checkLangFile(mod: Mod, file: LangFile): Diagnostic[] {
  return findInLangFile(mod, file).map((diagnostic) => ({ locale: file.locale, ...diagnostic }));
}

/** What a file that cannot be read seems to hold is a guess, so only the cause is reported. */
function findInLangFile(mod: Mod, file: LangFile): Diagnostic[] {
  const encoding = encodingDiagnostic(mod.game, file);
  if (encoding?.severity === 'error') return [encoding];
  const ofReading = encoding ? [encoding, ...file.diagnostics] : [...file.diagnostics];
  if (file.hasSyntaxError) return ofReading;
  return ofReading.concat(LANG_FILE_CHECKS.flatMap((check) => [...check(mod, file)]));
}

/** Checks the keys that a file of code or data looks up. Only an open file is told of missing translations. */
export function checkLookups(mod: Mod, references: readonly Reference[], isOpen: boolean): Diagnostic[] {
  // The game that derives a key from a name also copes with its absence, or has a check of its own.
  const written = references.filter(({ isImplied }) => !isImplied);
  if (written.length === 0) return [];
  const diagnostics = [...undefinedKeys(mod, written), ...lookupFlaws(mod, written), ...unfilledAtCalls(mod, written)];
  return isOpen ? [...diagnostics, ...missingAtReferences(mod, written)] : diagnostics;
}
