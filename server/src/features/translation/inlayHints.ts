import { groupBy } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';
import { overlaps, type Span } from '../../text/span';
import { excerpt } from '../../text/wording';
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
    locales.find((it) => it.toLowerCase() === wanted) ??
    locales.find((it) => languageOf(it) === languageOf(wanted)) ??
    game.translation.locales.base
  );
}

/** The text after each reference that means one key. */
export function hintsIn(mod: Mod, file: SourceFile, range: Span, language: string): Hint[] {
  const { game } = mod;
  const locale = previewLocaleOf(mod, language);
  const inView = mod.referencesIn(file.path).filter((it) => !it.isImplied && overlaps(it, range));

  return [...groupBy(inView, ({ end }) => end)].flatMap(([end, [reference, ...others]]) => {
    if (reference?.key.length !== 1 || others.some(({ key }) => key.join() !== reference.key[0])) return [];
    const {
      key: [key],
      lookup,
    } = reference;
    const translation = translationFor(mod, key, locale, lookup.wildcards);
    const entry = translation ?? entryFor(mod, key, game.translation.locales.base, lookup.wildcards);
    if (!entry) return [];
    const text =
      game.translation.texts
        .preview?.(entry, locale, mod)
        .map((run) => run.text)
        .join('') ??
      entry.value ??
      '';
    const closer = /^(["']|\s*\}\}?)/.exec(file.text.slice(end, end + 4))?.[0] ?? '';
    return {
      offset: end + closer.length,
      text,
      label: `${translation ? '' : `${locale}? `}${excerpt(text || '(empty)', MAX_HINT_LENGTH)}`,
    };
  });
}
