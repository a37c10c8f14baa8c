// The faults of rich text, by the rules of vsapi Common/Text/VtmlParser.cs (Tokenize and Richtextify).

import { type Diagnostic, diagnosticAt, isSerious, type Severity } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { type Span, spanOfMatch } from '../../../../text/span';
import type { ModView } from '../../../modView';
import type { TextInContext } from '../../../translationRules';
import { codeContains, hasUnseenDependency } from '../../discovery/visibleMods';
import { isCompletedOutside } from './fragments';
import { deadLinks } from './handbookLinks';
import { translatedHotkey, unknownHotkey } from './hotkeys';
import { isOnlyDrawnPlain, isRichText } from './richTexts';
import { attributesOf, HTML_TAGS, STOCK_TAGS, tagNameOf } from '../../formats/vtml';

const TAG_OR_BRACKET = /<([^<>]*)>|[<>]/g;
const STYLE_TAGS = ['a', 'i', 'strong', 'code', 'font'];
/** The game takes none of these for a quote, so they become part of the value. */
const FALSE_QUOTE = /^[\\“”„‘’«»]/;
/** Each takes a pass over the text. */
const MAX_OPEN_TAGS = 32;

interface Tag extends Span {
  readonly name: string;
}

const markupDiagnostic = (span: Span, severity: Severity, message: string): Diagnostic =>
  diagnosticAt(span, severity, 'markup', message);

export function checkMarkup(context: TextInContext): Diagnostic[] {
  const { text } = context;
  if (!/[<>]/.test(text) || !isRichText(context)) return [];
  // Code puts such a piece together with others.
  const isFragment = text.replace(TAG_OR_BRACKET, '').trim() === '';
  const ofStructure = isFragment ? undefined : structureDiagnostic(context);
  const diagnostic = ofStructure ?? translatedHotkey(context) ?? unknownHotkey(context);
  const diagnostics = [...(diagnostic ? [diagnostic] : []), ...deadLinks(context)];
  // Asked last, because it takes a reading of all code.
  return diagnostics.length > 0 && !isOnlyDrawnPlain(context) ? diagnostics : [];
}

/** The first fault that a player sees, or else the first that may go unnoticed. Later ones tend to follow from it. */
function structureDiagnostic(context: TextInContext): Diagnostic | undefined {
  const { text, mod } = context;
  const open: Tag[] = [];
  let note: Diagnostic | undefined;
  for (const match of matchesIn(text, TAG_OR_BRACKET)) {
    const [found, inside] = match;
    const span = spanOfMatch(match);
    if (inside === undefined) return bareBracket(span, found);
    if (inside === '/br') return markupDiagnostic(span, 'warning', '</br> makes no line break. Write <br>.');
    if (inside.startsWith('/')) {
      const innermost = open.pop();
      const isOpenedOutside = !innermost && isCompletedOutside(`<${inside.slice(1)}`, context);
      if (innermost?.name !== inside.slice(1) && !isOpenedOutside) note ??= unexpectedCloser(span, found, innermost);
      continue;
    }
    const tag = { ...span, name: tagNameOf(inside) };
    const diagnostic = STOCK_TAGS.includes(tag.name) ? attributeDiagnostic(tag, inside) : unknownTag(tag, mod);
    if (diagnostic?.severity === 'warning') return diagnostic;
    note ??= diagnostic;
    if (inside !== 'br' && !inside.endsWith('/')) open.push(tag);
  }
  const diagnostics = open
    .slice(0, MAX_OPEN_TAGS)
    .filter(({ name }) => !isCompletedOutside(`</${name}>`, context))
    .map((tag) => unclosed(text, tag))
    .filter((diagnostic) => diagnostic !== undefined);
  return diagnostics.find(isSerious) ?? note ?? diagnostics[0];
}

function bareBracket(span: Span, bracket: string): Diagnostic {
  const entity = bracket === '<' ? '&lt;' : '&gt;';
  const message = `The game takes this ${bracket} for part of a tag and does not show it. Write ${entity}, or complete the tag.`;
  return markupDiagnostic(span, 'warning', message);
}

