// The calls of tModLoader's API that take keys. The table at the end gives each name a reader, which says what keys one
// use of that name looks up.

import type { Evaluator } from '../../../csharp/evaluator';
import { invocationsOf } from '../../../csharp/program/calls';
import { isStaticUseOf, isThis, membersMeantBy, ownTypeOf, typeNameOf } from '../../../csharp/program/resolve';
import type { Use } from '../../../csharp/program/scope';
import type { ApiUse, KeyUse } from '../../../csharp/rules';
import { ANY_KEY, type KeyPattern } from '../../../symbols/pattern';
import {
  argumentFor,
  dottedName,
  type Expression,
  nameSpanOf,
  restArgumentsOf,
  type Text,
} from '../../../syntax/csharp/expression';
import { spanOnly } from '../../../text/span';
import {
  type Flaw,
  type Lookup,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  PROBE,
  REGISTERING_LOOKUP,
  tolerant,
} from '../../../translation/reference';
import type { Receivers } from './receivers';

interface Context {
  readonly namespace: string;
  readonly receivers: Receivers;
  readonly evaluator: Evaluator;
}

type Reader = (use: ApiUse, context: Context) => readonly KeyUse[];

export const LANGUAGE = 'Terraria.Localization.Language';
const LANGUAGE_MANAGER = /(^|\.)LanguageManager\.Instance$/;
/** In the source of a regular expression, the groups are the anchor and the literal text that follows it. */
const LITERAL_START_OF_REGEX = /^(\^?)((?:\w|\\?\.(?![*+]))*)/;

const NO_CATEGORY: Flaw = {
  severity: 'warning',
  code: 'undefined-key',
  message:
    "Only the base game's keys are in categories, so this never finds the mod's texts. Use Language.SelectRandom or Language.FindAll with Lang.CreateDialogFilter.",
};

/** Marks the lookup of a call that gives no text to format, but a key or something that holds one. */
function withoutText(lookup: Lookup): Lookup {
  return { ...lookup, formats: false };
}

function argumentOf({ expression }: Use, position: number, name?: string): Expression | undefined {
  if (expression.kind === 'name') return undefined;
  return argumentFor(expression.args, position, name);
}

function argumentsFrom({ expression }: Use, position: number): Expression[] {
  if (expression.kind === 'name') return [];
  return restArgumentsOf(expression.args, position);
}

function isOnLanguage(use: Use): boolean {
  return isStaticUseOf(LANGUAGE, use) || LANGUAGE_MANAGER.test(dottedName(use.expression.receiver) ?? '');
}

/** Makes a reader for a method of `Language` whose first argument is a full key. */
function languageMethod(lookup: Lookup): Reader {
  return (use) => {
    if (!isOnLanguage(use)) return [];
    return [{ key: argumentOf(use, 0, 'key'), lookup }];
  };
}

/** Makes a reader for a constructor whose first argument is a full key. */
function constructorWithKey(lookup: Lookup): Reader {
  return (use) => {
    const { expression } = use;
    if (expression.kind !== 'new' || expression.isArray || ownTypeOf(expression, use)) return [];
    return [{ key: argumentOf(use, 0), lookup: withoutText(lookup) }];
  };
}

/** Makes a reader for a method of a mod or of content, which puts that one's prefix before its argument. */
function prefixingMethod(lookup: Lookup, values?: readonly Expression[]): Reader {
  return (use, { receivers, evaluator }) => {
    if (use.expression.kind !== 'call') return [];
    const callsOwnMethod = invocationsOf(use.expression, use).length > 0;
    if (callsOwnMethod) return [];

    const { prefixes, isCertain } = receivers.prefixesFor(use.expression.receiver, use, evaluator);
    return [{ key: argumentOf(use, 0, 'suffix'), prefixes, lookup: isCertain ? lookup : tolerant(lookup), values }];
  };
}

function readGetTextValue(use: Use): KeyUse[] {
  if (!isOnLanguage(use)) return [];
  return [keyWithValues(use)];
}

function readFromKey(use: Use): KeyUse[] {
  if (!isStaticUseOf('Terraria.Localization.NetworkText', use)) return [];
  return [keyWithValues(use)];
}

function keyWithValues(use: Use): KeyUse {
  return { key: argumentOf(use, 0, 'key'), lookup: PLAIN_LOOKUP, values: argumentsFrom(use, 1) };
}

/** `GetOrRegister` takes a full key. An obsolete overload takes a mod and the rest of a key. */
function readGetOrRegister(use: ApiUse, { receivers, evaluator }: Context): KeyUse[] {
  const first = argumentOf(use, 0);
  if (!first || !isOnLanguage(use)) return [];

  const takesMod = typeNameOf(first, use) === 'Mod' || receivers.modNameOf(first, use, evaluator) !== undefined;
  if (!takesMod) return [{ key: argumentOf(use, 0, 'key'), lookup: REGISTERING_LOOKUP }];
  const { prefixes } = receivers.prefixesFor(first, use, evaluator);
  return [{ key: argumentOf(use, 1), prefixes, lookup: REGISTERING_LOOKUP }];
}

/** `base.Tooltip.WithFormatArgs(…)` fills in the class's own text, whose key ends with the property's name. */
function readWithFormatArgs(use: ApiUse, { receivers, evaluator }: Context): KeyUse[] {
  const property = use.expression.receiver;
  if (property?.kind !== 'name' || !isThis(property.receiver)) return [];
  const isDeclaredElsewhereInMod = membersMeantBy(property, use).some(({ member }) => member !== use.member);
  if (isDeclaredElsewhereInMod) return [];

  const { prefixes, isCertain } = receivers.prefixesFor(undefined, use, evaluator);
  if (!isCertain) return [];
  const key: Text = { kind: 'text', value: property.name, ...nameSpanOf(property) };
  return [{ key, prefixes, lookup: OPTIONAL_LOOKUP, values: argumentsFrom(use, 0) }];
}

