// Reports texts that stand under a misspelling of their class's name. The game writes default texts under the right
// name, so no key is ever missing. What counts as a misspelling is our own heuristic.
// Source: tModLoader, LocalizationLoader.cs, UpdateLocalizationFilesForMod.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { quoted } from '../../../../text/wording';
import type { ModView } from '../../../../mods/modView';
import type { TextInContext } from '../../../translationRules';
import { CONTENT_SUFFIXES } from '../../csharp/contentKinds';
import { BASE_CULTURE } from '../cultures';
import { isDefaultText, isReadInsteadOf } from './misplacedText';

/** Short names one letter apart are often different words, such as `IceBow` and `IceBox`, so there only case counts. */
const MIN_LENGTH_FOR_TYPO = 8;

/** The groups are `Mods.<Mod>.<Category>.`, the class's name and the suffix. */
const CONTENT_KEY = /^(Mods\.[^.]+\..+\.)([^.]+)\.([^.]+)$/;

/** What tells the members of a series apart, as in `Torch2` or `TorchB`. */
const SERIES_MARK = /(?:\d+|(?<=\p{Ll})\p{Lu}+)$/u;

export function checkClassName(context: TextInContext): Diagnostic[] {
  const { text, entry, mod, references } = context;
  if (entry.locale !== BASE_CULTURE || mod.hasSyntaxErrorInBase) return [];

  const [, category = '', name = '', suffix = ''] = CONTENT_KEY.exec(entry.key) ?? [];
  if (!CONTENT_SUFFIXES.has(suffix)) return [];
  const isClassName = mod.program.types.named(name).length > 0;
  if (isClassName || isDefaultText(text, entry.key) || context.isMentioned()) return [];

  const meantName = classNameLike(name, mod);
  if (meantName === undefined) return [];
  const meantPrefix = `${category}${meantName}.`;
  const meantKey = meantPrefix + suffix;
  if (isReadInsteadOf(meantKey, context)) return [];

  const isShownAnyway = isDefaultText(text, meantKey);
  if (isShownAnyway) return [];
  const isReadByGame = references(meantKey).some(({ key, isImplied }) => key.length === 1 && isImplied === true);
  if (!isReadByGame || hasWrittenText(meantPrefix, mod)) return [];

  const message = `No class is named ${name}, so the player never sees this text. If it is for ${meantName}, move it to ${quoted(meantKey)}.`;
  return [diagnosticAt({ start: 0, end: text.length }, 'warning', 'orphan-translation', message)];
}

function classNameLike(name: string, { program }: ModView): string | undefined {
  const classNames = program.types.all().map((type) => type.name);
  const maxTypos = name.length < MIN_LENGTH_FOR_TYPO ? 0 : 1;
  const similarName = nearest(name, classNames, maxTypos);
  const isOfSameSeries = similarName?.replace(SERIES_MARK, '') === name.replace(SERIES_MARK, '');
  if (isOfSameSeries) return undefined;
  return similarName;
}

/** An author who has written any text for a class knows where its texts are. */
function hasWrittenText(classPrefix: string, { catalog }: ModView): boolean {
  return [...CONTENT_SUFFIXES].some((suffix) => {
    const key = classPrefix + suffix;
    const text = catalog.exact(key, BASE_CULTURE)?.value ?? '';
    return !isDefaultText(text, key);
  });
}
