// Text that is meant as {{i18n:key}}, but that Content Patcher does not read as that token.

import { offsetsInQuoted } from '../../../syntax/json/strings';
import { type Node, spanOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { matchesIn } from '../../../text/matches';
import type { SourceFile } from '../../../text/sourceFile';
import { mapSpan, type Span, spanOfMatch } from '../../../text/span';
import { hasName } from '../translation/tokens';
import { isOnGameAsset, type Patch } from './patch';
import { strayBracesIn } from './patchTokens';

/** The opening braces, and `i18n` or a usual slip for it. */
const OPENING = /(\{+)\s*(i18n|il8n|l18n|118n|i8n|i1n|i18|i81n|i18m|in18|i19n|1l8n)\s*:/gi;

/** Whether `mistypedTokensIn` reports a token of a text for its single opening brace. */
export function hasSingleBraceLookup(text: string): boolean {
  return matchesIn(text, OPENING).some(([, braces]) => braces === '{');
}

/** Where a match in a decoded JSON string stands in the file. */
function spanInFile(match: RegExpExecArray, file: SourceFile, string: Node): Span {
  return mapSpan(spanOfMatch(match), offsetsInQuoted(file.text, spanOf(string)));
}

/** Only two braces open a token. Source: Content Patcher, Lexer.cs, ParseBits. */
export function mistypedTokensIn(
  file: SourceFile,
  node: Node,
  patch: Patch,
  i18nNames: readonly string[],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(String(node.value), OPENING)) {
    const [, braces = '', name = ''] = match;
    const isToken = braces.length > 1;
    if (isToken && hasName(i18nNames, name)) continue;

    const span = spanInFile(match, file, node);
    if (isToken) {
      const message = `Content Patcher has no token ${name}, and does not apply this. Write i18n.`;
      diagnostics.push(diagnosticAt(span, 'warning', 'bad-format', message));
      continue;
    }
    if (strayBracesIn(String(node.value)) !== undefined) {
      const message = 'A token needs two braces on each side, so Content Patcher ignores this patch. Write {{i18n:…}}.';
      diagnostics.push(diagnosticAt(span, 'warning', 'bad-format', message));
      continue;
    }
    const message = 'A token needs two braces on each side, so the player sees this as typed. Write {{i18n:…}}.';
    const severity = isOnGameAsset(patch) ? 'warning' : 'info';
    diagnostics.push(diagnosticAt(span, severity, 'bad-format', message));
  }
  return diagnostics;
}

/** `i18n` and a key, with a dot or the like for the colon. A name with a slash is another mod's token. */
const WITHOUT_COLON = /\{\{\s*(i18n[\s.;：]+[^\s{}:|/][^{}:|/]*)(?=[{}|])/gi;

/** A token such as `{{i18n.key}}`. It is a mistake, unless the pack declares a token of this name. */
export interface ColonlessToken {
  /** All that stands between the braces, in lower case. */
  readonly name: string;
  readonly diagnostic: Diagnostic;
}

/** All before a colon or a bar is the token's name. Source: Content Patcher, Lexer.cs, ExtractToken. */
export function colonlessTokensIn(file: SourceFile, node: Node): ColonlessToken[] {
  return matchesIn(String(node.value), WITHOUT_COLON).map((match) => {
    const [, name = ''] = match;
    const span = spanInFile(match, file, node);
    const message =
      'Without a plain colon after i18n this is no token, and Content Patcher does not apply it. Write {{i18n:…}}.';
    return { name: name.trim().toLowerCase(), diagnostic: diagnosticAt(span, 'warning', 'bad-format', message) };
  });
}
