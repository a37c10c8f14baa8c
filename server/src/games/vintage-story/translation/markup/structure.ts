// Checks that the tags of a text open and close in order. Source: vsapi, VtmlParser.cs, Tokenize and Richtextify.

import { type Diagnostic, diagnosticAt, isSerious } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { type Span, spanOfMatch } from '../../../../text/span';
import type { TextInContext } from '../../../translationRules';
import { STOCK_TAGS, tagNameOf } from '../../formats/vtml';
import { isCompletedOutside } from './fragments';
import { bareBracket, checkTag, markupDiagnostic, type Tag } from './tags';

const TAG_OR_BRACKET = /<([^<>]*)>|[<>]/g;
const STYLE_TAGS = ['i', 'strong', 'code', 'font'];
const HOTKEY_TAGS = ['hk', 'hotkey'];
/** Each tag that is left open takes a pass over the text. */
const MAX_OPEN_TAGS = 32;

export interface Structure {
  /** The first mistake that a player sees, or else the first that may go unnoticed. Later ones tend to follow from it. */
  readonly mistake?: Diagnostic | undefined;
  /** Stands at the first open tag that was not checked. */
  readonly limit?: Diagnostic;
}

export function checkStructure(context: TextInContext): Structure {
  const { text, mod } = context;
  // Code puts a text that has nothing but tags together with others.
  if (text.replace(TAG_OR_BRACKET, '').trim() === '') return {};

  const openTags: Tag[] = [];
  let firstNote: Diagnostic | undefined;
  for (const match of matchesIn(text, TAG_OR_BRACKET)) {
    const [found, inside] = match;
    const span = spanOfMatch(match);
    if (inside === undefined) return { mistake: bareBracket(span, found) };
    if (inside === '/br') {
      return { mistake: markupDiagnostic(span, 'warning', '</br> makes no line break. Write <br>.') };
    }
    if (inside.startsWith('/')) {
      const innermost = openTags.pop();
      firstNote ??= checkClosingTag(span, inside.slice(1), innermost, context);
      continue;
    }
    const tag = { ...span, name: tagNameOf(inside) };
    const diagnostic = checkTag(tag, inside, mod);
    if (diagnostic?.severity === 'warning') return { mistake: diagnostic };
    firstNote ??= diagnostic;
    if (inside !== 'br' && !inside.endsWith('/')) openTags.push(tag);
  }

  const unclosed = openTags
    .slice(0, MAX_OPEN_TAGS)
    .filter(({ name }) => !isCompletedOutside(`</${name}>`, context))
    .map((tag) => checkUnclosedTag(text, tag))
    .filter((diagnostic) => diagnostic !== undefined);
  const mistake = unclosed.find(isSerious) ?? firstNote ?? unclosed[0];
  const firstUnchecked = openTags[MAX_OPEN_TAGS];
  if (!firstUnchecked) return { mistake };
  const message = `Modlang checks only the first ${MAX_OPEN_TAGS} tags that a text leaves open.`;
  return { mistake, limit: diagnosticAt(firstUnchecked, 'info', 'limit', message) };
}

function checkClosingTag(
  span: Span,
  name: string,
  innermost: Tag | undefined,
  context: TextInContext,
): Diagnostic | undefined {
  if (innermost?.name === name) return undefined;
  if (!innermost && isCompletedOutside(`<${name}`, context)) return undefined;
  const cause = innermost ? `<${innermost.name}> must be closed before </${name}>` : `</${name}> closes nothing`;
  return markupDiagnostic(span, 'info', `${cause}. The game logs an error each time it shows this text.`);
}

/** The game takes the text after the last tag out of every open tag, and shows no text inside a tag it cannot draw. */
function checkUnclosedTag(text: string, tag: Tag): Diagnostic | undefined {
  const { name } = tag;
  if (!STOCK_TAGS.includes(name)) return undefined;
  const neverClosed = (severity: 'info' | 'warning', effect: string): Diagnostic =>
    markupDiagnostic(tag, severity, `<${name}> is never closed, so ${effect}. Add </${name}>.`);

  if (name === 'a') return neverClosed('warning', 'the link is lost or swallows what follows');
  if (STYLE_TAGS.includes(name)) {
    if (looksAsIntended(text, tag)) {
      return neverClosed('info', 'any text that the game puts after this one gets its style');
    }
    return neverClosed('warning', 'the wrong stretch of text gets this style');
  }
  const isHarmless = !HOTKEY_TAGS.includes(name) && !text.includes('<', tag.end);
  if (isHarmless) return undefined;
  return neverClosed('warning', 'the player does not see it or the text after it as intended');
}

/** An open style does no harm within its own text if only one stretch of text follows it, and a tag follows that. */
function looksAsIntended(text: string, tag: Tag): boolean {
  const stretches = text.slice(tag.end).split(/<[^<>]*>/);
  const filled = stretches.filter((stretch) => stretch.trim() !== '');
  return filled.length === 1 && stretches.at(-1)?.trim() === '';
}
