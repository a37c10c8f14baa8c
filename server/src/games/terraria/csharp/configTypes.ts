// Which types and members the config screen shows.

import type { Program } from '../../../csharp/program/program';
import type { MemberScope, TypeSymbol } from '../../../csharp/program/scope';
import type { Attribute, MemberDeclaration } from '../../../syntax/csharp/outline/declarations';

export const attributeOf = (
  { attributes }: Pick<MemberDeclaration, 'attributes'>,
  name: string,
): Attribute | undefined => attributes.find((attribute) => attribute.name === name);

export const settingsOf = (type: TypeSymbol, program: Program): MemberScope[] =>
  program.allMembersOf(type).filter((scope) => isShown(scope, program));

function isShown(scope: MemberScope, program: Program): boolean {
  const { type, member } = scope;
  if (type.keyword === 'enum') return true;
  const { kind, modifiers } = member;
  const isHidden =
    hasJsonIgnore(scope, program) && !attributeOf(member, 'ShowDespiteJsonIgnore') && !attributeOf(member, 'Label');
  const isSetting =
    (kind === 'field' || kind === 'property') &&
    modifiers.includes('public') &&
    !modifiers.includes('static') &&
    !modifiers.includes('const');
  // `Mode` and the like are the config's own workings.
  return isSetting && !isHidden && !modifiers.includes('override');
}

/** The game knows only Newtonsoft's attribute (ConfigManager.RegisterLocalizationKeysForMembers), not its namesake in .NET. */
function hasJsonIgnore({ file, member }: MemberScope, program: Program): boolean {
  if (!attributeOf(member, 'JsonIgnore')) return false;
  const imported = program.types.usingsIn(file).map(({ target }) => target);
  const isNamesake = imported.includes('System.Text.Json.Serialization') && !file.text.includes('Newtonsoft');
  return !isNamesake;
}

/** The configs, and the mod's own types that their settings have. */
export function shownTypes(configs: readonly TypeSymbol[], program: Program): Set<TypeSymbol> {
  return reachedFrom(configs, program, (written) => written);
}

/** The game looks into type arguments but not into arrays (ConfigManager.RegisterLocalizationKeysForMemberType). */
export function registeredTypes(configs: readonly TypeSymbol[], program: Program): Set<TypeSymbol> {
  return reachedFrom(configs, program, withoutArrays);
}

function reachedFrom(
  configs: readonly TypeSymbol[],
  program: Program,
  partOf: (type: string) => string,
): Set<TypeSymbol> {
  const types = new Set(configs);
  for (const type of types) {
    for (const ancestor of program.types.typeAndBasesOf(type)) types.add(ancestor);
    for (const setting of settingsOf(type, program)) {
      for (const name of partOf(setting.member.type).match(/[\w.]+/g) ?? []) {
        const used = program.types.find(name, setting);
        // The game shows no labels for a struct.
        if (used && /^(class|enum)$/.test(used.parts[0].type.keyword)) types.add(used);
      }
    }
  }
  return types;
}

/** `Map<A, >` for `Map<A, List<B>[]>`. */
function withoutArrays(type: string): string {
  let kept = '';
  // Where the type that is being read starts, at each depth of type arguments.
  const starts = [0];
  for (const character of type) {
    kept += character;
    if (character === '>' || character === ',') starts.pop();
    if (character === '<' || character === ',') starts.push(kept.length);
    if (character === '[') kept = kept.slice(0, starts.at(-1));
  }
  return kept;
}
