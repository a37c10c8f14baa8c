// Texts that stand under a misspelling of their class's name. The game then writes default texts under the right name
// (LocalizationLoader.UpdateLocalizationFilesForMod), so no key is ever missing.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { quoted } from '../../../../text/wording';
import type { ModView } from '../../../modView';
import type { TextInContext } from '../../../translationRules';
import { CONTENT_SUFFIXES } from '../../csharp/content';
import { BASE_CULTURE } from '../cultures';
import { isDefaultText, isReadInsteadOf } from './wrongPrefix';

/** Shorter names that are one letter apart are often different words, such as `IceBow` and `IceBox`. There only case counts. */
const MIN_NAME_LENGTH = 8;

/** `Mods.<Mod>.<Category>.`, the class's name and the rest. */
const CONTENT_KEY = /^(Mods\.[^.]+\..+\.)([^.]+)\.([^.]+)$/;

/** What tells the members of a series apart, as in `Torch2` or `TorchB`. */
const SERIES_MARK = /(?:\d+|(?<=\p{Ll})\p{Lu}+)$/u;

export function checkClassName(context: TextInContext): Diagnostic[] {
  const { text, entry, mod, references } = context;
  if (entry.locale !== BASE_CULTURE || mod.hasSyntaxErrorInBase) return [];
  const [, category = '', name = '', suffix = ''] = CONTENT_KEY.exec(entry.key) ?? [];
  if (!CONTENT_SUFFIXES.has(suffix)) return [];
  if (mod.program.types.named(name).length > 0 || isDefaultText(text, entry.key)) return [];
  if (context.isMentioned()) return [];

  const meantName = classNameLike(name, mod);
  if (meantName === undefined) return [];
  const meant = `${category}${meantName}.${suffix}`;
  if (isReadInsteadOf(meant, context)) return [];
  const isShownAnyway = isDefaultText(text, meant);
  if (isShownAnyway) return [];
  const isRead = references(meant).some(({ key, isImplied }) => key.length === 1 && isImplied === true);
  if (!isRead || hasWrittenText(`${category}${meantName}.`, mod)) return [];

  const message = `No class is named ${name}, so the player never sees this text. If it is for ${meantName}, move it to ${quoted(meant)}.`;
  return [diagnosticAt({ start: 0, end: text.length }, 'warning', 'orphan-translation', message)];
}

function classNameLike(name: string, { program }: ModView): string | undefined {
  const names = program.types.all().map((type) => type.name);
  const mostTypos = name.length < MIN_NAME_LENGTH ? 0 : 1;
  const found = nearest(name, names, mostTypos);
  const isOfSameSeries = found?.replace(SERIES_MARK, '') === name.replace(SERIES_MARK, '');
  return isOfSameSeries ? undefined : found;
}

/** An author who has written any text for the class knows where its texts are. */
function hasWrittenText(prefix: string, { catalog }: ModView): boolean {
  return [...CONTENT_SUFFIXES].some((suffix) => {
    const key = prefix + suffix;
    const text = catalog.exact(key, BASE_CULTURE)?.value ?? '';
    return !isDefaultText(text, key);
  });
}
