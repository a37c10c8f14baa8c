import { memberAt } from '../../syntax/tree';
import { applyEdits, type FileChange, EditRefusedError } from '../../text/edit';
import { listed, quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { baseFilesFor, missingFrom, translatableIn } from '../../workspace/queries/coverage';
import { Draft } from '../draft';
import { setTexts } from './entries';
import { twinOf } from './homes';
import { addMark, leftoverMarksIn, removeMark } from './marks';

/** The locale that a user means: one that the mod has, or that it could have. */
export function localeFor({ game, locales }: Mod, typed: string): string {
  const code = typed.trim().toLowerCase();
  const known = [...locales, ...game.translation.locales.known].find((locale) => locale.toLowerCase() === code);
  const locale =
    known ?? (game.translation.locales.acceptsOthers && /^[a-z]{2,3}(-[a-z\d]+)*$/.test(code) ? code : undefined);
  if (locale === undefined)
    throw new EditRefusedError(
      `${game.title} has no language ${quoted(typed)}. It has ${listed(game.translation.locales.known)}.`,
    );
  if (locale === game.translation.locales.base)
    throw new EditRefusedError(`${locale} is the language that is translated from.`);
  return locale;
}

/** Copies of the base files, so that translators get their layout and comments, with every text marked as untranslated. */
export function addLanguage(mod: Mod, typed: string): FileChange[] {
  const { baseFiles } = mod;
  const locale = localeFor(mod, typed);
  if (mod.locales.includes(locale)) throw new EditRefusedError(`This mod has ${locale} already.`);
  if (baseFiles.length === 0) throw new EditRefusedError('This mod has no English text to translate.');

  const draft = new Draft(mod);
  for (const file of baseFiles) {
    const document = draft.open(file.path);
    const members = translatableIn(mod, file).flatMap(({ nameSpan }) => memberAt(document.root, nameSpan.start) ?? []);
    draft.addLangFile(
      twinOf(mod, file, locale),
      applyEdits(
        document.text,
        [...new Map(members.map((it) => [it.node, it])).values()].map((it) => addMark(document, it)),
      ),
    );
  }
  return draft.changes();
}

/** The English text stands in, marked, so that players see what they saw before. */
export function addPlaceholders(mod: Mod, key: string, locales: readonly string[]): FileChange[] {
  const draft = new Draft(mod);
  const text = mod.catalog.exact(key, mod.baseLocale)?.value ?? '';
  for (const locale of locales) setTexts(draft, locale, [{ key, text, isPlaceholder: true }]);
  return draft.changes();
}

export function addAllMissing(mod: Mod, file: LangFile): FileChange[] {
  const draft = new Draft(mod);
  const missing = missingFrom(mod, file.locale, baseFilesFor(mod, file));
  setTexts(
    draft,
    file.locale,
    missing.map(({ key, value }) => ({ key, text: value ?? '', isPlaceholder: true })),
  );
  return draft.changes();
}

export function removeLeftoverMarks(mod: Mod, file: LangFile): FileChange[] {
  const draft = new Draft(mod);
  const document = draft.open(file.path);
  draft.edit(
    file.path,
    leftoverMarksIn(mod, file).flatMap((entry) => removeMark(document, file, entry)),
  );
  return draft.changes();
}

export function setText(mod: Mod, key: string, locale: string, text: string): FileChange[] {
  if (text === '' && locale !== mod.baseLocale)
    throw new EditRefusedError('An empty translation would hide the English text. Remove the entry instead.');
  const draft = new Draft(mod);
  setTexts(draft, locale, [{ key, text }]);
  return draft.changes();
}
