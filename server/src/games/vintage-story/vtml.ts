import { type Fault, faultAt, type Severity } from '../../text/fault';
import { matchesIn } from '../../text/matches';
import { type Span, spanOfMatch } from '../../text/span';
import { listed, quoted } from '../../text/wording';
import type { TextInContext } from '../game';

const KNOWN_TAG = /<\/?(br|i|strong|code|clear|a|font|hk|hotkey|icon|itemstack)(?=[\s/>])/;
const TAG_OR_BRACKET = /<([^<>]*)>|[<>]/g;
const HOTKEY = /<(?:hk|hotkey)>([^<]+)</g;

interface OpenTag extends Span {
  readonly name: string;
  readonly isKnown: boolean;
}

const markupFault = (span: Span, severity: Severity, message: string): Fault =>
  faultAt(span, severity, 'markup', message);

/** Only a known tag shows that a text is rich text. In any other, `<` and `>` are ordinary characters. */
export function checkMarkup({ text, base }: TextInContext): Fault[] {
  if (!KNOWN_TAG.test(text)) return [];
  // Code puts such a piece together with others.
  const isFragment = text.replace(TAG_OR_BRACKET, '').trim() === '';
  const fault = (isFragment ? undefined : structureFault(text)) ?? translatedHotkey(text, base ?? '');
  return fault ? [fault] : [];
}

/** The first fault that a player sees, or else the first that is only logged. Later ones tend to follow from it. */
function structureFault(text: string): Fault | undefined {
  const open: OpenTag[] = [];
  let logged: Fault | undefined;
  for (const match of matchesIn(text, TAG_OR_BRACKET)) {
    const [found, inside] = match;
    const span = spanOfMatch(match);
    if (inside === undefined) {
      const entity = found === '<' ? '&lt;' : '&gt;';
      return markupFault(
        span,
        'warning',
        `The game takes this ${found} for part of a tag and does not show it. Write ${entity}, or complete the tag.`,
      );
    }
    if (inside === '/br') return markupFault(span, 'warning', '</br> makes no line break. Write <br>.');
    if (inside.startsWith('/')) {
      const innermost = open.pop();
      if (innermost?.name !== inside.slice(1)) logged ??= unexpectedCloser(span, found, innermost);
      continue;
    }
    const name = /^[^\s/]*/.exec(inside)?.[0] ?? '';
    if (name === 'a' && !/\shref\s*=/i.test(inside))
      return markupFault(span, 'warning', 'This link has no href, so it leads nowhere.');
    if (inside !== 'br' && !inside.endsWith('/')) open.push({ ...span, name, isKnown: KNOWN_TAG.test(found) });
  }
  return open.map((tag) => unclosed(text, tag)).find((fault) => fault !== undefined) ?? logged;
}

function unexpectedCloser(span: Span, found: string, innermost: OpenTag | undefined): Fault {
  const cause = innermost ? `<${innermost.name}> must be closed before ${found}` : `${found} closes nothing`;
  return markupFault(span, 'info', `${cause}. The game logs an error each time it shows this text.`);
}

/** The game takes the text after the last tag out of every open tag, and shows no text inside a tag it cannot draw. */
function unclosed(text: string, tag: OpenTag): Fault | undefined {
  if (!tag.isKnown) return undefined;
  const { name } = tag;
  if (['a', 'i', 'strong', 'code', 'font'].includes(name)) {
    const effect =
      name === 'a' ? 'the link is lost or swallows what follows' : 'the wrong stretch of text gets this style';
    return markupFault(tag, 'warning', `<${name}> is never closed, so ${effect}. Add </${name}>.`);
  }
  const isHarmless = !['hk', 'hotkey'].includes(name) && !text.includes('<', tag.end);
  return isHarmless
    ? undefined
    : markupFault(
        tag,
        'warning',
        `<${name}> is never closed, so the player does not see it or the text after it as intended. Add </${name}>.`,
      );
}

function translatedHotkey(text: string, base: string): Fault | undefined {
  const idsIn = (it: string): string[] => matchesIn(it, HOTKEY).map(([, id = '']) => id);
  const [ids, baseIds] = [new Set(idsIn(text)), new Set(idsIn(base))];
  const lost = [...baseIds].filter((id) => !ids.has(id));
  const changed = matchesIn(text, HOTKEY).find(([, id = '']) => !baseIds.has(id));
  if (!changed || lost.length === 0) return undefined;
  const message = `The text in <hk> names a hotkey and must not be translated. The English text has ${listed(lost.map(quoted))}.`;
  return markupFault(spanOfMatch(changed), 'warning', message);
}
