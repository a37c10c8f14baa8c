import type { Evaluator } from '../../../csharp/evaluator';
import { only } from '../../../csharp/stringValue';
import { NameQuery } from '../../../csharp/program/nameQuery';
import { isStaticUseOf } from '../../../csharp/program/resolve';
import type { Use } from '../../../csharp/program/scope';
import type { CodeRules, KeyUse, Request, Usage } from '../../../csharp/rules';
import type { Fate, Stop } from '../../../csharp/texts/fate';
import { laterValues, numberedValuesOf, standardFiller } from '../../../csharp/texts/numberedValues';
import { type Lookup, OPTIONAL_LOOKUP, PLAIN_LOOKUP, tolerant } from '../../../translation/reference';
import {
  argumentFor,
  type Call,
  dottedName,
  type Expression,
  isConstant,
  restArgumentsOf,
} from '../../../syntax/csharp/expression';
import type { ModView } from '../../modView';
import { qualify } from '../translation/keys';
import { decidesPlacing } from './placing';
import { endsAsPlainText, forPlainText } from './plainTexts';

type Reader = (use: Use) => readonly KeyUse[];

const LANG = 'Vintagestory.API.Config.Lang';
const GET = PLAIN_LOOKUP;
const MATCHING: Lookup = { ...GET, wildcards: 'match' };
const IF_EXISTS: Lookup = { ...GET, miss: 'probed' };
const PROSE: Lookup = { ...GET, miss: 'prose' };

const call =
  (read: (call: Call) => readonly KeyUse[]): Reader =>
  ({ expression }) =>
    expression.kind === 'call' ? read(expression) : [];

const onLang =
  (read: (call: Call) => readonly KeyUse[]): Reader =>
  (use) =>
    isStaticUseOf(LANG, use) ? call(read)(use) : [];

const getter = (position: number, lookup: Lookup): Reader =>
  onLang(({ args }) => [
    { key: argumentFor(args, position, 'key'), lookup, values: restArgumentsOf(args, position + 1) },
  ]);

const commandResult = call(({ receiver, args }) =>
  dottedName(receiver)?.endsWith('TextCommandResult') ? [{ key: argumentFor(args, 0, 'message'), lookup: PROSE }] : [],
);

/** By its declared type, or else by its name. */
const looksLike = (expression: Expression | undefined, what: RegExp): boolean =>
  (expression?.kind === 'name' || expression?.kind === 'call') &&
  what.test((expression.kind === 'name' && expression.variable?.type) || expression.name);

/**
 * On a player these take (code, message); on the server API, (player, code, message). The code is a key only
 * when there is no message.
 */
const notification = (prefix: string, messageName: string): Reader =>
  call(({ receiver, args }) => {
    const position = looksLike(receiver, /api\??$/i) || looksLike(argumentFor(args, 0), /player\??$/i) ? 1 : 0;
    const message = argumentFor(args, position + 1, messageName);
    if (!receiver || (message && !isConstant(message, 'null'))) return [];
    return [
      {
        key: argumentFor(args, position, 'code') ?? argumentFor(args, position, 'errorCode'),
        prefixes: [[prefix]],
        lookup: GET,
        values: restArgumentsOf(args, position + 2),
      },
    ];
  });

/** Only placing a block shows a message for it, and not for a code in underscores. */
function failureCode(use: Use): KeyUse[] {
  const { assigned } = use;
  const isInternal = assigned?.kind === 'text' && assigned.value.startsWith('__');
  const isShown = assigned !== undefined && !isInternal && decidesPlacing(use);
  return [{ key: assigned, prefixes: [['placefailure-']], lookup: isShown ? GET : OPTIONAL_LOOKUP }];
}

const READERS = new Map<string, Reader>(
  Object.entries({
    Get: getter(0, GET),
    GetL: getter(1, GET),
    GetUnformatted: getter(0, { ...GET, wildcards: 'block', formats: false }),
    GetMatching: getter(0, MATCHING),
    GetMatchingL: getter(1, MATCHING),
    GetIfExists: getter(0, { ...IF_EXISTS, wildcards: 'block' }),
    GetMatchingIfExists: getter(0, { ...IF_EXISTS, wildcards: 'match' }),
    GetWithFallback: onLang(({ args }) => [
      { key: argumentFor(args, 0, 'key'), lookup: GET, fallback: argumentFor(args, 1, 'fallbackKey') },
      { key: argumentFor(args, 1, 'fallbackKey'), lookup: { ...OPTIONAL_LOOKUP, fallsBack: false } },
    ]),
    HasTranslation: onLang(({ args }) => {
      const wildcards = isConstant(argumentFor(args, 1, 'findWildcarded'), 'false') ? 'ignore' : 'match';
      return [
        { key: argumentFor(args, 0, 'key'), lookup: { miss: 'probed', wildcards, fallsBack: false, formats: false } },
      ];
    }),

    SendIngameError: notification('ingameerror-', 'message'),
    SendIngameDiscovery: notification('ingamediscovery-', 'text'),
    SendLocalisedMessage: call(({ args }) => [
      { key: argumentFor(args, 1, 'message'), lookup: GET, values: restArgumentsOf(args, 2) },
    ]),
    Success: commandResult,
    Error: commandResult,
    ActionLangCode: ({ assigned }: Use) => [{ key: assigned, lookup: GET }],
    failureCode,
  }),
);

const NAMES = new NameQuery(READERS.keys());
const TAKING_KEY_FIRST = new Set(['Get', 'GetUnformatted', 'GetMatching', 'GetIfExists', 'GetMatchingIfExists']);

/** Such code counts on a miss, which gives the key back: it is a failure code, or names a block or an item. */
function takesTextAsCode({ node }: Stop): boolean {
  if (node.kind === 'assignment') return node.target.kind === 'name' && node.target.name === 'failureCode';
  return node.kind === 'new' && node.name === 'AssetLocation';
}

function lookupGiven(fate: Fate, lookup: Lookup): Lookup {
  if (fate.stops.some(takesTextAsCode)) return tolerant(lookup);
  return endsAsPlainText(fate) ? forPlainText(lookup) : lookup;
}

function usageOf(request: Request, fate: Fate, evaluator: Evaluator): Usage {
  const lookup = lookupGiven(fate, request.lookup);
  if (!request.values) return { lookup };
  if (lookup.formats) return { lookup, ...numberedValuesOf(request, fate, standardFiller, evaluator) };
  // What Lang.GetUnformatted gives is filled in only where the code does that.
  const later = laterValues(fate, standardFiller, evaluator);
  return { lookup: later?.args ? { ...lookup, formats: true } : lookup, ...later };
}

export const codeRules = ({ layout }: ModView): CodeRules => ({
  names: NAMES,
  takingKeyFirst: TAKING_KEY_FIRST,
  keysAt: (use) => READERS.get(use.expression.name)?.(use) ?? [],
  usageOf,
  qualify,
  builtIns(expression, { member, type }) {
    const name = dottedName(expression) ?? '';
    // The mod's own `ModId` constant may take its value from a library that it shares the id with.
    const definesOwnId =
      expression.parent?.kind === 'return' &&
      /^modid$/i.test(member?.name ?? '') &&
      /\.modid$/i.test(name) &&
      !type?.outer;
    if (definesOwnId || /^(this\.)?Mod\.Info\.ModID$/.test(name)) return only({ text: layout.name });
    if (name === 'AssetLocation.LocationSeparator') return only({ text: ':' });
    return name === 'GlobalConstants.DefaultDomain' ? only({ text: 'game' }) : undefined;
  },
});