function attributeDiagnostic(tag: Tag, inside: string): Diagnostic | undefined {
  const attributes = attributesOf(inside);
  const isUnreadable = (value: string | undefined): boolean => value === '' || FALSE_QUOTE.test(value ?? '');
  const advice = 'with no space before the = and only plain quotes around the value';
  if (tag.name === 'a' && !attributes.has('href'))
    return markupDiagnostic(tag, 'warning', 'This link has no href, so it leads nowhere.');
  if (tag.name === 'a' && isUnreadable(attributes.get('href')))
    return markupDiagnostic(tag, 'warning', `The game cannot read this link's target. Write href='…', ${advice}.`);
  if (tag.name === 'font' && isUnreadable(attributes.get('color')))
    return markupDiagnostic(tag, 'warning', `The game cannot read this colour. Write color='…', ${advice}.`);
  return undefined;
}

/** Nothing is drawn for a tag, or inside it, unless a mod has registered a converter for its name. */
function unknownTag(tag: Tag, mod: ModView): Diagnostic | undefined {
  const { name } = tag;
  if (!/^\p{L}/u.test(name)) return bareBracket({ start: tag.start, end: tag.start + 1 }, '<');
  const isRegistered = codeContains(mod, 'TagConverter') && codeContains(mod, `"${name}"`);
  const mayBeReplaced = codeContains(mod, `"<${name}>"`);
  if (isRegistered || mayBeReplaced) return undefined;

  const lowerName = name.toLowerCase();
  const meant = STOCK_TAGS.includes(lowerName) ? lowerName : HTML_TAGS.get(lowerName);
  const problem = `The game has no tag <${name}>, and shows neither it nor what it encloses.`;
  if (meant !== undefined) return markupDiagnostic(tag, 'warning', `${problem} Write <${meant}>.`);
  if (HTML_TAGS.has(lowerName)) return markupDiagnostic(tag, 'warning', `${problem} Remove it.`);
  if (mod.layout.hasUnseenCode || hasUnseenDependency(mod))
    return markupDiagnostic(tag, 'info', `${problem} Code that is not at hand may add it.`);
  return markupDiagnostic(tag, 'warning', `${problem} For the brackets themselves, write &lt; and &gt;.`);
}

function unexpectedCloser(span: Span, found: string, innermost: Tag | undefined): Diagnostic {
  const cause = innermost ? `<${innermost.name}> must be closed before ${found}` : `${found} closes nothing`;
  return markupDiagnostic(span, 'info', `${cause}. The game logs an error each time it shows this text.`);
}

/** The game takes the text after the last tag out of every open tag, and shows no text inside a tag it cannot draw. */
function unclosed(text: string, tag: Tag): Diagnostic | undefined {
  const { name } = tag;
  if (!STOCK_TAGS.includes(name)) return undefined;
  const stretches = text.slice(tag.end).split(/<[^<>]*>/);
  const hasOneStretch = stretches.filter((stretch) => stretch.trim() !== '').length === 1;
  if (STYLE_TAGS.includes(name) && name !== 'a' && hasOneStretch && stretches.at(-1)?.trim() === '') {
    const message = `<${name}> is never closed, so any text that the game puts after this one gets its style. Add </${name}>.`;
    return markupDiagnostic(tag, 'info', message);
  }
  if (STYLE_TAGS.includes(name)) {
    const effect =
      name === 'a' ? 'the link is lost or swallows what follows' : 'the wrong stretch of text gets this style';
    return markupDiagnostic(tag, 'warning', `<${name}> is never closed, so ${effect}. Add </${name}>.`);
  }
  const isHarmless = !['hk', 'hotkey'].includes(name) && !text.includes('<', tag.end);
  if (isHarmless) return undefined;
  const message = `<${name}> is never closed, so the player does not see it or the text after it as intended. Add </${name}>.`;
  return markupDiagnostic(tag, 'warning', message);
}
