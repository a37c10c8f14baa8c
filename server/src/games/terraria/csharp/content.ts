import { Evaluator } from '../../../csharp/evaluator';
import { patternOfParts } from '../../../csharp/stringValue';
import type { Program } from '../../../csharp/program/program';
import type { MemberScope, TypeSymbol, Scope } from '../../../csharp/program/scope';
import { ANY_KEY, joinPatterns, type KeyPattern, literalKeyOf } from '../../../symbols/pattern';
import { type Expression, isConstant, type Text } from '../../../syntax/csharp/expression';
import { type Attribute, lastNameOf } from '../../../syntax/csharp/outline/declarations';
import { getOrAdd } from '../../../text/collections';
import { spanOnly, textOf } from '../../../text/span';

interface Kind {
  readonly category: string;
  /** The keys that the game reads by itself. */
  readonly suffixes: readonly string[];
}

const kind = (category: string, ...suffixes: string[]): Kind => ({ category, suffixes });

const KINDS = new Map(
  Object.entries({
    ModItem: kind('Items', 'DisplayName', 'Tooltip'),
    ModNPC: kind('NPCs', 'DisplayName'),
    ModBuff: kind('Buffs', 'DisplayName', 'Description'),
    ModProjectile: kind('Projectiles', 'DisplayName'),
    ModPrefix: kind('Prefixes', 'DisplayName'),
    DamageClass: kind('DamageClasses', 'DisplayName'),
    InfoDisplay: kind('InfoDisplays', 'DisplayName'),
    ModBiome: kind('Biomes', 'DisplayName', 'TownNPCDialogueName'),
    ModEmoteBubble: kind('Emotes', 'Command'),
    ModResourceDisplaySet: kind('ResourceDisplaySets', 'DisplayName'),
    ModTile: kind('Tiles', 'MapEntry'),
    ModPylon: kind('Tiles', 'MapEntry'),
    ModWall: kind('Walls', 'MapEntry'),
    BuilderToggle: kind('BuilderToggles'),
    ModConfig: kind('Configs', 'DisplayName'),
    ModAchievement: kind('Achievements', 'FriendlyName', 'Description'),
  }),
);

/** The last part of each key that the game reads for some kind of content. */
export const CONTENT_SUFFIXES: ReadonlySet<string> = new Set([...KINDS.values()].flatMap(({ suffixes }) => suffixes));

/** Common classes of tModLoader that have no keys. */
const BASE_WITHOUT_KEYS = /^(Global[A-Z]\w*|Mod|ModSystem|ModPlayer|ModDust|ModGore|ModMount|ModCommand)$/;

const LOCALIZED = 'ILocalizedModType';

/** A class whose keys are `Mods.<Mod>.<Category>.<Name>.…`. */
export interface Content {
  readonly type: TypeSymbol;
  /** The class of tModLoader that it comes from. */
  readonly base: string;
  readonly name: KeyPattern;
  /** With the final dot. */
  readonly prefix: KeyPattern;
  readonly suffixes: readonly string[];
  /** If not, the mod may still add instances by hand, under any names. */
  readonly isAutoloaded: boolean;
}

const listsLocalized = ({ parts }: TypeSymbol): boolean =>
  parts.some(({ type }) => type.bases.some((it) => it.endsWith(LOCALIZED)));

const isConcrete = ({ parts }: TypeSymbol): boolean =>
  parts.every(({ type }) => type.keyword === 'class' && !type.isGeneric && !type.modifiers.includes('abstract'));

const isInstanceConstructor = ({ member }: MemberScope): boolean =>
  member.kind === 'constructor' && !member.modifiers.includes('static');

function nearestAttribute(lineage: readonly TypeSymbol[], name: string): Attribute | undefined {
  for (const { parts } of lineage) {
    for (const { type } of parts)
      for (const attribute of type.attributes) if (attribute.name === name) return attribute;
  }
  return undefined;
}

/** Which keys a mod's classes have, through inheritance across files. */
export class ContentModel {
  private readonly contents = new Map<TypeSymbol, Content | undefined>();

  private readonly evaluator = new Evaluator().shallow;
  constructor(
    private readonly program: Program,
    private readonly namespace: string,
  ) {}

