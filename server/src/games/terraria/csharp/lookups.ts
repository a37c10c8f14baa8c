// The calls of tModLoader's API that take keys.

import type { Evaluator } from '../../../csharp/evaluator';
import { invocationsOf } from '../../../csharp/program/calls';
import { isStaticUseOf, isThis, membersMeantBy, ownTypeOf, typeNameOf } from '../../../csharp/program/resolve';
import type { Use } from '../../../csharp/program/scope';
import type { ApiUse, KeyUse } from '../../../csharp/rules';
import { ANY_KEY } from '../../../symbols/pattern';
import {
  type Flaw,
  type Lookup,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  PROBE,
  REGISTERING_LOOKUP,
  tolerant,
} from '../../../translation/reference';
import {
  argumentFor,
  dottedName,
  type Expression,
  nameSpanOf,
  restArgumentsOf,
} from '../../../syntax/csharp/expression';
import type { Receivers } from './receivers';

interface Context {
  readonly namespace: string;
  readonly receivers: Receivers;
  readonly evaluator: Evaluator;
}

type Reader = (use: ApiUse, context: Context) => readonly KeyUse[];

/** For a call that gives no text: it makes a key, or something that holds one. */
const withoutText = (lookup: Lookup): Lookup => ({ ...lookup, formats: false });

export const LANGUAGE = 'Terraria.Localization.Language';

const argument = ({ expression }: Use, position: number, name?: string): Expression | undefined =>
  expression.kind === 'name' ? undefined : argumentFor(expression.args, position, name);

const valuesFrom = ({ expression }: Use, position: number): Expression[] =>
  expression.kind === 'name' ? [] : restArgumentsOf(expression.args, position);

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
    use.expression.kind === 'new' && !use.expression.isArray && !ownTypeOf(use.expression, use)
      ? [{ key: argument(use, 0), lookup: withoutText(lookup) }]
      : [];

/** On the mod, or on a piece of content. */
const relative =
  (lookup: Lookup, values?: readonly Expression[]): Reader =>
  (use, { receivers, evaluator }) => {
    if (use.expression.kind !== 'call' || invocationsOf(use.expression, use).length > 0) return [];
    const { prefixes, isCertain } = receivers.prefixesFor(use.expression.receiver, use, evaluator);
    return [{ key: argument(use, 0, 'suffix'), prefixes, lookup: isCertain ? lookup : tolerant(lookup), values }];
  };

const getOrRegister: Reader = (use, { receivers, evaluator }) => {
  const first = argument(use, 0);
  if (!first || !isOnLanguage(use)) return [];
  const isOnMod = typeNameOf(first, use) === 'Mod' || receivers.modNameOf(first, use, evaluator) !== undefined;
  if (!isOnMod) return [{ key: argument(use, 0, 'key'), lookup: REGISTERING_LOOKUP }];
  const { prefixes } = receivers.prefixesFor(first, use, evaluator);
  return [{ key: argument(use, 1), prefixes, lookup: REGISTERING_LOOKUP }];
};

/** `base.Tooltip.WithFormatArgs(…)` fills in the class's own text. */
const formattedDefault: Reader = (use, { receivers, evaluator }) => {
  const { receiver } = use.expression;
  if (
    receiver?.kind !== 'name' ||
    !isThis(receiver.receiver) ||
    membersMeantBy(receiver, use).some(({ member }) => member !== use.member)
  )
    return [];
  const { prefixes, isCertain } = receivers.prefixesFor(undefined, use, evaluator);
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
  return [{ key, prefixes: [anchor ? [''] : ANY_KEY], suffix: ANY_KEY, lookup: withoutText(OPTIONAL_LOOKUP) }];
};

const NO_CATEGORY: Flaw = {
  severity: 'warning',
  code: 'undefined-key',
  message:
    "Only the base game's keys are in categories, so this never finds the mod's texts. Use Language.SelectRandom or Language.FindAll with Lang.CreateDialogFilter.",
};

/** LanguageManager.GetOrRegister, which makes the keys of mods, adds none to a category. */
const category: Reader = (use) =>
  isOnLanguage(use)
    ? [{ key: argument(use, 0), suffix: ['.', ''], lookup: withoutText(OPTIONAL_LOOKUP), flaw: NO_CATEGORY }]
    : [];

/** The library mod TMLAchievements reads `Name` and `Description` below the name that it is given. */
const achievement: Reader = (use, { namespace }) => {
  const message = argument(use, 0);
  if (message?.kind !== 'text' || message.value !== 'AddAchievement') return [];
  return ['.Name', '.Description'].map((suffix) => ({
    key: argument(use, 2),
    prefixes: [[`${namespace}Achievements.`]],
    suffix: [suffix],
    alsoNames: 'the achievement',
    lookup: withoutText(OPTIONAL_LOOKUP),
  }));
};

const assigned: Reader = (use) => [{ key: use.assigned, lookup: withoutText(PLAIN_LOOKUP) }];

export const READERS = new Map<string, Reader>(
  Object.entries({
    GetText: onLanguage(PLAIN_LOOKUP),
    GetTextValue: (use: Use) =>
      isOnLanguage(use) ? [{ key: argument(use, 0, 'key'), lookup: PLAIN_LOOKUP, values: valuesFrom(use, 1) }] : [],
    WithFormatArgs: formattedDefault,
    FindAll: findAll,
    GetTextValueWith: onLanguage(withoutText(PLAIN_LOOKUP)),
    RandomFromCategory: category,
    IndexedFromCategory: category,
    GetCategorySize: category,
    Exists: onLanguage(PROBE),
    GetOrRegister: getOrRegister,
    GetLocalization: relative(REGISTERING_LOOKUP),
    GetLocalizedValue: relative(PLAIN_LOOKUP, []),
    GetLocalizationKey: relative(withoutText(OPTIONAL_LOOKUP)),
    Condition: created(REGISTERING_LOOKUP),
    FlavorTextBestiaryInfoElement: created({ ...PLAIN_LOOKUP, miss: 'prose' }),
    FromKey: onClass('Terraria.Localization.NetworkText', (use) => [
      { key: argument(use, 0, 'key'), lookup: PLAIN_LOOKUP, values: valuesFrom(use, 1) },
    ]),
    CreateDialogFilter: onClass('Terraria.Lang', (use) => [
      { key: argument(use, 0, 'startsWith'), suffix: ANY_KEY, lookup: withoutText(PLAIN_LOOKUP) },
    ]),
    RegisterKeybind: onClass('Terraria.ModLoader.KeybindLoader', (use, { namespace }) => [
      {
        key: argument(use, 1, 'name'),
        prefixes: [[`${namespace}Keybinds.`]],
        suffix: ['.DisplayName'],
        // ModKeybind.FullName, by which KeyConfiguration.WritePreferences saves it.
        alsoNames: "the keybind in players' settings",
        lookup: withoutText(REGISTERING_LOOKUP),
      },
    ]),
    DefaultMapClickHandle: (use: Use) => [
      { key: argument(use, 2, 'hoveringTextKey'), lookup: withoutText(PLAIN_LOOKUP) },
    ],
    Call: achievement,
    errorKey: assigned,
    hoveringTextKey: assigned,
  }),
);
