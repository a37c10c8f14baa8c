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
/** A file with more such strings holds names of another kind. */
const MAX_FINDINGS = 50;

export function looseKeys(mod: Mod, file: SourceFile): Diagnostic[] {
  if (mod.files.get(file.path) !== 'code' || mod.hasSyntaxErrorInBase) return [];
  const followed = lazy(() => rangeStartsAmong(mod.references.all).get(file.path));
  const diagnostics: Diagnostic[] = [];
  for (const { text, start } of outlineOf(file).strings()) {
    if (!looksLikeOwnKey(mod, text) || isKeyOrStartOfOne(mod, text) || followed()?.has(start)) continue;
    const diagnostic = diagnosticOf(mod, file, text, start);
    if (diagnostic) diagnostics.push(diagnostic);
    if (diagnostics.length === MAX_FINDINGS) break;
  }
  return diagnostics;
}

/** One word alone may be anything. */
function looksLikeOwnKey({ layout }: Mod, text: string): boolean {
  const namespace = layout.namespaces.find((prefix) => text.startsWith(prefix));
  return namespace !== undefined && /[^.:_-][.:_-]+[^.:_-]/.test(text) && KEY_CHARACTERS.test(text);
}

function isKeyOrStartOfOne({ catalog, game }: Mod, text: string): boolean {
  const baseLocale = game.translation.locales.base;
  if (catalog.exact(text, baseLocale) ?? catalog.wildcardFor(text, baseLocale)) return true;
  return !catalog.matching([text, ''], baseLocale).next().done;
}

/** By the path of their file. */
const rangeStartsAmong = memoizeWeak((references: readonly Reference[]) => {
  const starts = new Map<string, Set<number>>();
  for (const { editableRanges } of references)
    for (const { path, start } of editableRanges) getOrAdd(starts, path, () => new Set()).add(start);
  return starts;
});

function diagnosticOf(mod: Mod, file: SourceFile, key: string, start: number): Diagnostic | undefined {
  const { game } = mod;
  const span = { start, end: start + key.length };
  const problem = `${quoted(key)} is not defined in ${game.translation.locales.baseTitle}, so whatever looks it up finds no text.`;
  const onlyKeysLookSo = game.translation.keys.hasPrefixForKeysOnly === true;
  if (onlyKeysLookSo && mayBeRegistered(mod, [key, ''])) return undefined;

  const meant = lookalikeOf(mod, key, (other) => onlyKeysLookSo || !isLookedUp(mod, other));
  if (meant === undefined) {
    const message = problem + didYouMean(onlyKeysLookSo ? nearestKey(mod, key) : undefined);
    return onlyKeysLookSo ? { ...diagnosticAt(span, 'info', 'undefined-key', message), key } : undefined;
  }
  const fixes = [{ title: `Change to ${quoted(meant)}`, changes: [editFile(file.path, [replaceSpan(span, meant)])] }];
  return { ...diagnosticAt(span, 'warning', 'undefined-key', problem + didYouMean(meant)), key, fixes };
}
