// Reports keys that stand in a text and so reach the player. The game replaces only `{$Key}`.
// Source: tModLoader, LanguageManager.tML.cs, ProcessCopyCommandsInTexts.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import type { ModView } from '../../../../mods/modView';
import type { TextInContext } from '../../../translationRules';
import { mayReplaceDescription } from '../../csharp/buffs';
import { resolveKey } from '../relativeKeys';

const ONLY_A_KEY = /^\$?([\p{L}\p{Nd}_]+(?:\.[\p{L}\p{Nd}_]+)+)$/u;
/** `{Some.Key}` or `${Some.Key}`, where `{$Some.Key}` is meant. */
const KEY_IN_BRACES = /\$?(?<!\{)\{([\p{L}\p{Nd}_]+(?:\.[\p{L}\p{Nd}_]+)+)(?:@\d+)?\}/gu;
const KEY_OF_A_MOD = /^Mods\.[^.]+\./;

export function checkKeysShownAsText(context: TextInContext): Diagnostic[] {
  if (context.text === context.entry.key) return [stubDiagnostic(context)];

  const written = ONLY_A_KEY.exec(context.text)?.[1];
  if (written !== undefined && isKey(written, context)) return [bareKeyDiagnostic(written, context)];

  return checkKeysInBraces(context);
}

function isKey(written: string, { entry, mod }: TextInContext): boolean {
  return KEY_OF_A_MOD.test(written) || resolveKey(mod.catalog, written, entry.key) !== undefined;
}

/**
 * A key that code registers without a default text gets its own name for a text.
 * Source: tModLoader, LanguageManager.cs.patch, GetOrRegister.
 */
function stubDiagnostic({ text, entry, mod }: TextInContext): Diagnostic {
  const severity = isReplacedByBuff(entry.key, mod) ? 'info' : 'warning';
  const message =
    'This is a stub that the game wrote. Wherever it is used, the player sees the key. Replace it with a text.';
  return diagnosticAt({ start: 0, end: text.length }, severity, 'unfilled-stub', message);
}

function isReplacedByBuff(key: string, { program }: ModView): boolean {
  const [className = '', suffix] = key.split('.').slice(-2);
  if (suffix !== 'Description') return false;
  return program.types.named(className).some((type) => mayReplaceDescription(type, program));
}

function bareKeyDiagnostic(written: string, { text, entry, mod }: TextInContext): Diagnostic {
  const target = resolveKey(mod.catalog, written, entry.key);
  const canBeInserted = target !== undefined && target !== entry.key;
  const advice = canBeInserted ? `Write "{$${written}}" to insert its text.` : 'Replace it with a text.';
  const message = `This is a key, and the player sees it as typed. ${advice}`;
  return diagnosticAt({ start: 0, end: text.length }, 'warning', 'unfilled-stub', message);
}

function checkKeysInBraces(context: TextInContext): Diagnostic[] {
  if (!context.text.includes('{')) return [];
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(context.text, KEY_IN_BRACES)) {
    const [typed, written = ''] = match;
    if (!isKey(written, context)) continue;
    const correction = typed.replace(/^\$?\{/, () => '{$');
    const message = `The game does not insert this key's text. Write ${correction}, with $ after the brace.`;
    diagnostics.push({ ...diagnosticAt(spanOfMatch(match), 'warning', 'broken-substitution', message), correction });
  }
  return diagnostics;
}
