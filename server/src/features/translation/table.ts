import { diagnosticsOfText } from '../../checks/translation/texts';
import type { TextRun } from '../../games/translationRules';
import type { Entry } from '../../translation/entry';
import { type Diagnostic, isSerious } from '../../text/diagnostic';
import { describeChange } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { translationFor } from '../../workspace/queries/lookup';
import { outdatedBaseOf, reviewOf } from '../../workspace/queries/review';
import { isMarkedButDiffers } from '../../workspace/queries/untranslated';
import { progressOf, textsToTranslate } from './progress';

export interface Cell {
  readonly text: string;
  readonly status: 'done' | 'missing' | 'stale' | 'faulty';
  /** What changed, or what is wrong. */
  readonly note?: string | undefined;
  /** Missing only because of its TODO comment. */
  readonly isMarked?: boolean;
}

const MARKED_NOTE = 'Still marked TODO in the lang file. The text may be an older English one.';

/** One cell for each text to translate. `diagnostics` are those of the locale's files. */
export function columnOf(
  mod: Mod,
  locale: string,
  diagnostics: readonly Diagnostic[],
  texts = textsToTranslate(mod),
): Cell[] {
  const { game } = mod;
  const missing = new Set(progressOf(mod, locale, texts).missing);
  const review = reviewOf(mod);
  const problems = new Map<string, string>();
  for (const { key = '', message } of diagnostics.filter(isSerious))
    problems.set(game.translation.keys.normalize(key), message);

  return texts.map((base): Cell => {
    const entry = translationFor(mod, base.key, locale);
    const text = entry?.value ?? '';
    if (entry && isMarkedButDiffers(mod, entry)) return { text, status: 'missing', note: MARKED_NOTE, isMarked: true };
    if (missing.has(base)) return { text: text === base.value ? '' : text, status: 'missing' };
    const problem = problems.get(game.translation.keys.normalize(base.key));
    if (problem !== undefined) return { text, status: 'faulty', note: problem };
    const before = entry && outdatedBaseOf(mod, entry, review);
    if (before === undefined) return { text, status: 'done' };
    return { text, status: 'stale', note: `English changed: ${describeChange(before, base.value ?? '')}` };
  });
}

export interface Trial {
  readonly problems: readonly Pick<Diagnostic, 'severity' | 'message'>[];
  /** One for each way that the text can turn out, as with plurals. */
  readonly previews: readonly (readonly TextRun[])[];
}

/** Covers the plural forms of every language that the games have. */
const SAMPLE_COUNTS = [0, 1, 2, 5];

/** Judges a translation that is not written yet. */
export function tryText(mod: Mod, base: Entry, locale: string, text: string): Trial {
  const entry = { ...base, locale, value: text };
  const renderings = SAMPLE_COUNTS.map((count) => mod.game.translation.texts.render(entry, locale, mod, count));
  const distinct = new Map(renderings.map((runs) => [JSON.stringify(runs), runs]));
  return {
    problems: diagnosticsOfText(mod, entry).map(({ severity, message }) => ({ severity, message })),
    previews: [...distinct.values()],
  };
}
