// Keys that stand where the game does not take them for what the author means.

import type { Reference } from '../../../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import { quoted } from '../../../../text/wording';
import type { ModView } from '../../../modView';
import type { TextInContext } from '../../../translationRules';
import { mayReplaceDescription } from '../../csharp/buffs';
import { BASE_CULTURE } from '../cultures';
import { resolve } from '../../formats/substitutions';
import { isVanillaKey } from '../vanilla';

const ONLY_A_KEY = /^\$?([\p{L}\p{Nd}_]+(?:\.[\p{L}\p{Nd}_]+)+)$/u;
const KEY_IN_BRACES = /\$?(?<!\{)\{([\p{L}\p{Nd}_]+(?:\.[\p{L}\p{Nd}_]+)+)(?:@\d+)?\}/gu;
const KEY_OF_A_MOD = /^Mods\.[^.]+\./;

/** The game replaces only `{$Key}` (LanguageManager.ProcessCopyCommandsInTexts). */
export function keysShownAsText({ text, entry, mod }: TextInContext): Diagnostic[] {
  const whole = { start: 0, end: text.length };
  if (text === entry.key) {
    const message =
      'This is a stub that the game wrote. Wherever it is used, the player sees the key. Replace it with a text.';
    const severity = isReplacedByBuff(entry.key, mod) ? 'info' : 'warning';
    return [diagnosticAt(whole, severity, 'unfilled-stub', message)];
  }

  const isKey = (written: string): boolean =>
    KEY_OF_A_MOD.test(written) || resolve(mod.catalog, written, entry.key) !== undefined;
  const [, onlyKey] = ONLY_A_KEY.exec(text) ?? [];
  if (onlyKey !== undefined && isKey(onlyKey)) {
    const target = resolve(mod.catalog, onlyKey, entry.key);
    const canBeInserted = target !== undefined && target !== entry.key;
    const advice = canBeInserted ? `Write "{$${onlyKey}}" to insert its text.` : 'Replace it with a text.';
    return [
      diagnosticAt(whole, 'warning', 'unfilled-stub', `This is a key, and the player sees it as typed. ${advice}`),
    ];
  }

  if (!text.includes('{')) return [];
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(text, KEY_IN_BRACES)) {
    const [typed, written = ''] = match;
    if (!isKey(written)) continue;
    const correction = typed.replace(/^\$?\{/, () => '{$');
    const message = `The game does not insert this key's text. Write ${correction}, with $ after the brace.`;
    diagnostics.push({ ...diagnosticAt(spanOfMatch(match), 'warning', 'broken-substitution', message), correction });
  }
  return diagnostics;
}

function isReplacedByBuff(key: string, { program }: ModView): boolean {
  const [className = '', suffix] = key.split('.').slice(-2);
  return (
    suffix === 'Description' && program.types.named(className).some((type) => mayReplaceDescription(type, program))
  );
}

/** The game adds only the prefix that the file's name has (LocalizationLoader.LoadTranslations). */
export function checkPrefix(context: TextInContext): Diagnostic[] {
  const { text, entry, mod } = context;
  const meant = withRightPrefix(entry.key, mod.layout.name);
  if (meant === undefined || mod.hasSyntaxErrorInBase || !isWanted(meant, context)) return [];
  if (isReadInsteadOf(meant, context)) return [];

  const shown = mod.catalog.exact(meant, entry.locale)?.value ?? undefined;
  const isLeftOver = shown !== undefined && (shown === text || !isDefaultText(shown, meant));
  const message = `The game reads ${quoted(meant)}, but this entry is ${quoted(entry.key)}, so the player never sees this text. Move it to that key.`;
  return [diagnosticAt({ start: 0, end: text.length }, isLeftOver ? 'info' : 'warning', 'orphan-translation', message)];
}

/** Whether code asks for one of the mod's keys as `<Mod>.Key`. The game takes a key as it is (LanguageManager.GetText). */
export function lacksModsSegment({ key, lookup }: Reference, { catalog, layout }: ModView): boolean {
  const [written] = key;
  // Such a lookup creates the key as it is written.
  if (lookup.miss === 'registered') return false;
  return written.startsWith(`${layout.name}.`) && catalog.exact(`Mods.${written}`, BASE_CULTURE) !== undefined;
}

/** Whether code reads the entry under its own key. A computed key counts only if its known start tells the two apart. */
export function isReadInsteadOf(meant: string, { references }: TextInContext): boolean {
  return references().some(({ key }) => key.length === 1 || !meant.startsWith(key[0]));
}

/** For a key that has `Mods.<Mod>.` twice, in part, in another case or not at all. */
function withRightPrefix(key: string, modName: string): string | undefined {
  const namespace = `Mods.${modName}.`;
  const isOwn = key.startsWith(namespace);
  const written = isOwn ? key.slice(namespace.length) : key;
  const isBaseGameKey = !isOwn && key.split('.').length === 2 && isVanillaKey(key);
  if (isBaseGameKey) return undefined;

  const lowered = written.toLowerCase();
  const wrongStart = [namespace, `${modName}.`, 'Mods.'].find((start) => lowered.startsWith(start.toLowerCase()));
  if (wrongStart !== undefined) return namespace + written.slice(wrongStart.length);
  return isOwn ? undefined : namespace + written;
}

function isWanted(meant: string, { entry, mod, references }: TextInContext): boolean {
  if (entry.locale !== BASE_CULTURE) {
    // Under the mod's prefix, it is reported like any translation that English lacks.
    if (entry.key.startsWith(`Mods.${mod.layout.name}.`)) return false;
    // Where English has the same mistake, it is reported there.
    if (mod.catalog.exact(entry.key, BASE_CULTURE)) return false;
    if (mod.catalog.exact(meant, BASE_CULTURE)) return true;
  }
  // Any other lookup that misses its key has a warning of its own.
  return references(meant).some(
    ({ key, isImplied, lookup }) => key.length === 1 && (isImplied === true || lookup.miss === 'registered'),
  );
}

/** What the game writes for a key that no file has: nothing, the key, or a name from the key with spaces put in. */
export function isDefaultText(text: string, key: string): boolean {
  return text === '' || text === key || key.split('.').includes(text.replaceAll(' ', ''));
}
