import { memberAt, type Node } from '../../syntax/tree';
import { applyEdits, EditRefusedError, type FileChange, type TextEdit } from '../../text/edit';
import { listed, quoted } from '../../text/wording';
import type { Entry } from '../../translation/entry';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { baseFilesFor, missingFrom, translatableIn } from '../../workspace/queries/coverage';
import type { Document } from '../document';
import { Draft } from '../draft';
import { setTexts } from './entries';
import { twinOf } from './fileChoice';
import { addMark, leftoverMarksIn, removeMark } from './marks';

const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]+)*$/;

/** The locale that a user means: one that the mod has, or that it could have. */
export function localeFor(mod: Mod, typed: string): string {
  const { known, acceptsOthers, base } = mod.game.translation.locales;
  const code = typed.trim().toLowerCase();
  let locale = [...mod.locales, ...known].find((candidate) => candidate.toLowerCase() === code);
  if (acceptsOthers && LANGUAGE_TAG.test(code)) locale ??= code;
  if (locale === undefined)
    throw new EditRefusedError(`${mod.game.title} has no language ${quoted(typed)}. It has ${listed(known)}.`);
  if (locale === base) throw new EditRefusedError(`${locale} is the language that is translated from.`);
  return locale;
}

/** Copies the base files, so that translators get their layout and comments, with every text marked as untranslated. */
export function addLanguage(mod: Mod, typed: string): FileChange[] {
  const { baseFiles } = mod;
  const locale = localeFor(mod, typed);
  if (mod.locales.includes(locale)) throw new EditRefusedError(`This mod has ${locale} already.`);
  if (baseFiles.length === 0) throw new EditRefusedError('This mod has no English text to translate.');

  const draft = new Draft(mod);
  for (const file of baseFiles) {
    const text = withMarks(draft.open(file.path), translatableIn(mod, file));
    draft.addLangFile(twinOf(mod, file, locale), text);
  }
  return draft.changes();
}

/** The text of a document with entries marked as untranslated. Entries that share a member get one mark. */
function withMarks(document: Document, entries: readonly Entry[]): string {
  const marks = new Map<Node, TextEdit>();
  for (const { nameSpan } of entries) {
    const member = memberAt(document.root, nameSpan.start);
    if (member) marks.set(member.node, addMark(document, member));
  }
  return applyEdits(document.text, [...marks.values()]);
}

/** Adds a key to locales with its English text, marked, so that players see what they saw before. */
export function addPlaceholders(mod: Mod, key: string, locales: readonly string[]): FileChange[] {
  const draft = new Draft(mod);
  const text = mod.catalog.exact(key, mod.baseLocale)?.value ?? '';
  for (const locale of locales) setTexts(draft, locale, [{ key, text, isPlaceholder: true }]);
  return draft.changes();
}

export function addAllMissing(mod: Mod, file: LangFile): FileChange[] {
  const draft = new Draft(mod);
  const missing = missingFrom(mod, file.locale, baseFilesFor(mod, file));
  const placeholders = missing.map(({ key, value }) => ({ key, text: value ?? '', isPlaceholder: true }));
  setTexts(draft, file.locale, placeholders);
  return draft.changes();
}

export function removeLeftoverMarks(mod: Mod, file: LangFile): FileChange[] {
  const draft = new Draft(mod);
  const document = draft.open(file.path);
  const edits = leftoverMarksIn(mod, file).flatMap((entry) => removeMark(document, file, entry));
  draft.edit(file.path, edits);
  return draft.changes();
}

export function setText(mod: Mod, key: string, locale: string, text: string): FileChange[] {
  if (text === '' && locale !== mod.baseLocale)
    throw new EditRefusedError('An empty translation would hide the English text. Remove the entry instead.');
  const draft = new Draft(mod);
  setTexts(draft, locale, [{ key, text }]);
  return draft.changes();
}
