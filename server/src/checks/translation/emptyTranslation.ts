import type { Consequence } from '../../games/translationRules';
import type { Entry } from '../../translation/entry';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { entryFor } from '../../workspace/queries/lookup';

const MAX_WORDS_IN_AFFIX = 4;

const CALLER_COPES: Consequence = { severity: 'info', effect: 'the player sees what is used when this key is missing' };

export function* emptyTranslations(mod: Mod, file: LangFile): Generator<Diagnostic> {
  for (const entry of file.entries) {
    if (entry.value || mod.catalog.isBeaten(entry)) continue;
    const hidesText = hidesBaseText(mod, entry);
    const consequence = consequenceOf(mod, entry, hidesText);
    if (!consequence) continue;

    let advice = 'Give it a text.';
    if (hidesText) advice = 'Translate it, or remove the entry to fall back to English.';
    const state = entry.value === null ? 'null' : 'empty';
    const message = `This is ${state}, so ${consequence.effect}. ${advice}`;
    yield { ...diagnosticAt(entry.valueSpan, consequence.severity, 'empty-translation', message), key: entry.key };
  }
}

function hidesBaseText(mod: Mod, { key, locale }: Entry): boolean {
  if (locale === mod.baseLocale) return false;
  const base = entryFor(mod, key, mod.baseLocale)?.value;
  return Boolean(base?.trim()) && base !== key;
}

/** What an empty text does to the player. Undefined if the text may well be empty on purpose. */
function consequenceOf(mod: Mod, entry: Entry, hidesText: boolean): Consequence | undefined {
  const blank = mod.game.translation.texts.explainBlank(entry);
  if (blank.severity === 'error') return blank;
  if (hidesText) {
    if (!blank.looksMissing && isAffix(mod, entry)) return { ...blank, severity: 'info' };
    if (blank.looksMissing && isMissExpected(mod, entry.key)) return CALLER_COPES;
    return blank;
  }
  if (blank.looksMissing && entry.locale === mod.baseLocale && isShown(mod, entry.key)) return blank;
  return undefined;
}

/** A text with a space at one end is joined to another, and some languages need nothing there. */
function isAffix(mod: Mod, { key }: Entry): boolean {
  const base = entryFor(mod, key, mod.baseLocale)?.value ?? '';
  const isShort = base.trim().split(/\s+/).length <= MAX_WORDS_IN_AFFIX;
  return isShort && (base.startsWith(' ') || base.endsWith(' '));
}

function isMissExpected(mod: Mod, key: string): boolean {
  const references = mod.references.reaching(key);
  return references.length > 0 && references.every(({ lookup }) => lookup.miss === 'expected');
}

const isShown = (mod: Mod, key: string): boolean =>
  mod.references.naming(key).some(({ lookup }) => lookup.miss === 'shown' && lookup.formats);
