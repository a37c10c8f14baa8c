// Which types and members the config screen shows.
// Source: tModLoader, ConfigManager.cs, RegisterLocalizationKeysForMembers and RegisterLocalizationKeysForMemberType.

import type { Program } from '../../../csharp/program/program';
import type { MemberScope, TypeSymbol } from '../../../csharp/program/scope';
import type { Attribute, MemberDeclaration } from '../../../syntax/csharp/outline/declarations';

/** An override, such as that of `Mode`, belongs to the config's own workings. */
const MODIFIERS_OF_NO_SETTING = ['static', 'const', 'override'];
/** The game shows no labels for a struct. */
const KEYWORDS_WITH_LABELS = ['class', 'enum'];
const TYPE_NAME = /[\w.]+/g;

export function attributeOf(declaration: Pick<MemberDeclaration, 'attributes'>, name: string): Attribute | undefined {
  return declaration.attributes.find((attribute) => attribute.name === name);
}

export function settingsOf(type: TypeSymbol, program: Program): MemberScope[] {
  return program.allMembersOf(type).filter((scope) => isSetting(scope, program));
}

/** The configs, and the mod's own types that their settings have. */
export function shownTypes(configs: readonly TypeSymbol[], program: Program): Set<TypeSymbol> {
  return typesReachedFrom(configs, program, (writtenType) => writtenType);
}

/** The shown types whose keys the game registers. For that it looks into type arguments, but not into arrays. */
export function registeredTypes(configs: readonly TypeSymbol[], program: Program): Set<TypeSymbol> {
  return typesReachedFrom(configs, program, withoutArrays);
}

function isSetting(scope: MemberScope, program: Program): boolean {
  if (scope.type.keyword === 'enum') return true;
  if (isHidden(scope, program)) return false;

  const { kind, modifiers } = scope.member;
  if (kind !== 'field' && kind !== 'property') return false;
  return modifiers.includes('public') && !modifiers.some((modifier) => MODIFIERS_OF_NO_SETTING.includes(modifier));
}

function isHidden(scope: MemberScope, program: Program): boolean {
  if (!hasJsonIgnore(scope, program)) return false;
  return !attributeOf(scope.member, 'ShowDespiteJsonIgnore') && !attributeOf(scope.member, 'Label');
}

/** The game knows only Newtonsoft's `[JsonIgnore]`, not the attribute of the same name in .NET. */
function hasJsonIgnore({ file, member }: MemberScope, program: Program): boolean {
  if (!attributeOf(member, 'JsonIgnore')) return false;
  const imported = program.types.usingsIn(file).map((using) => using.target);
  const isOfDotNet = imported.includes('System.Text.Json.Serialization') && !file.text.includes('Newtonsoft');
  return !isOfDotNet;
}

/** `followedPartOf` cuts the written type of a setting down to the part whose names are followed. */
function typesReachedFrom(
  configs: readonly TypeSymbol[],
  program: Program,
  followedPartOf: (writtenType: string) => string,
): Set<TypeSymbol> {
  const types = new Set(configs);
  // The loop also visits the types that it adds.
  for (const type of types) {
    for (const base of program.types.typeAndBasesOf(type)) types.add(base);
    for (const setting of settingsOf(type, program)) {
      const names = followedPartOf(setting.member.type).match(TYPE_NAME) ?? [];
      for (const name of names) {
        const used = program.types.find(name, setting);
        if (used && KEYWORDS_WITH_LABELS.includes(used.parts[0].type.keyword)) types.add(used);
      }
    }
  }
  return types;
}

/** Removes the element type of each array from a written type, so that `Map<A, List<B>[]>` names only `Map` and `A`. */
function withoutArrays(writtenType: string): string {
  let kept = '';
  // This stack holds where the type that is being read starts, at each depth of type arguments.
  const starts = [0];
  for (const character of writtenType) {
    kept += character;
    if (character === '>' || character === ',') starts.pop();
    if (character === '<' || character === ',') starts.push(kept.length);
    if (character === '[') kept = kept.slice(0, starts.at(-1));
  }
  return kept;
}
