import { json } from '../../../syntax/json/fileFormat';
import type { FileFormat } from '../../../syntax/fileFormat';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { joinPath, parentOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { headOf } from '../../../text/span';
import type { LangContent } from '../../translationRules';
import type { LangFileRole } from '../../../mods/layout';
import { readDictionaryFile } from '../../shared/dictionaryFile';
import { intendedLocale } from './locales';

export const SEPARATOR = '.';

/**
 * After a syntax error SMAPI silently tries again with every curly quote made straight.
 * Source: SMAPI, JsonHelper.cs, Deserialize.
 */
export const fileFormat: FileFormat = {
  ...json,
  parse(text) {
    const tree = json.parse(text);
    if (!tree.error || !/[“”]/.test(text)) return tree;
    const retry = json.parse(text.replace(/[“”]/g, '"'));
    return retry.error ? tree : retry;
  },
};

/**
 * Keys ignore letter case as in .NET's ordinal comparison: one character at a time, so `ß` does not become `SS`.
 * Source: SMAPI, Translator.cs, SetTranslations.
 */
export function normalizeCase(key: string): string {
  const upper = key.toUpperCase();
  if (upper.length === key.length) return upper;
  return Array.from(key, upperCaseCharacter).join('');
}

/** Like .NET, leaves a character alone if its capital form is longer. */
export function upperCaseCharacter(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length ? upper : character;
}

/** A lang file is a dictionary of strings. Source: SMAPI, SCore.cs, ReadTranslationFiles. */
export function readLangFile(file: SourceFile, role: LangFileRole): LangContent {
  const content = readDictionaryFile(file, fileFormat.parse(file.text), role, {
    separator: SEPARATOR,
    keyOf: (name) => name,
    onNesting: {
      severity: 'error',
      message: 'SMAPI cannot read nested values and loads nothing from this file. Convert it to flat.',
    },
  });
  // `$schema` loads like any other key, but it is no text.
  const entries = content.entries.filter(({ key }) => key !== '$schema');
  const diagnostics = [...content.diagnostics, ...checkLocaleName(file, role)];
  return { ...content, entries, diagnostics };
}

function checkLocaleName(file: SourceFile, role: LangFileRole): Diagnostic[] {
  const intended = intendedLocale(role.locale);
  if (!intended) return [];
  const message = `No language of the game has the code "${role.locale}", so no player sees these texts. Rename it to ${intended}.`;
  const betterPath = pathForLocale(role, intended);
  return [{ ...diagnosticAt(headOf(file.text), 'warning', 'unloaded-file', message), betterPath }];
}

/**
 * The path that gives a lang file another locale. A file in a locale's folder has none, as the folder
 * must be renamed.
 */
export function pathForLocale({ path, group }: LangFileRole, locale: string): string | undefined {
  if (group !== '') return undefined;
  return joinPath(parentOf(path), `${locale}.json`);
}
