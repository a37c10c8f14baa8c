import { json } from '../../../syntax/json/fileFormat';
import type { FileFormat } from '../../../syntax/fileFormat';
import { diagnosticAt } from '../../../text/diagnostic';
import { joinPath, parentOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { headOf } from '../../../text/span';
import type { LangContent } from '../../translationRules';
import type { LangFileRole } from '../../layout';
import { readDictionaryFile } from '../../shared/dictionaryFile';
import { intendedLocale } from './locales';

export const SEPARATOR = '.';

/** After a syntax error SMAPI silently tries again with every curly quote made straight. */
export const fileFormat: FileFormat = {
  ...json,
  parse(text) {
    const tree = json.parse(text);
    const retry = tree.error && /[“”]/.test(text) ? json.parse(text.replace(/[“”]/g, '"')) : tree;
    return retry.error ? tree : retry;
  },
};

/** As .NET's ordinal comparison ignores case: one character at a time, so `ß` stays. */
export function normalizeCase(key: string): string {
  const upper = key.toUpperCase();
  return upper.length === key.length
    ? upper
    : Array.from(key, (it) => (it.toUpperCase().length === it.length ? it.toUpperCase() : it)).join('');
}

export function readLangFile(file: SourceFile, role: LangFileRole): LangContent {
  const content = readDictionaryFile(file, fileFormat.parse(file.text), role, {
    separator: SEPARATOR,
    keyOf: (name) => name,
    onNesting: {
      severity: 'error',
      message: 'SMAPI cannot read nested values and loads nothing from this file. Convert it to flat.',
    },
  });
  const intended = intendedLocale(role.locale);
  const betterPath = role.group === '' ? joinPath(parentOf(file.path), `${intended ?? ''}.json`) : undefined;
  const message = `No language of the game has the code "${role.locale}", so no player sees these texts. Rename it to ${intended ?? ''}.`;
  return {
    ...content,
    // It loads like any other key, but it is no text.
    entries: content.entries.filter(({ key }) => key !== '$schema'),
    diagnostics: intended
      ? [
          ...content.diagnostics,
          { ...diagnosticAt(headOf(file.text), 'warning', 'unloaded-file', message), betterPath },
        ]
      : content.diagnostics,
  };
}
