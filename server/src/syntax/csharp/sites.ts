import { countBefore, NONE } from '../../text/collections';
import { matchesIn, offsetsOf } from '../../text/matches';
import { bodyIn, looseBodyIn } from './body';
import type { Expression, Named } from './expression';
import type { MemberDeclaration, TypeDeclaration } from './outline/declarations';
import type { Outline } from './outline/outline';
import { assignmentTo, isWritten } from './walk';

/** One use of a name in code: a call, a creation, a read, or an assignment. */
export interface Site {
  readonly expression: Named;
  readonly assigned: Expression | undefined;
  /** Whether the name gets a value here: by `=`, by `+=` and the like, or as a `ref` or `out` argument. */
  readonly isWritten: boolean;
  readonly type: TypeDeclaration | undefined;
  readonly member: MemberDeclaration | undefined;
}

/** The keywords that call a constructor without naming its class. Each is too common to look at wherever it stands. */
const NAMELESS_CALLS = new Map([
  ['base', /base(?<=:\s{0,80}base)\s*\(/g],
  ['this', /this(?<=:\s{0,80}this)\s*\(/g],
  // `new(…)` is found only with a string among its arguments: mods make thousands of vectors and colours this way.
  ['new', /new(?<!\wnew)\s*\((?:[^;"(){}]|\([^;"()]{0,80}\)){0,200}(?="|nameof)/g],
]);

export const CONSTRUCTOR_KEYWORDS = [...NAMELESS_CALLS.keys()];

/** The uses of some names, outside comments and strings. Only the members that mention one are parsed. */
export function findSites(outline: Outline, names: readonly string[]): Site[] {
  const sites: Site[] = [];
  for (const name of names) {
    for (const offset of mentionsOf(name, outline.prescan.text)) {
      const site = siteAt(outline, offset);
      if (site) sites.push(site);
    }
  }
  return sites.sort((a, b) => a.expression.nameStart - b.expression.nameStart);
}

function mentionsOf(name: string, text: string): number[] {
  const pattern = NAMELESS_CALLS.get(name);
  if (pattern) return matchesIn(text, pattern).map(({ index }) => index);
  return offsetsOf(name, text).filter((at) => !/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length)));
}

/** The names in the body of a member, or without a member in the loose code at `offset`. */
function namesAround(outline: Outline, member: MemberDeclaration | undefined, offset: number): readonly Named[] {
  if (member) return bodyIn(outline, member).named;
  const looseCode = outline.looseCodeAt(offset);
  if (!looseCode) return NONE;
  return looseBodyIn(outline, looseCode).named;
}

function siteAt(outline: Outline, offset: number): Site | undefined {
  const { type, member } = outline.declarationsAt(offset);
  if (member && offset < member.code.start) return undefined;
  const named = namesAround(outline, member, offset);
  const expression = named[countBefore(named, ({ nameStart }) => nameStart < offset)];
  if (expression?.nameStart !== offset) return undefined;

  const assignment = assignmentTo(expression);
  const assigned = assignment?.operator === '=' ? assignment.value : undefined;
  return { expression, assigned, isWritten: isWritten(expression), type, member };
}
