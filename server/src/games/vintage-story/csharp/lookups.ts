// The methods and fields of the game's API that take a key.

import { isStaticUseOf } from '../../../csharp/program/resolve';
import type { Use } from '../../../csharp/program/scope';
import type { KeyUse } from '../../../csharp/rules';
import {
  argumentFor,
  type Call,
  dottedName,
  type Expression,
  isConstant,
  restArgumentsOf,
} from '../../../syntax/csharp/expression';
import { type Lookup, OPTIONAL_LOOKUP, PLAIN_LOOKUP } from '../../../translation/reference';
import { decidesPlacing } from './placing';

type KeyReader = (use: Use) => KeyUse[];
type CallReader = (call: Call) => KeyUse[];

const LANG = 'Vintagestory.API.Config.Lang';
const MATCHING: Lookup = { ...PLAIN_LOOKUP, wildcards: 'match' };
const IF_EXISTS: Lookup = { ...PLAIN_LOOKUP, miss: 'probed' };
const PROSE: Lookup = { ...PLAIN_LOOKUP, miss: 'prose' };

export const KEY_READERS: ReadonlyMap<string, KeyReader> = new Map([
  // Source: vsapi, Lang.cs, the methods of these names.
  ['Get', getter(0, PLAIN_LOOKUP)],
  ['GetL', getter(1, PLAIN_LOOKUP)],
  ['GetUnformatted', getter(0, { ...PLAIN_LOOKUP, wildcards: 'block', formats: false })],
  ['GetMatching', getter(0, MATCHING)],
  ['GetMatchingL', getter(1, MATCHING)],
  ['GetIfExists', getter(0, { ...IF_EXISTS, wildcards: 'block' })],
  ['GetMatchingIfExists', getter(0, { ...IF_EXISTS, wildcards: 'match' })],
  ['GetWithFallback', onLangCall(keyAndFallback)],
  ['HasTranslation', onLangCall(probedKey)],

  // The closed engine looks these keys up, so the rules come from the comments on the API.
  // Source: vsapi, IServerPlayer.cs, ICoreServerAPI.cs, IChatCommandApi.cs and WorldInteraction.cs.
  ['SendIngameError', notification('ingameerror-', 'message')],
  ['SendIngameDiscovery', notification('ingamediscovery-', 'text')],
  ['SendLocalisedMessage', onCall(localisedMessage)],
  ['Success', onCall(commandResult)],
  ['Error', onCall(commandResult)],
  ['ActionLangCode', actionLangCode],

  ['failureCode', failureCode],
]);

export const TAKING_KEY_FIRST = new Set(['Get', 'GetUnformatted', 'GetMatching', 'GetIfExists', 'GetMatchingIfExists']);

function onCall(read: CallReader): KeyReader {
  return ({ expression }) => (expression.kind === 'call' ? read(expression) : []);
}

function onLangCall(read: CallReader): KeyReader {
  const readCall = onCall(read);
  return (use) => (isStaticUseOf(LANG, use) ? readCall(use) : []);
}

/** A method of `Lang` that takes the values for the placeholders after the key. */
function getter(keyPosition: number, lookup: Lookup): KeyReader {
  return onLangCall(({ args }) => {
    const key = argumentFor(args, keyPosition, 'key');
    return [{ key, lookup, values: restArgumentsOf(args, keyPosition + 1) }];
  });
}

function keyAndFallback({ args }: Call): KeyUse[] {
  const key = argumentFor(args, 0, 'key');
  const fallback = argumentFor(args, 1, 'fallbackKey');
  return [
    { key, lookup: PLAIN_LOOKUP, fallback },
    { key: fallback, lookup: { ...OPTIONAL_LOOKUP, fallsBack: false } },
  ];
}

function probedKey({ args }: Call): KeyUse[] {
  const ignoresWildcards = isConstant(argumentFor(args, 1, 'findWildcarded'), 'false');
  const wildcards = ignoresWildcards ? 'ignore' : 'match';
  const lookup: Lookup = { miss: 'probed', wildcards, fallsBack: false, formats: false };
  return [{ key: argumentFor(args, 0, 'key'), lookup }];
}

/**
 * On a player, a notification takes (code, message); on the server API, (player, code, message). The code is a key only
 * when there is no message.
 */
function notification(prefix: string, messageName: string): KeyReader {
  return onCall(({ receiver, args }) => {
    if (!receiver) return [];
    const takesPlayer = looksLike(receiver, /api\??$/i) || looksLike(argumentFor(args, 0), /player\??$/i);
    const codePosition = takesPlayer ? 1 : 0;
    const message = argumentFor(args, codePosition + 1, messageName);
    if (message && !isConstant(message, 'null')) return [];

    const key = argumentFor(args, codePosition, 'code') ?? argumentFor(args, codePosition, 'errorCode');
    return [{ key, prefixes: [[prefix]], lookup: PLAIN_LOOKUP, values: restArgumentsOf(args, codePosition + 2) }];
  });
}

/** Tests the declared type of a variable, or else the name of the variable or the method. */
function looksLike(expression: Expression | undefined, pattern: RegExp): boolean {
  if (expression?.kind === 'call') return pattern.test(expression.name);
  if (expression?.kind !== 'name') return false;
  const declaredType = expression.variable?.type;
  if (declaredType) return pattern.test(declaredType);
  return pattern.test(expression.name);
}

function localisedMessage({ args }: Call): KeyUse[] {
  return [{ key: argumentFor(args, 1, 'message'), lookup: PLAIN_LOOKUP, values: restArgumentsOf(args, 2) }];
}

function commandResult({ receiver, args }: Call): KeyUse[] {
  if (!dottedName(receiver)?.endsWith('TextCommandResult')) return [];
  return [{ key: argumentFor(args, 0, 'message'), lookup: PROSE }];
}

function actionLangCode({ assigned }: Use): KeyUse[] {
  return [{ key: assigned, lookup: PLAIN_LOOKUP }];
}

/**
 * A failure code is shown only when placing a block fails, and not if it starts with underscores. The closed engine
 * does that; the prefix is the one that the game's items use. Source: vssurvivalmod, ItemCheese.cs, OnHeldInteractStart.
 */
function failureCode(use: Use): KeyUse[] {
  const { assigned } = use;
  const isInternal = assigned?.kind === 'text' && assigned.value.startsWith('__');
  const isShown = assigned !== undefined && !isInternal && decidesPlacing(use);
  return [{ key: assigned, prefixes: [['placefailure-']], lookup: isShown ? PLAIN_LOOKUP : OPTIONAL_LOOKUP }];
}