/** A regular expression over keys reaches at most the keys that contain the literal text that it starts with. */
function readFindAll(use: Use): KeyUse[] {
  const regex = argumentOf(use, 0);
  if (regex?.kind !== 'new' || !isOnLanguage(use)) return [];
  const source = regex.args[0]?.value;
  if (!source) return [];

  const sourceText = source.kind === 'text' ? source.value : '';
  const [, anchor, literal = ''] = LITERAL_START_OF_REGEX.exec(sourceText) ?? [];
  const key: Text = { kind: 'text', value: literal.replaceAll('\\', ''), ...spanOnly(source) };
  const prefix: KeyPattern = anchor ? [''] : ANY_KEY;
  return [{ key, prefixes: [prefix], suffix: ANY_KEY, lookup: withoutText(OPTIONAL_LOOKUP) }];
}

/** The keys of mods never join a category. Source: tModLoader, LanguageManager.cs.patch, GetOrRegister. */
function readCategory(use: Use): KeyUse[] {
  if (!isOnLanguage(use)) return [];
  return [{ key: argumentOf(use, 0), suffix: ['.', ''], lookup: withoutText(OPTIONAL_LOOKUP), flaw: NO_CATEGORY }];
}

function readDialogFilter(use: Use): KeyUse[] {
  if (!isStaticUseOf('Terraria.Lang', use)) return [];
  return [{ key: argumentOf(use, 0, 'startsWith'), suffix: ANY_KEY, lookup: withoutText(PLAIN_LOOKUP) }];
}

function readKeybind(use: Use, { namespace }: Context): KeyUse[] {
  if (!isStaticUseOf('Terraria.ModLoader.KeybindLoader', use)) return [];
  const displayName: KeyUse = {
    key: argumentOf(use, 1, 'name'),
    prefixes: [[`${namespace}Keybinds.`]],
    suffix: ['.DisplayName'],
    // The game saves a player's binding under this name. Source: tModLoader, ModKeybind.cs, FullName.
    alsoNames: "the keybind in players' settings",
    lookup: withoutText(REGISTERING_LOOKUP),
  };
  return [displayName];
}

function readMapClickHandle(use: Use): KeyUse[] {
  return [{ key: argumentOf(use, 2, 'hoveringTextKey'), lookup: withoutText(PLAIN_LOOKUP) }];
}

function readAssignedKey(use: Use): KeyUse[] {
  return [{ key: use.assigned, lookup: withoutText(PLAIN_LOOKUP) }];
}

/** `Call("AddAchievement", mod, name, …)` makes another mod read `Name` and `Description` below that name. */
function readAchievement(use: Use, { namespace }: Context): KeyUse[] {
  const command = argumentOf(use, 0);
  if (command?.kind !== 'text' || command.value !== 'AddAchievement') return [];
  return ['.Name', '.Description'].map((suffix) => ({
    key: argumentOf(use, 2),
    prefixes: [[`${namespace}Achievements.`]],
    suffix: [suffix],
    alsoNames: 'the achievement',
    lookup: withoutText(OPTIONAL_LOOKUP),
  }));
}

/** Each name is that of the cited function too. */
export const READERS = new Map<string, Reader>([
  // Source: Terraria, Language.cs and LanguageManager.cs.
  ['GetText', languageMethod(PLAIN_LOOKUP)],
  ['GetTextValue', readGetTextValue],
  ['GetTextValueWith', languageMethod(withoutText(PLAIN_LOOKUP))],
  ['Exists', languageMethod(PROBE)],
  ['FindAll', readFindAll],
  ['RandomFromCategory', readCategory],
  ['IndexedFromCategory', readCategory],
  ['GetCategorySize', readCategory],
  // Source: tModLoader, LanguageManager.cs.patch.
  ['GetOrRegister', readGetOrRegister],
  // Source: tModLoader, LocalizedText.TML.cs.
  ['WithFormatArgs', readWithFormatArgs],
  // Source: tModLoader, ILocalizedModType.cs and Mod.cs.
  ['GetLocalization', prefixingMethod(REGISTERING_LOOKUP)],
  ['GetLocalizedValue', prefixingMethod(PLAIN_LOOKUP, [])],
  ['GetLocalizationKey', prefixingMethod(withoutText(OPTIONAL_LOOKUP))],
  // Source: tModLoader, Condition.cs.
  ['Condition', constructorWithKey(REGISTERING_LOOKUP)],
  // Mods often pass prose, which the game shows as it is. Source: Terraria, FlavorTextBestiaryInfoElement.cs.
  ['FlavorTextBestiaryInfoElement', constructorWithKey({ ...PLAIN_LOOKUP, miss: 'prose' })],
  // Source: Terraria, NetworkText.cs.
  ['FromKey', readFromKey],
  // Source: Terraria, Lang.cs.
  ['CreateDialogFilter', readDialogFilter],
  // Source: tModLoader, KeybindLoader.cs, and the constructor in ModKeybind.cs.
  ['RegisterKeybind', readKeybind],
  // Source: tModLoader, ModPylon.cs. The last two are parameters of its methods.
  ['DefaultMapClickHandle', readMapClickHandle],
  ['errorKey', readAssignedKey],
  ['hoveringTextKey', readAssignedKey],
  // This is a convention of the library mod TMLAchievements, not a rule of the loader.
  ['Call', readAchievement],
]);
