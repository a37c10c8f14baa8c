// The calls of tModLoader's API that take keys.

import { isStaticUseOf, isThis, membersMeantBy, typeNameOf } from '../../../code/program/resolve';
import type { Use } from '../../../code/program/scope';
import type { KeyUse } from '../../../code/rules';
import { ANY_KEY } from '../../../keys/pattern';
import { type Lookup, OPTIONAL_LOOKUP, PLAIN_LOOKUP, PROBE, REGISTERING_LOOKUP } from '../../../keys/reference';
import { argumentFor, dottedName, type Expression, nameSpanOf } from '../../../syntax/csharp/expression';
import type { ContentModel } from './content';
import { prefixesFor } from './receivers';

interface Context {
  readonly namespace: string;
  readonly model: ContentModel;
}

type Reader = (use: Use, context: Context) => readonly KeyUse[];

const LANGUAGE = 'Terraria.Localization.Language';

const argument = ({ expression }: Use, position: number, name?: string): Expression | undefined =>
  expression.kind === 'name' ? undefined : argumentFor(expression.args, position, name);

const valuesFrom = ({ expression }: Use, position: number): Expression[] =>
  expression.kind === 'name' ? [] : expression.args.slice(position).map(({ value }) => value);

const isOnLanguage = (use: Use): boolean =>
  isStaticUseOf(LANGUAGE, use) || /(^|\.)LanguageManager\.Instance$/.test(dottedName(use.expression.receiver) ?? '');

const onLanguage =
  (lookup: Lookup): Reader =>
  (use) =>
    isOnLanguage(use) ? [{ key: argument(use, 0, 'key'), lookup }] : [];

const onClass =
  (libraryClass: string, read: Reader): Reader =>
  (use, context) =>
    isStaticUseOf(libraryClass, use) ? read(use, context) : [];

const created =
  (lookup: Lookup): Reader =>
  (use) =>
    use.expression.kind === 'new' && !use.program.types.find(use.expression.name, use)
      ? [{ key: argument(use, 0), lookup }]
      : [];

/** On the mod, or on a piece of content. */
const relative =
  (lookup: Lookup): Reader =>
  (use, { model, namespace }) => {
    if (use.expression.kind !== 'call' || membersMeantBy(use.expression, use).length > 0) return [];
    const { prefixes, isCertain } = prefixesFor(use.expression.receiver, use, model, namespace);
    return [{ key: argument(use, 0, 'suffix'), prefixes, lookup: isCertain ? lookup : OPTIONAL_LOOKUP }];
  };

const getOrRegister: Reader = (use, { namespace }) => {
  const first = argument(use, 0);
  const isRelative = first && (/^(this\.)?mod$/i.test(dottedName(first) ?? '') || typeNameOf(first, use) === 'Mod');
  if (!isOnLanguage(use)) return [];
  return [
    isRelative
      ? { key: argument(use, 1), prefixes: [[namespace]], lookup: REGISTERING_LOOKUP }
      : { key: argument(use, 0, 'key'), lookup: REGISTERING_LOOKUP },
  ];
};

/** `base.Tooltip.WithFormatArgs(…)` fills in the class's own text. */
const formattedDefault: Reader = (use, { model, namespace }) => {
  const { receiver } = use.expression;
  if (
    receiver?.kind !== 'name' ||
    !isThis(receiver.receiver) ||
    membersMeantBy(receiver, use).some(({ member }) => member !== use.member)
  )
    return [];
  const { prefixes, isCertain } = prefixesFor(undefined, use, model, namespace);
  const key = { kind: 'text', value: receiver.name, ...nameSpanOf(receiver) } as const;
  return isCertain ? [{ key, prefixes, lookup: OPTIONAL_LOOKUP, values: valuesFrom(use, 0) }] : [];
};

/** A regular expression over keys reaches at most those that contain its first literal run. */
const findAll: Reader = (use) => {
  const regex = argument(use, 0);
  const source = regex?.kind === 'new' && isOnLanguage(use) ? regex.args[0]?.value : undefined;
  if (!source) return [];
  const [, anchor, run = ''] = /^(\^?)((?:\w|\\?\.(?![*+]))*)/.exec(source.kind === 'text' ? source.value : '') ?? [];
  const key = { kind: 'text', value: run.replaceAll('\\', ''), start: source.start, end: source.end } as const;
  return [{ key, prefixes: [anchor ? [''] : ANY_KEY], suffix: ANY_KEY, lookup: OPTIONAL_LOOKUP }];
};

const assigned: Reader = (use) => [{ key: use.assigned, lookup: PLAIN_LOOKUP }];

export const READERS = new Map<string, Reader>(
  Object.entries({
    GetText: onLanguage(PLAIN_LOOKUP),
    GetTextValue: (use: Use) =>
      isOnLanguage(use) ? [{ key: argument(use, 0, 'key'), lookup: PLAIN_LOOKUP, values: valuesFrom(use, 1) }] : [],
    WithFormatArgs: formattedDefault,
    FindAll: findAll,
    GetTextValueWith: onLanguage(PLAIN_LOOKUP),
    Exists: onLanguage(PROBE),
    GetOrRegister: getOrRegister,
    GetLocalization: relative(REGISTERING_LOOKUP),
    GetLocalizedValue: relative(PLAIN_LOOKUP),
    GetLocalizationKey: relative(OPTIONAL_LOOKUP),
    Condition: created(REGISTERING_LOOKUP),
    FlavorTextBestiaryInfoElement: created({ ...PLAIN_LOOKUP, miss: 'prose' }),
    FromKey: onClass('Terraria.Localization.NetworkText', (use) => [
      { key: argument(use, 0, 'key'), lookup: PLAIN_LOOKUP },
    ]),
    CreateDialogFilter: onClass('Terraria.Lang', (use) => [
      { key: argument(use, 0, 'startsWith'), suffix: ANY_KEY, lookup: PLAIN_LOOKUP },
    ]),
    RegisterKeybind: onClass('Terraria.ModLoader.KeybindLoader', (use, { namespace }) => [
      {
        key: argument(use, 1, 'name'),
        prefixes: [[`${namespace}Keybinds.`]],
        suffix: ['.DisplayName'],
        lookup: REGISTERING_LOOKUP,
      },
    ]),
    DefaultMapClickHandle: (use: Use) => [{ key: argument(use, 2, 'hoveringTextKey'), lookup: PLAIN_LOOKUP }],
    errorKey: assigned,
    hoveringTextKey: assigned,
  }),
);
