// Strings in code that are meant as keys, though no lookup of them is in sight: a library or reflection does that.

import type { Reference } from '../../translation/reference';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { getOrAdd } from '../../text/collections';
import { editFile, replaceSpan } from '../../text/edit';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { lazy, memoizeWeak } from '../../text/memo';
import type { SourceFile } from '../../text/sourceFile';
import { didYouMean, quoted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { isLookedUp, mayBeRegistered } from '../../workspace/queries/lookup';
import { nearestKey } from './nearestKey';
import { lookalikeOf } from './undefinedKey/lookalikes';

const KEY_CHARACTERS = /^[\p{L}\d_.:-]+$/u;
/** A file with more undefined strings that look like keys holds names of another kind. */
const MAX_DIAGNOSTICS = 50;

export function looseKeys(mod: Mod, file: SourceFile): Diagnostic[] {
  if (mod.files.get(file.path) !== 'code' || mod.hasSyntaxErrorInBase) return [];
  const referenceStarts = lazy(() => rangeStartsAmong(mod.references.all).get(file.path));
  const diagnostics: Diagnostic[] = [];
  for (const { text, start } of outlineOf(file).strings()) {
    if (!looksLikeOwnKey(mod, text) || isKeyOrStartOfOne(mod, text)) continue;
    if (referenceStarts()?.has(start)) continue;
    const diagnostic = diagnosticOf(mod, file, text, start);
    if (diagnostic) diagnostics.push(diagnostic);
    if (diagnostics.length === MAX_DIAGNOSTICS) break;
  }
  return diagnostics;
}

/** Whether a string has the mod's prefix and several words. One word alone may be anything. */
function looksLikeOwnKey({ layout }: Mod, text: string): boolean {
  const namespace = layout.namespaces.find((prefix) => text.startsWith(prefix));
  return namespace !== undefined && /[^.:_-][.:_-]+[^.:_-]/.test(text) && KEY_CHARACTERS.test(text);
}

function isKeyOrStartOfOne({ catalog, game }: Mod, text: string): boolean {
  const baseLocale = game.translation.locales.base;
  if (catalog.exact(text, baseLocale) ?? catalog.wildcardFor(text, baseLocale)) return true;
  return !catalog.matching([text, ''], baseLocale).next().done;
}

/** The offsets at which the keys of known references are typed, by the path of their file. */
const rangeStartsAmong = memoizeWeak((references: readonly Reference[]) => {
  const starts = new Map<string, Set<number>>();
  for (const { editableRanges } of references) {
    for (const { path, start } of editableRanges) getOrAdd(starts, path, () => new Set()).add(start);
  }
  return starts;
});

function diagnosticOf(mod: Mod, file: SourceFile, key: string, start: number): Diagnostic | undefined {
  const { game } = mod;
  const span = { start, end: start + key.length };
  const problem = `${quoted(key)} is not defined in ${game.translation.locales.baseTitle}, so whatever looks it up finds no text.`;
  const isSurelyKey = game.translation.keys.hasPrefixForKeysOnly === true;
  if (isSurelyKey && mayBeRegistered(mod, [key, ''])) return undefined;

  const meant = lookalikeOf(mod, key, (other) => isSurelyKey || !isLookedUp(mod, other));
  if (meant === undefined) {
    if (!isSurelyKey) return undefined;
    const message = problem + didYouMean(nearestKey(mod, key));
    return { ...diagnosticAt(span, 'info', 'undefined-key', message), key };
  }
  const fixes = [{ title: `Change to ${quoted(meant)}`, changes: [editFile(file.path, [replaceSpan(span, meant)])] }];
  return { ...diagnosticAt(span, 'warning', 'undefined-key', problem + didYouMean(meant)), key, fixes };
}
