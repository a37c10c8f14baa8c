// Reads a lang file. Source: vsapi, TranslationService.cs, Load and LoadEntry.
// The rules for nested files are those of a patch that mods apply to that loader. Source: vsapi, pull request 52.

import type { Entry } from '../../../translation/entry';
import { parseJson } from '../../../syntax/json/parser';
import { membersOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import type { SourceFile } from '../../../text/sourceFile';
import type { LangContent, NestingSupport } from '../../translationRules';
import type { LangFileRole } from '../../../mods/layout';
import { type DictionaryRules, readDictionaryFile } from '../../shared/dictionaryFile';
import { keyOf } from './keys';
import { isInvalidWildcard, isSlowWildcard, wildcardOf } from '../formats/wildcards';

export const SEPARATOR = '-';

const ON_NESTING: Record<NestingSupport, DictionaryRules['onNesting']> = {
  loads: undefined,
  presumed: {
    severity: 'info',
    message:
      'The game drops a nested lang file, but this mod seems to patch its loader. If so, set "nestedLang": true in modlang.json.',
  },
  rejected: {
    severity: 'error',
    message:
      'The game cannot read nested values and loads nothing from this file, not even its flat keys. Convert it to flat, or keep it as a source in lang-src. If the mod patches the loader, set "nestedLang": true in modlang.json.',
  },
};

const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)?$/;
const STOPS_LOADING = 'The game stops here and loses the rest of the file.';
const SLOW_WILDCARD =
  'The game reads this key as a regular expression that could take very long, so Modlang does not try it.';

export function readLangFile(file: SourceFile, role: LangFileRole, nesting: NestingSupport): LangContent {
  const tree = parseJson(file.text);
  const content = readDictionaryFile(file, tree, role, {
    separator: SEPARATOR,
    keyOf: (name) => keyOf(name, role),
    wildcardOf,
    onNesting: ON_NESTING[nesting],
  });

  // The game never reads a source, and only a nested file is known to go through the patch.
  const goesThroughPatch = !role.output && membersOf(tree.root).some(({ value }) => value?.type === 'object');
  for (const [index, entry] of content.loaded.entries()) {
    let fatal = invalidRegex(entry);
    if (goesThroughPatch) fatal ??= valueRejectedByPatch(file, entry);
    if (!fatal) continue;
    return { ...content, loaded: content.loaded.slice(0, index), diagnostics: [fatal, ...content.diagnostics] };
  }

  const slowEntries = content.entries.filter(({ key }) => isSlowWildcard(key));
  const limits = slowEntries.map(({ nameSpan }) => diagnosticAt(nameSpan, 'info', 'limit', SLOW_WILDCARD));
  return { ...content, diagnostics: [...content.diagnostics, ...limits] };
}

function invalidRegex({ key, nameSpan }: Entry): Diagnostic | undefined {
  if (!isInvalidWildcard(key)) return undefined;
  const message = `A key with a * before its end is read as a regular expression, and this is not a valid one. ${STOPS_LOADING}`;
  return diagnosticAt(nameSpan, 'error', 'syntax', message);
}

function valueRejectedByPatch({ text }: SourceFile, { value, valueSpan }: Entry): Diagnostic | undefined {
  const isQuoted = /["']/.test(text.charAt(valueSpan.start));
  if (isQuoted && !DATE_TIME.test(value ?? '')) return undefined;
  const what = isQuoted ? 'takes this text for a date' : 'takes only texts in quotes';
  return diagnosticAt(valueSpan, 'error', 'syntax', `The loader for nested files ${what}. ${STOPS_LOADING}`);
}
