// Runs the checks of one text. The first check that finds something ends the run, as the later ones would add noise.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import type { TextInContext } from '../../../translationRules';
import { expand } from '../expansion';
import { checkChatTags } from './chatTags';
import { checkKeysShownAsText } from './keysAsText';
import { checkClassName } from './misspeltNames';
import { checkPlaceholders } from './placeholders';
import { checkSubstitutions } from './substitutions';
import { checkPrefix } from './wrongPrefix';

const CHECKS = [checkPrefix, checkClassName, checkKeysShownAsText, checkMarkup];

export function checkText(context: TextInContext): Diagnostic[] {
  for (const check of CHECKS) {
    const diagnostics = check(context);
    if (diagnostics.length > 0) return diagnostics;
  }
  return [];
}

function checkMarkup(context: TextInContext): Diagnostic[] {
  const { text, base = '', entry, mod } = context;
  const mayHaveMarkup = /[{}[]/.test(text) || base.includes('{');
  if (!mayHaveMarkup) return [];

  const expansion = expand(mod.catalog, entry, entry.locale);
  if (expansion.isCutShort) {
    const message = 'This text has too many substitutions within substitutions to check.';
    return [diagnosticAt({ start: 0, end: text.length }, 'warning', 'limit', message)];
  }

  // A broken substitution leaves it unknown which placeholders the text is meant to have.
  let diagnostics = checkSubstitutions(context, expansion);
  if (diagnostics.length === 0) diagnostics = checkPlaceholders(context, expansion);
  return [...diagnostics, ...checkChatTags(text)];
}
