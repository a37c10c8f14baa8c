import { groupBy } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';
import { overlaps, type Span } from '../../text/span';
import { excerpt } from '../../text/wording';
import type { Reference } from '../../translation/reference';
import type { Mod } from '../../workspace/mod';
import { entryFor, translationFor } from '../../workspace/queries/lookup';

export interface Hint {
  readonly offset: number;
  readonly label: string;
  readonly text: string;
}

const MAX_HINT_LENGTH = 48;

/** One preview language serves all games, so `de` means `de-DE` too. */
function previewLocaleOf({ locales, game }: Mod, language: string): string {
  const wanted = language.toLowerCase();
  const languageOf = (code: string): string | undefined => code.toLowerCase().split('-')[0];
  return (
    locales.find((locale) => locale.toLowerCase() === wanted) ??
    locales.find((locale) => languageOf(locale) === languageOf(wanted)) ??
    game.translation.locales.base
  );
}

/** The text after each reference that means one key. */
export function hintsIn(mod: Mod, file: SourceFile, range: Span, language: string): Hint[] {
  const locale = previewLocaleOf(mod, language);
  const inView = mod.referencesIn(file.path).filter((reference) => !reference.isImplied && overlaps(reference, range));

  const hints: Hint[] = [];
  for (const [reference, ...others] of groupBy(inView, ({ end }) => end).values()) {
    if (reference?.key.length !== 1) continue;
    if (others.some(({ key }) => key.join() !== reference.key[0])) continue;
    const hint = hintFor(mod, file, reference, locale);
    if (hint) hints.push(hint);
  }
  return hints;
}

function hintFor(mod: Mod, file: SourceFile, { key, lookup, end }: Reference, locale: string): Hint | undefined {
  const translation = translationFor(mod, key[0], locale, lookup.wildcards);
  const entry = translation ?? entryFor(mod, key[0], mod.baseLocale, lookup.wildcards);
  if (!entry) return undefined;

  const runs = mod.game.translation.texts.preview?.(entry, locale, mod);
  const text = runs?.map((run) => run.text).join('') ?? entry.value ?? '';
  let label = excerpt(text || '(empty)', MAX_HINT_LENGTH);
  if (!translation) label = `${locale}? ${label}`;
  // The hint goes after the quote or the braces that close the key.
  const closer = /^(["']|\s*\}\}?)/.exec(file.text.slice(end, end + 4))?.[0] ?? '';
  return { offset: end + closer.length, text, label };
}