  factsOf(type: TypeSymbol): Content | undefined {
    return getOrAdd(this.contents, type, () => this.describe(type));
  }

  /** The class of a library that a type comes from in the end. */
  baseOf(type: TypeSymbol): string {
    for (const part of this.program.types.typeAndBasesOf(type).at(-1)?.parts ?? []) {
      const name = lastNameOf(part.type.bases[0] ?? '');
      if (name !== '' && !/^I[A-Z]/.test(name)) return name;
    }
    return '';
  }

  /** Whether it may come from another mod's class, which decides its kind and category. */
  hasForeignBase(type: TypeSymbol): boolean {
    const base = this.baseOf(type);
    return isConcrete(type) && base !== '' && !KINDS.has(base) && !BASE_WITHOUT_KEYS.test(base);
  }

  /** What an instance of a type can be: itself, or any class that inherits from it. */
  instancesOf(type: TypeSymbol): Content[] {
    return this.program.types.familyOf([type]).flatMap((it) => this.factsOf(it) ?? []);
  }

  /** The types that come from a class of a library in the end. */
  typesBuiltOn(base: string): TypeSymbol[] {
    return this.program.types
      .familyOf(this.program.types.withBaseNamed(base))
      .filter((type) => this.baseOf(type) === base);
  }

  private describe(type: TypeSymbol): Content | undefined {
    const base = this.baseOf(type);
    const stock = KINDS.get(base);
    const lineage = this.program.types.typeAndBasesOf(type);
    if (!isConcrete(type) || !(stock ?? lineage.some(listsLocalized))) return undefined;

    const category = this.categoryOf(lineage);
    const renaming = this.program.membersOf(type, 'Name').find(({ member }) => member.modifiers.includes('override'));
    const name = renaming ? this.valueOf(renaming) : ([type.name] as const);
    const prefix = joinPatterns(
      [this.namespace],
      category ? this.valueOf(category) : stock ? [stock.category] : ANY_KEY,
      ['.'],
      name,
      ['.'],
    );
    const suffixes = stock?.suffixes.filter((suffix) => this.keepsDefaultKey(type, suffix)) ?? [];
    return { type, base, name, prefix, suffixes, isAutoloaded: this.isAutoloaded(type, lineage) };
  }

  /** The game reads it through the interface, so `new` counts only in a class that lists the interface again. */
  private categoryOf(lineage: readonly TypeSymbol[]): MemberScope | undefined {
    for (const type of lineage) {
      const [found] = this.program.membersOf(type, 'LocalizationCategory');
      const isOwn = type.parts.some((part) => part.type === found?.type);
      if (found && (listsLocalized(type) || (isOwn && found.member.modifiers.includes('override')))) return found;
    }
    return undefined;
  }

  /** An argument of an attribute, which may be a constant, as a text. */
  textOf(expression: Expression, scope: Scope): Text | undefined {
    if (expression.kind === 'text') return expression;
    const [outcome] = this.evaluator.evaluate(expression, scope);
    const value = outcome && literalKeyOf(patternOfParts(outcome.parts));
    return value === undefined ? undefined : { kind: 'text', value, ...spanOnly(expression) };
  }

  private valueOf(property: MemberScope): KeyPattern {
    const [only, other] = this.evaluator.declaredValueOf(property);
    return only && !other ? patternOfParts(only.parts) : ANY_KEY;
  }

  private keepsDefaultKey(type: TypeSymbol, suffix: string): boolean {
    const override = this.program.membersOf(type, suffix).find(({ member }) => member.modifiers.includes('override'));
    return !override || textOf(override.file.text, override.member).includes(`base.${suffix}`);
  }

  private isAutoloaded(type: TypeSymbol, lineage: readonly TypeSymbol[]): boolean {
    const constructors = this.program.membersOf(type, type.name).filter(isInstanceConstructor);
    if (constructors.length > 0 && constructors.every(({ member }) => member.parameters.length > 0)) return false;
    const [condition] = this.program.membersOf(type, 'IsLoadingEnabled');
    if (condition && /(=>|\{\s*return)\s*false\s*;/.test(textOf(condition.file.text, condition.member))) return false;
    return !isConstant(nearestAttribute(lineage, 'Autoload')?.args[0]?.value, 'false');
  }
}
