// Reports the substitutions that insert no text. The game shows a missing key's name, and a cycle as it is typed.
// Source: tModLoader, LanguageManager.tML.cs, ProcessCopyCommandsInTexts.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { didYouMean, quoted } from '../../../../text/wording';
import type { Catalog } from '../../../../translation/catalog';
import type { TextInContext } from '../../../translationRules';
import { type Substitution, substitutionsIn } from '../../formats/substitutions';
import { BASE_CULTURE } from '../cultures';
import type { Expansion } from '../expansion';
import { resolveKey, scopesOf } from '../relativeKeys';
import { isVanillaKey } from '../vanilla';

const MAX_TYPOS = 3;
const LETTERS_PER_TYPO = 4;

const CYCLIC = 'This leads back to its own text, so the player sees a raw {$…}.';
const MALFORMED =
  'A substitution is {$Key} or {$Key@1}, with only letters, digits, _ and dots in the key. The player sees this as typed.';

export function checkSubstitutions(context: TextInContext, { cyclic }: Expansion): Diagnostic[] {
  const diagnostics = cyclic.map((span) => diagnosticAt(span, 'warning', 'broken-substitution', CYCLIC));
  for (const substitution of substitutionsIn(context.text)) {
    const message = problemWith(substitution, context);
    if (message !== undefined) diagnostics.push(diagnosticAt(substitution, 'warning', 'broken-substitution', message));
  }
  return diagnostics;
}

function problemWith({ written, isWellFormed }: Substitution, context: TextInContext): string | undefined {
  if (!isWellFormed) return MALFORMED;

  const { entry, mod, suggests } = context;
  if (resolveKey(mod.catalog, written, entry.key) !== undefined || mod.hasSyntaxErrorInBase) return undefined;
  if (mayBeDefinedElsewhere(written, context)) return undefined;

  const scopes = scopesOf(entry.key);
  if (scopes.some((scope) => isRegisteredByCode(scope + written, context))) return undefined;

  const suggestion = suggests ? nearestInReach(mod.catalog, written, scopes) : undefined;
  return `No key ${quoted(written)} is in reach of this entry, so the player sees that name instead of a text.${didYouMean(suggestion)}`;
}

/** Whether a written key may belong to the base game or to another mod. */
function mayBeDefinedElsewhere(written: string, { entry, mod }: TextInContext): boolean {
  const isOwn = (key: string): boolean => mod.layout.namespaces.some((namespace) => key.startsWith(namespace));
  if (written.startsWith('Mods.')) return !isOwn(written);
  return isVanillaKey(written) || !isOwn(entry.key);
}

function isRegisteredByCode(fullKey: string, { references }: TextInContext): boolean {
  return references(fullKey).some(({ key, lookup }) => key.length === 1 && lookup.miss === 'registered');
}

/** Of all the ways to write an existing key from within `scopes`, finds the one most like `written`. */
function nearestInReach(catalog: Catalog, written: string, scopes: readonly string[]): string | undefined {
  const lastName = written.split('.').at(-1) ?? '';
  const maxTypos = Math.min(MAX_TYPOS, Math.ceil(lastName.length / LETTERS_PER_TYPO));
  const spellings: string[] = [];
  for (const { key } of catalog.entriesOf(BASE_CULTURE)) {
    for (const scope of scopes) {
      const isNearInLength = Math.abs(key.length - scope.length - written.length) <= maxTypos;
      if (isNearInLength && key.startsWith(scope)) spellings.push(key.slice(scope.length));
    }
  }
  return nearest(written, spellings, maxTypos);
}
