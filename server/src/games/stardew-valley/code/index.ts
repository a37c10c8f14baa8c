import { tolerant } from '../../../code/flows';
import { NameQuery } from '../../../code/program/nameQuery';
import { linksAfter } from '../../../code/program/resolve';
import type { Use } from '../../../code/program/scope';
import type { CodeRules, KeyUse, Request } from '../../../code/rules';
import { type Arguments, OPTIONAL_LOOKUP, PLAIN_LOOKUP, PROBE } from '../../../keys/reference';
import { argumentFor, type Call, type Expression, isConstant, type Name } from '../../../syntax/csharp/expression';
import type { ModView } from '../../game';
import { GeneratedClass } from './generatedClass';
import { Tables } from './tables';

const ON_TABLE = ['Get', 'ContainsKey', 'GetInAllLocales'];

export function codeRules(mod: ModView): CodeRules {
  const tables = new Tables(mod.program);
  const generated = new GeneratedClass(mod);
  const names = new NameQuery([...ON_TABLE, 'GetByKey']);

  const classNames = new NameQuery([generated.name]);

  function keysAt(use: Use): KeyUse[] {
    const { expression } = use;
    if (expression.kind !== 'call') return [];
    const table = ON_TABLE.includes(expression.name)
      ? tables.tableOf(expression.receiver, use)
      : generated.isGetByKey(use)
        ? 'own'
        : undefined;
    if (table === undefined || table === 'foreign') return [];

    const key = argumentFor(expression.args, 0, 'key');
    if (expression.name === 'ContainsKey') return [{ key, lookup: PROBE }];
    if (table === 'unsure' || expression.name === 'GetInAllLocales') return [{ key, lookup: OPTIONAL_LOOKUP }];

    const tokens = argumentFor(expression.args, 1, 'tokens');
    return [{ key, lookup: PLAIN_LOOKUP, values: tokens ? [tokens] : [] }];
  }

  return {
    names,
    keysAt,
    refine,
    argumentsFrom,
    qualify: (passed) => passed,
    namedIn: (file) => ({
      references: mod.program.usesIn(file, classNames).flatMap((use) => generated.referenceAt(use) ?? []),
      faults: [],
    }),
  };
}

function refine({ lookup, values }: Request, use: Use): Request {
  const links = linksAfter(use);
  if (links.some(({ name }) => name === 'HasValue')) return { lookup: PROBE };
  // A stored `Translation` can still be given tokens or a default.
  const later = isKeptAsTranslation(use, links) ? restOfMember(use) : '';
  const isOptional = links.some(makesOptional) || /\.(HasValue|Default|UsePlaceholder)\(/.test(later);
  const mayGetTokensLater = later.includes('.Tokens(') || use.file.text.includes('"{{') || returnsTranslation(use);
  const chained = links.flatMap((link) =>
    link.kind === 'call' && link.name === 'Tokens' ? link.args.map(({ value }) => value) : [],
  );
  return {
    lookup: isOptional ? tolerant(lookup) : lookup,
    values: values && !mayGetTokensLater ? [...values, ...chained] : undefined,
  };
}

function makesOptional(link: Name | Call): boolean {
  const value = link.kind === 'call' ? link.args[0]?.value : undefined;
  if (link.name === 'UsePlaceholder') return !isConstant(value, 'true');
  return link.name === 'Default' && !isConstant(value, 'null') && !(value?.kind === 'text' && value.value === '');
}

const isKeptAsTranslation = ({ file, expression }: Use, links: readonly (Name | Call)[]): boolean =>
  !links.some(({ name }) => name === 'ToString') &&
  /\b(var|Translation\??)\s+\w+\s*=\s*$/.test(file.text.slice(Math.max(0, expression.start - 80), expression.start));

const returnsTranslation = ({ member }: Use): boolean => /\bTranslation\b/.test(member?.type ?? '');

const restOfMember = ({ file, chain, member }: Use): string => file.text.slice(chain.end, member?.end);

function argumentsFrom(values: readonly Expression[]): Arguments | undefined {
  const lists = values.map(namesIn);
  return lists.every((list) => list !== undefined) ? { names: lists.flat() } : undefined;
}

/** Known only for an anonymous object. */
function namesIn(tokens: Expression | undefined): string[] | undefined {
  if (!tokens || isConstant(tokens, 'null')) return [];
  if (tokens.kind === 'name' && tokens.variable?.value) return namesIn(tokens.variable.value);
  if (tokens.kind !== 'new' || tokens.name !== '' || tokens.isArray || tokens.initializers.length === 0)
    return undefined;
  const names = tokens.initializers.map(({ name, value }) => name ?? (value.kind === 'name' ? value.name : undefined));
  return names.every((name) => name !== undefined) ? names : undefined;
}
